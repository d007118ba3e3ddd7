package dev.galley.format.folder;

import dev.galley.book.ContentsEntry;
import dev.galley.book.ListedEntry;
import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Problem;
import dev.galley.format.mdbook.MdBookUrls;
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
 * The contents of a folder that has no {@code SUMMARY.md}: its tree, in natural order. A subfolder is a section.
 * The section's own page is its {@code README.md} or {@code index.md}, or else the file of the same name beside it.
 */
final class FolderContents {
    private static final FileQuery<Optional<Title>> TITLE = FileQuery.ofText("title", Title::ofChapter);

    private final TrackedReader reader;
    private final List<Problem> problems;

    private FolderContents(TrackedReader reader, List<Problem> problems) {
        this.reader = reader;
        this.problems = problems;
    }

    static List<ListedEntry> read(Path src, Predicate<Path> isOmitted, TrackedReader reader, List<Problem> problems) {
        FileWalk walk = FileWalk.unignored(src, FileNames::isMarkdown, isOmitted, reader);
        problems.addAll(walk.skipped());
        if (walk.files().size() > Limits.MAX_CHAPTERS) {
            problems.add(reader.location(walk.files().get(Limits.MAX_CHAPTERS), 0)
                    .error("the book is over the limit of 50,000 chapters"));
            return List.of();
        }
        FolderContents contents = new FolderContents(reader, problems);
        List<Path> files = new ArrayList<>(walk.files());
        List<ListedEntry> entries = new ArrayList<>();
        removeIndex(src, files).ifPresent(index -> entries.add(contents.chapter(index, "Home")));
        entries.addAll(contents.entriesIn(src, files, 1));
        return entries;
    }

    /** Removes the folder's index or README from {@code files}, and returns it. */
    private static Optional<Path> removeIndex(Path folder, List<Path> files) {
        Optional<Path> index = MdBookUrls.indexOf(folder, files);
        index.ifPresent(files::remove);
        return index;
    }

    private List<ListedEntry> entriesIn(Path folder, List<Path> files, int depth) {
        if (depth > Limits.MAX_CONTENTS_DEPTH && !files.isEmpty()) {
            problems.add(reader.location(folder, 0).error("the contents are nested over the limit of 32 deep"));
            return List.of();
        }
        // Files are grouped by name without the extension, so that guide.md and guide/ fall into one group.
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
            List<Path> nestedFiles = new ArrayList<>();
            for (Path file : group) {
                if (folder.equals(file.getParent())) {
                    entries.add(chapter(file, name));
                } else {
                    nestedFiles.add(file);
                }
            }
            if (!nestedFiles.isEmpty()) {
                Path section = folder.resolve(name);
                boolean hasPageBeside = nestedFiles.size() < group.size();
                Optional<Path> index = removeIndex(section, nestedFiles);
                if (index.isPresent()) {
                    entries.add(chapter(index.get(), name));
                } else if (!hasPageBeside) {
                    entries.add(ListedEntry.label(
                            titleFromName(name), ContentsEntry.Label.DRAFT, false, reader.location(section, 0)));
                }
                entries.get(entries.size() - 1).children().addAll(entriesIn(section, nestedFiles, depth + 1));
            }
        });
        return entries;
    }

    private ListedEntry chapter(Path file, String name) {
        Title title = reader.query(file, TITLE).orElseGet(() -> titleFromName(name));
        return new ListedEntry(title, new ListedEntry.File(file, ""), false, reader.location(file, 0));
    }

    /** {@code 02-getting_started} is "Getting started". */
    private static Title titleFromName(String name) {
        String words = FileNames.nfc(name)
                .replaceFirst("^\\d{1,3}[-_. ]+(?=\\p{L})", "")
                .replaceAll("[-_]+", " ")
                .strip();
        return Title.plain(words.isEmpty() ? name : Character.toUpperCase(words.charAt(0)) + words.substring(1));
    }
}
