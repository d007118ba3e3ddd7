package dev.galley.site.theme;

import dev.galley.book.Book;
import dev.galley.book.Href;
import dev.galley.book.Urls;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.site.resource.Resource;
import dev.galley.site.resource.SitePaths;
import dev.galley.site.theme.mdbook.ThemeFile;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The files that a book's theme needs as they are: its fonts and favicon, and whatever its stylesheets and partials
 * name. As in mdBook, a file in the source folder with the same site path takes precedence.
 */
public final class StylesheetFiles {
    /**
     * Matches a URL, which is captured in one of three groups. Also matches comments and strings, so that URLs inside
     * them are skipped.
     */
    private static final Pattern TOKEN = Pattern.compile("(?is)/\\*.*?(?:\\*/|\\z)"
            + "|(?:url\\(|@import)\\s*+(?:\"([^\"\n]*+)\"|'([^'\n]*+)')|url\\(\\s*+([^\"'()\\s]++)"
            + "|\"[^\"\n]*+\"|'[^'\n]*+'");

    private final Book book;
    private final TrackedReader reader;
    private final Map<String, Resource.Copied> files = new HashMap<>();
    private final Set<Path> scanned = new HashSet<>();
    private final List<String> stylesheets = new ArrayList<>();
    private final List<Reference> unresolved = new ArrayList<>();

    /** A URL whose file the theme lacks, and what to report if the rest of the site lacks {@code path} too. */
    private record Reference(String path, Problem problem) {}

    StylesheetFiles(Book book, TrackedReader reader) {
        this.book = book;
        this.reader = reader;
    }

    /** Publishes {@code file} at {@code path}, if it exists and may be published. */
    boolean add(String path, Path file) {
        boolean usable = FileNames.hiddenParts(path).findAny().isEmpty()
                && !book.exclusions().excludes(file, reader)
                && reader.status(file).isFile();
        if (usable) {
            files.putIfAbsent(path, Resource.Copied.of(file, reader));
        }
        return usable;
    }

    /**
     * Publishes the files that a stylesheet at site path {@code path} imports or refers to.
     *
     * @param severity that of a URL that leads nowhere
     */
    void addReferencedFiles(ThemeFile stylesheet, String path, Problem.Severity severity) {
        if (!scanned.add(stylesheet.file())) {
            return;
        }
        stylesheets.add(stylesheet.text());
        stylesheet.forEachMatch(TOKEN, (token, location) -> {
            for (int group = 1; group <= token.groupCount(); group++) {
                String url = token.group(group);
                if (url != null && !Href.isExternal(url) && !url.startsWith("/")) {
                    addReference(
                            url, path, List.of(FileNames.parent(stylesheet.file())), missing(url, location, severity));
                }
            }
        });
    }

    /** Publishes the file that a partial names with {@code resource}, from the source folder or the theme folder. */
    void addResource(String name, Location location) {
        Path theme = book.settings().theme().folder();
        boolean isInTheme = SitePaths.resolve("", name)
                .filter(path -> path.startsWith(Urls.sitePath(book.root(), theme) + "/"))
                .isPresent();
        addReference(
                name.replaceFirst("^/++", ""),
                "",
                List.of(book.layout().src(), isInTheme ? book.root() : theme),
                missing(name, location, Problem.Severity.NOTE)
                        .withHint("put it in the source folder or the theme folder"));
    }

    private static Problem missing(String url, Location location, Problem.Severity severity) {
        return new Problem(severity, location, "missing file " + url, "").withKind(Problem.Kind.MISSING_FILE, url);
    }

    /** Publishes the file that {@code url} names in the first of {@code folders} that has such a file. */
    private void addReference(String url, String from, List<Path> folders, Problem ifMissing) {
        String written = Href.parse(url).path();
        String path =
                written.isEmpty() ? null : SitePaths.resolve(from, written).orElse(null);
        if (path != null
                && folders.stream().noneMatch(folder -> addFrom(folder, written, path, ifMissing.severity()))) {
            unresolved.add(new Reference(path, ifMissing));
        }
    }

    private boolean addFrom(Path folder, String written, String path, Problem.Severity severity) {
        try {
            Path file = reader.resolve(folder, written);
            boolean added = add(path, file);
            if (added && FileNames.extension(path).equals("css")) {
                addReferencedFiles(new ThemeFile(file, reader.location(file, 0), reader.text(file)), path, severity);
            }
            return added;
        } catch (UnreadableFileException e) {
            return false;
        }
    }

    /** The text of each of the book's stylesheets, imported ones included. */
    List<String> stylesheets() {
        return stylesheets;
    }

    /** The published files, by site path. */
    public Map<String, Resource.Copied> files() {
        return files;
    }

    /** The URLs that lead to none of the site's {@code paths}. */
    public List<Problem> problems(Set<String> paths) {
        return unresolved.stream()
                .filter(reference -> !paths.contains(reference.path()))
                .map(Reference::problem)
                .toList();
    }
}
