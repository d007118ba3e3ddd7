package dev.galley.book;

import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.Title;
import dev.galley.source.FileQuery;
import dev.galley.source.FileWalk;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The contents of a folder that has no {@code SUMMARY.md}: its tree, in natural order. A subfolder is a section,
 * led by its {@code README.md} or {@code index.md}, else by the file of the same name beside it.
 */
final class FolderContents {
    private static final FileQuery<Optional<Title>> TITLE = FileQuery.ofText("title", Title::ofChapter);

    private final TrackedReader reader;
    private final List<Problem> problems;

    private FolderContents(TrackedReader reader, List<Problem> problems) {
        this.reader = reader;
        this.problems = problems;
    }

    static List<ListedEntry> read(Path src, Predicate<Path> omit, TrackedReader reader, List<Problem> problems) {
        FileWalk walk = FileWalk.unignored(src, FileNames::isMarkdown, omit, reader);
        problems.addAll(walk.skipped());
        if (walk.files().size() > Limits.MAX_CHAPTERS) {
            problems.add(reader.location(walk.files().get(Limits.MAX_CHAPTERS), 0)
                    .error("the book is over the limit of 50,000 chapters"));
            return List.of();
        }
        FolderContents contents = new FolderContents(reader, problems);
        List<Path> files = new ArrayList<>(walk.files());
        List<ListedEntry> entries = new ArrayList<>();
        takeIndex(src, files).ifPresent(index -> entries.add(contents.chapter(index, "Home")));
        entries.addAll(contents.level(src, files, 1));
        return entries;
    }

    private static Optional<Path> takeIndex(Path folder, List<Path> files) {
        Optional<Path> index = Urls.indexOf(folder, files);
        index.ifPresent(files::remove);
        return index;
    }

    private List<ListedEntry> level(Path folder, List<Path> files, int depth) {
        if (depth > Limits.MAX_CONTENTS_DEPTH && !files.isEmpty()) {
            problems.add(reader.location(folder, 0).error("the contents are nested over the limit of 32 deep"));
            return List.of();
        }
        // By name without the ending, so that guide.md and guide/ meet.
        Map<String, List<Path>> groups = new TreeMap<>(
                Comparator.comparing(FileNames::nfc, NaturalOrder::compare).thenComparing(Comparator.naturalOrder()));
        for (Path file : files) {
            String name = file.getName(folder.getNameCount()).toString();
            groups.computeIfAbsent(
                            folder.equals(file.getParent()) ? FileNames.withoutExtension(name) : name,
                            key -> new ArrayList<>())
                    .add(file);
        }
        List<ListedEntry> entries = new ArrayList<>();
        groups.forEach((name, group) -> {
            List<Path> inside = new ArrayList<>();
            for (Path file : group) {
                if (folder.equals(file.getParent())) {
                    entries.add(chapter(file, name));
                } else {
                    inside.add(file);
                }
            }
            if (!inside.isEmpty()) {
                Path section = folder.resolve(name);
                boolean led = inside.size() < group.size();
                Optional<Path> index = takeIndex(section, inside);
                if (index.isPresent()) {
                    entries.add(chapter(index.get(), name));
                } else if (!led) {
                    entries.add(ListedEntry.label(
                            fromName(name), ContentsEntry.Label.DRAFT, false, reader.location(section, 0)));
                }
                entries.get(entries.size() - 1).children().addAll(level(section, inside, depth + 1));
            }
        });
        return entries;
    }

    private ListedEntry chapter(Path file, String name) {
        Title title = reader.query(file, TITLE).orElseGet(() -> fromName(name));
        return new ListedEntry(title, new ListedEntry.File(file, ""), false, reader.location(file, 0));
    }

    /** {@code 02-getting_started} is "Getting started". */
    private static Title fromName(String name) {
        String words = FileNames.nfc(name)
                .replaceFirst("^\\d{1,3}[-_. ]+(?=\\p{L})", "")
                .replaceAll("[-_]+", " ")
                .strip();
        return Title.plain(words.isEmpty() ? name : Character.toUpperCase(words.charAt(0)) + words.substring(1));
    }
}
