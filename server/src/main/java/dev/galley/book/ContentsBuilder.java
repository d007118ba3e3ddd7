package dev.galley.book;

import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Problem;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Numbers the listed entries and decides which are chapters, so that each file is one page with its own URL. */
final class ContentsBuilder {
    /** Entries with these extensions link to an asset. Any other file is read as Markdown, as mdBook does. */
    private static final Set<String> ASSET_EXTENSIONS =
            Set.of("html", "htm", "pdf", "zip", "epub", "png", "jpg", "jpeg", "svg");

    private final UrlScheme urls;
    private final TrackedReader reader;
    private final List<Problem> problems;
    private final Map<String, ListedEntry> chaptersByPath = new HashMap<>();

    private ContentsBuilder(UrlScheme urls, TrackedReader reader, List<Problem> problems) {
        this.urls = urls;
        this.reader = reader;
        this.problems = problems;
    }

    static TableOfContents build(
            List<ListedEntry> listed, UrlScheme urls, TrackedReader reader, List<Problem> problems) {
        ContentsBuilder builder = new ContentsBuilder(urls, reader, problems);
        List<ContentsEntry> entries = builder.entries(listed, "");
        // A book over the limit gets no chapters, or the author would wait for 50,000 pages before seeing the error.
        return new TableOfContents(builder.isOverLimit() ? List.of() : entries);
    }

    /** The files that are listed as whole chapters, in reading order. */
    static List<Path> chapterFiles(List<ListedEntry> listed) {
        List<Path> files = new ArrayList<>();
        collectChapters(listed, files);
        return files;
    }

    private static void collectChapters(List<ListedEntry> level, List<Path> files) {
        for (ListedEntry entry : level) {
            if (entry.destination() instanceof ListedEntry.File file
                    && file.suffix().isEmpty()
                    && !isAsset(file.file())) {
                files.add(file.file());
            }
            collectChapters(entry.children(), files);
        }
    }

    private static boolean isAsset(Path file) {
        return ASSET_EXTENSIONS.contains(FileNames.extension(FileNames.name(file)));
    }

    private boolean isOverLimit() {
        return chaptersByPath.size() > Limits.MAX_CHAPTERS;
    }

    private List<ContentsEntry> entries(List<ListedEntry> level, String parentNumber) {
        List<ContentsEntry> entries = new ArrayList<>();
        int count = 0;
        for (ListedEntry entry : level) {
            String number = entry.numbered() ? parentNumber + ++count + "." : "";
            ContentsEntry.Target target = entry.destination() instanceof ListedEntry.File file
                    ? target(entry, file)
                    : ((ListedEntry.Resolved) entry.destination()).target();
            if (isOverLimit()) {
                problems.add(entry.location().error("the book is over the limit of 50,000 chapters"));
                break;
            }
            entries.add(new ContentsEntry(
                    entry.title(), number, target, entry.location(), entries(entry.children(), number)));
            if (isOverLimit()) {
                break;
            }
        }
        return List.copyOf(entries);
    }

    private ContentsEntry.Target target(ListedEntry entry, ListedEntry.File destination) {
        Path file = destination.file();
        if (isInNeighbouringSite(file)) {
            return new ContentsEntry.Link(
                    Urls.encode(FileNames.relative(urls.src(), file)) + destination.suffix(), null);
        }
        String path = isAsset(file) ? urls.assetPath(file) : urls.pagePath(file, reader);
        if (isAsset(file) || !destination.suffix().isEmpty()) {
            String href = isAsset(file) ? Urls.encode(path) : urls.pageHref(path);
            return new ContentsEntry.Link(href + destination.suffix(), file);
        }
        ListedEntry first = chaptersByPath.putIfAbsent(path, entry);
        if (first == null) {
            return new ContentsEntry.Chapter(file, path);
        }
        String name = reader.location(file, 0).path();
        problems.add(
                first.destination().equals(destination)
                        ? entry.location()
                                .warning(name + " is already listed at line "
                                        + first.location().line() + ", so this entry is a link to it")
                        : entry.location()
                                .error(name + " and the chapter at " + first.location() + " would both be " + path)
                                .withHint("rename one of them"));
        return new ContentsEntry.Link(urls.pageHref(path), null);
    }

    /** Whether an entry leads to a site that is published next to this one. */
    private boolean isInNeighbouringSite(Path file) {
        return FileNames.name(file).endsWith(".html")
                && !file.startsWith(urls.src())
                && !reader.status(file).isFile();
    }
}
