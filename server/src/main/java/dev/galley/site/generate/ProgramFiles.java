package dev.galley.site.generate;

import dev.galley.book.Book;
import dev.galley.book.Urls;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.run.model.Artifact;
import dev.galley.site.content.Bundles;
import dev.galley.site.link.DeferredLinks;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.resource.Resource;
import dev.galley.site.resource.SiteFile;
import dev.galley.support.FileNames;
import dev.galley.support.Lazy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The files that the programs of a site's pages have written, at their paths from the site's root. A file is published
 * if a page links to it or embeds it, or if it takes the place of a file of the book. What a script or a further HTML
 * file loads cannot be known, so a page that has either publishes all of its files.
 */
public final class ProgramFiles {
    private static final Pattern SCRIPT_TAG = Pattern.compile("(?i)<script");
    private static final Set<String> LOADING_EXTENSIONS = Set.of("html", "htm", "css", "js", "mjs");

    private final Map<String, WrittenFile> published = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private final boolean incomplete;

    private record WrittenFile(Path program, Artifact content) {}

    /**
     * @param pages every page, in reading order
     * @param copiedPaths the site paths of the book's files that are published as they are
     */
    public ProgramFiles(Book book, Collection<LinkedPage> pages, Set<String> copiedPaths) {
        incomplete = pages.stream().anyMatch(page -> page.page().code().isRunningFirstTime());
        Supplier<Set<String>> linkedPaths = new Lazy<>(() -> linkedPaths(book, pages));
        for (LinkedPage page : pages) {
            List<Artifact> files = page.page().code().programFiles().stream()
                    .filter(file -> mayPublish(pathOf(file), book))
                    .toList();
            Predicate<Artifact> isUsed = file ->
                    copiedPaths.contains(pathOf(file)) || linkedPaths.get().contains(pathOf(file));
            boolean usesAll = !files.isEmpty()
                    && (hasScript(page)
                            || files.stream()
                                    .filter(isUsed)
                                    .anyMatch(file -> LOADING_EXTENSIONS.contains(FileNames.extension(file.name()))));
            files.stream()
                    .filter(file -> usesAll || isUsed.test(file))
                    .forEach(file -> publish(file, page.file(), book));
        }
    }

    /** Whether the program of one of {@code pages} has written a file at the site path. */
    public static boolean isWritten(String path, Collection<LinkedPage> pages) {
        return pages.stream()
                .flatMap(page -> page.page().code().programFiles().stream())
                .anyMatch(file -> pathOf(file).equals(path));
    }

    private static String pathOf(Artifact file) {
        return FileNames.nfc(file.name());
    }

    private static boolean mayPublish(String path, Book book) {
        return !path.startsWith(Bundles.FOLDER)
                && !book.exclusions().excludes(book.layout().src().resolve(path));
    }

    /** The site paths that links name, if no file of the book is there. */
    private static Set<String> linkedPaths(Book book, Collection<LinkedPage> pages) {
        String root = Urls.decode(book.settings().hosting().sitePath());
        Set<String> paths = new HashSet<>();
        for (LinkedPage page : pages) {
            for (DeferredLinks.DeferredLink link : page.deferredLinks().all()) {
                String path = link.address().path();
                String inSite = path.startsWith(root) ? path.substring(root.length()) : path;
                paths.add(inSite);
                paths.add(inSite + (inSite.endsWith("/") ? "" : "/") + Urls.HOME);
            }
        }
        return paths;
    }

    private static boolean hasScript(LinkedPage page) {
        return SCRIPT_TAG.matcher(page.page().body().html(slot -> "")).find();
    }

    private void publish(Artifact file, Path program, Book book) {
        WrittenFile first = published.putIfAbsent(pathOf(file), new WrittenFile(program, file));
        if (first != null && !first.content().equals(file)) {
            problems.add(new Location(FileNames.relative(book.root(), program), 0)
                    .warning("this page's " + file.name() + " is left out of the site: "
                            + FileNames.relative(book.root(), first.program()) + " writes another file of that name")
                    .withHint("give each page's file a name of its own"));
        }
    }

    /** The published files, by site path. */
    public Map<String, SiteFile> files() {
        Map<String, SiteFile> files = new HashMap<>();
        published.forEach((path, file) -> files.put(
                path,
                new SiteFile(SiteFile.Role.ASSET, file.program(), () -> new Resource.Output(file.content()::bytes))));
        return files;
    }

    /** A warning for each file that is left out because an earlier page has written something else at its path. */
    public List<Problem> problems() {
        return problems;
    }

    /** Whether a program that has no result yet is running, and may write any file. */
    public boolean isIncomplete() {
        return incomplete;
    }

    /** The site paths whose file has appeared, changed or gone since {@code earlier}, which is null if unknown. */
    public Set<String> changedSince(@Nullable ProgramFiles earlier) {
        Map<String, WrittenFile> before = earlier == null ? Map.of() : earlier.published;
        Set<String> paths = new HashSet<>(published.keySet());
        paths.addAll(before.keySet());
        paths.removeIf(path -> Objects.equals(published.get(path), before.get(path)));
        return paths;
    }
}
