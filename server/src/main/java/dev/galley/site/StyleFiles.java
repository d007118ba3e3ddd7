package dev.galley.site;

import dev.galley.book.Book;
import dev.galley.book.Href;
import dev.galley.source.FileNames;
import dev.galley.source.Location;
import dev.galley.source.Problem;
import dev.galley.source.Reads;
import dev.galley.source.UnreadableException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The files that a book's theme needs as they are: its fonts and favicon, and whatever its stylesheets name. A file of
 * the source folder at the same site path takes the place of any, as in mdBook.
 */
final class StyleFiles {
    /** A comment or a string, in which nothing counts, or a URL in one of three groups. */
    private static final Pattern TOKEN = Pattern.compile("(?is)/\\*.*?(?:\\*/|\\z)"
            + "|(?:url\\(|@import)\\s*+(?:\"([^\"\n]*+)\"|'([^'\n]*+)')|url\\(\\s*+([^\"'()\\s]++)"
            + "|\"[^\"\n]*+\"|'[^'\n]*+'");

    private final Book book;
    private final Reads reads;
    private final Map<String, Resource.Copied> files = new HashMap<>();
    private final Set<Path> scanned = new HashSet<>();
    private final List<Reference> elsewhere = new ArrayList<>();

    /** A URL that names no file beside its stylesheet. */
    private record Reference(String written, String path, Location location) {}

    StyleFiles(Book book, Reads reads) {
        this.book = book;
        this.reads = reads;
    }

    /** Publishes {@code file} at {@code path}, if it exists and may be published. */
    boolean add(String path, Path file) {
        boolean usable = FileNames.hiddenParts(path).findAny().isEmpty()
                && !book.exclusions().cover(file)
                && reads.probe(file).isFile();
        if (usable) {
            files.putIfAbsent(path, Resource.Copied.of(file, reads));
        }
        return usable;
    }

    /** Publishes what the stylesheet {@code file}, which is at site path {@code path}, imports and shows. */
    void addNamedIn(String css, String path, Path file) {
        if (!scanned.add(file)) {
            return;
        }
        Matcher token = TOKEN.matcher(css);
        int line = 1;
        int counted = 0;
        while (token.find()) {
            for (int group = 1; group <= token.groupCount(); group++) {
                String url = token.group(group);
                if (url != null && !Href.isExternal(url) && !url.startsWith("/")) {
                    for (; counted < token.start(); counted++) {
                        line += css.charAt(counted) == '\n' ? 1 : 0;
                    }
                    follow(url, path, file, reads.location(file, line));
                }
            }
        }
    }

    private void follow(String url, String from, Path stylesheet, Location location) {
        String written = Href.parse(url).path();
        String path = written.isEmpty() ? null : SitePaths.follow(from, written).orElse(null);
        if (path == null) {
            return;
        }
        try {
            Path file = reads.resolve(FileNames.folder(stylesheet), written);
            if (!add(path, file)) {
                elsewhere.add(new Reference(url, path, location));
            } else if (FileNames.extension(path).equals("css")) {
                addNamedIn(reads.text(file), path, file);
            }
        } catch (UnreadableException e) {
            elsewhere.add(new Reference(url, path, location));
        }
    }

    /** By site path. */
    Map<String, Resource.Copied> files() {
        return files;
    }

    /** The URLs that lead to none of the site's {@code paths}. */
    List<Problem> problems(Set<String> paths) {
        return elsewhere.stream()
                .filter(reference -> !paths.contains(reference.path()))
                .map(reference -> reference
                        .location()
                        .warning("missing file " + reference.written())
                        .withKind(Problem.Kind.MISSING_FILE, reference.written()))
                .toList();
    }
}
