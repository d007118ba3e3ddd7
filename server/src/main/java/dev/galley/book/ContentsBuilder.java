package dev.galley.book;

import dev.galley.source.FileNames;
import dev.galley.source.Limits;
import dev.galley.source.Problem;
import dev.galley.source.Reads;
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

    private final List<Listed> listed;
    private final Reads reads;
    private final List<Problem> problems;
    private final Urls urls;
    private final Map<String, Listed> byPath = new HashMap<>();

    ContentsBuilder(Path src, Settings settings, List<Listed> listed, Reads reads, List<Problem> problems) {
        this.listed = listed;
        this.reads = reads;
        this.problems = problems;
        Exclusions exclusions = new Exclusions(reads.root(), src, settings.exclude());
        List<Path> files = new ArrayList<>();
        collectChapters(listed, files);
        Path home = Urls.indexOf(src, files).orElse(files.isEmpty() ? src : files.get(0));
        Set<Path> chapters = Set.copyOf(files);
        Set<Path> displaced = files.stream()
                .filter(file -> settings.readmeIsIndex() && Urls.isReadme(file))
                .flatMap(readme -> Urls.rival(readme, exclusions, reads).stream())
                .filter(index -> !chapters.contains(index))
                .collect(Collectors.toUnmodifiableSet());
        this.urls = new Urls(src, home, displaced, settings.readmeIsIndex(), exclusions);
    }

    private static void collectChapters(List<Listed> level, List<Path> files) {
        for (Listed item : level) {
            if (item.destination() instanceof Listed.File file && file.suffix().isEmpty() && !isAsset(file.file())) {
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

    Contents build() {
        List<Entry> entries = entries(listed, "");
        // Rendering the chapters that fit would make the author wait for the error.
        return new Contents(byPath.size() > Limits.CHAPTERS ? List.of() : entries);
    }

    private List<Entry> entries(List<Listed> level, String prefix) {
        List<Entry> entries = new ArrayList<>();
        int count = 0;
        for (Listed item : level) {
            String number = item.numbered() ? prefix + ++count + "." : "";
            Entry.Target target = item.destination() instanceof Listed.File file
                    ? target(item, file)
                    : ((Listed.Settled) item.destination()).target();
            if (byPath.size() > Limits.CHAPTERS) {
                problems.add(item.location().error("the book is over the limit of 50,000 chapters"));
                break;
            }
            entries.add(new Entry(item.title(), number, target, item.location(), entries(item.children(), number)));
            if (byPath.size() > Limits.CHAPTERS) {
                break;
            }
        }
        return List.copyOf(entries);
    }

    private Entry.Target target(Listed item, Listed.File destination) {
        Path file = destination.file();
        if (isNextDoor(file)) {
            return new Entry.Link(Urls.encode(FileNames.relative(urls.src(), file)) + destination.suffix(), null);
        }
        String path = isAsset(file) ? urls.asset(file) : urls.page(file, reads);
        if (isAsset(file) || !destination.suffix().isEmpty()) {
            return new Entry.Link(Urls.encode(path) + destination.suffix(), file);
        }
        Listed first = byPath.putIfAbsent(path, item);
        if (first == null) {
            return new Entry.Chapter(file, path);
        }
        String name = reads.location(file, 0).path();
        problems.add(
                first.destination().equals(destination)
                        ? item.location()
                                .warning(name + " is already listed at line "
                                        + first.location().line() + ", so this entry is a link to it")
                        : item.location()
                                .error(name + " and the chapter at " + first.location() + " would both be " + path)
                                .withHint("rename one of them"));
        return new Entry.Link(Urls.encode(path), null);
    }

    /** Whether an entry leads to a site that is published next to this one. */
    private boolean isNextDoor(Path file) {
        return FileNames.name(file).endsWith(".html")
                && !file.startsWith(urls.src())
                && !reads.probe(file).isFile();
    }
}
