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
import java.util.stream.Collectors;

/** Numbers the listed entries and decides which are chapters, so that each file is one page with its own URL. */
final class ContentsBuilder {
    /** Entries with these endings link to an asset. Any other file is read as Markdown, as mdBook does. */
    private static final Set<String> ASSETS = Set.of("html", "htm", "pdf", "zip", "epub", "png", "jpg", "jpeg", "svg");

    private final List<ListedEntry> listed;
    private final TrackedReader reader;
    private final List<Problem> problems;
    private final Urls urls;
    private final Map<String, ListedEntry> byPath = new HashMap<>();

    ContentsBuilder(
            Path src, Settings settings, List<ListedEntry> listed, TrackedReader reader, List<Problem> problems) {
        this.listed = listed;
        this.reader = reader;
        this.problems = problems;
        Exclusions exclusions = new Exclusions(reader.root(), src, settings.exclude());
        List<Path> files = new ArrayList<>();
        collectChapters(listed, files);
        Path home = Urls.indexOf(src, files).orElse(files.isEmpty() ? src : files.get(0));
        Set<Path> chapters = Set.copyOf(files);
        Set<Path> displaced = files.stream()
                .filter(file -> settings.readmeIsIndex() && Urls.isReadme(file))
                .flatMap(readme -> Urls.rival(readme, exclusions, reader).stream())
                .filter(index -> !chapters.contains(index))
                .collect(Collectors.toUnmodifiableSet());
        this.urls = new Urls(src, home, displaced, settings.readmeIsIndex(), exclusions);
    }

    private static void collectChapters(List<ListedEntry> level, List<Path> files) {
        for (ListedEntry item : level) {
            if (item.destination() instanceof ListedEntry.File file
                    && file.suffix().isEmpty()
                    && !isAsset(file.file())) {
                files.add(file.file());
            }
            collectChapters(item.children(), files);
        }
    }

    private static boolean isAsset(Path file) {
        return ASSETS.contains(FileNames.extension(FileNames.name(file)));
    }

    Urls urls() {
        return urls;
    }

    TableOfContents build() {
        List<ContentsEntry> entries = entries(listed, "");
        // Rendering the chapters that fit would make the author wait for the error.
        return new TableOfContents(byPath.size() > Limits.MAX_CHAPTERS ? List.of() : entries);
    }

    private List<ContentsEntry> entries(List<ListedEntry> level, String prefix) {
        List<ContentsEntry> entries = new ArrayList<>();
        int count = 0;
        for (ListedEntry item : level) {
            String number = item.numbered() ? prefix + ++count + "." : "";
            ContentsEntry.Target target = item.destination() instanceof ListedEntry.File file
                    ? target(item, file)
                    : ((ListedEntry.Settled) item.destination()).target();
            if (byPath.size() > Limits.MAX_CHAPTERS) {
                problems.add(item.location().error("the book is over the limit of 50,000 chapters"));
                break;
            }
            entries.add(
                    new ContentsEntry(item.title(), number, target, item.location(), entries(item.children(), number)));
            if (byPath.size() > Limits.MAX_CHAPTERS) {
                break;
            }
        }
        return List.copyOf(entries);
    }

    private ContentsEntry.Target target(ListedEntry item, ListedEntry.File destination) {
        Path file = destination.file();
        if (isNextDoor(file)) {
            return new ContentsEntry.Link(
                    Urls.encode(FileNames.relative(urls.src(), file)) + destination.suffix(), null);
        }
        String path = isAsset(file) ? urls.asset(file) : urls.page(file, reader);
        if (isAsset(file) || !destination.suffix().isEmpty()) {
            return new ContentsEntry.Link(Urls.encode(path) + destination.suffix(), file);
        }
        ListedEntry first = byPath.putIfAbsent(path, item);
        if (first == null) {
            return new ContentsEntry.Chapter(file, path);
        }
        String name = reader.location(file, 0).path();
        problems.add(
                first.destination().equals(destination)
                        ? item.location()
                                .warning(name + " is already listed at line "
                                        + first.location().line() + ", so this entry is a link to it")
                        : item.location()
                                .error(name + " and the chapter at " + first.location() + " would both be " + path)
                                .withHint("rename one of them"));
        return new ContentsEntry.Link(Urls.encode(path), null);
    }

    /** Whether an entry leads to a site that is published next to this one. */
    private boolean isNextDoor(Path file) {
        return FileNames.name(file).endsWith(".html")
                && !file.startsWith(urls.src())
                && !reader.status(file).isFile();
    }
}
