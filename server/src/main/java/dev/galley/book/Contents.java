package dev.galley.book;

import dev.galley.markdown.Title;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The table of contents, as a tree and in reading order. */
public final class Contents {
    private final List<Entry> entries;
    private final List<Chapter> chapters = new ArrayList<>();
    private final List<Entry> links = new ArrayList<>();
    private final Map<Path, Chapter> byFile = new HashMap<>();
    private final Map<String, Chapter> byPath = new HashMap<>();

    /**
     * A chapter in reading order.
     *
     * @param path its site path
     * @param parents the titles of the entries that it is nested in, outermost first
     */
    public record Chapter(int index, Entry entry, Path file, String path, List<String> parents) {
        public Title title() {
            return entry.title();
        }
    }

    Contents(List<Entry> entries) {
        this.entries = entries;
        collect(entries, List.of());
    }

    private void collect(List<Entry> level, List<String> parents) {
        for (Entry entry : level) {
            if (entry.target() instanceof Entry.Chapter target) {
                Chapter chapter = new Chapter(chapters.size(), entry, target.file(), target.path(), parents);
                chapters.add(chapter);
                byFile.put(chapter.file(), chapter);
                byPath.put(chapter.path(), chapter);
            } else if (entry.target() instanceof Entry.Link) {
                links.add(entry);
            }
            if (!entry.children().isEmpty()) {
                collect(
                        entry.children(),
                        Stream.concat(parents.stream(), Stream.of(entry.title().text()))
                                .toList());
            }
        }
    }

    public List<Entry> entries() {
        return entries;
    }

    public List<Chapter> chapters() {
        return Collections.unmodifiableList(chapters);
    }

    /** The entries whose target is an {@link Entry.Link}. */
    public List<Entry> links() {
        return Collections.unmodifiableList(links);
    }

    public Optional<Chapter> chapter(Path file) {
        return Optional.ofNullable(byFile.get(file));
    }

    public Optional<Chapter> chapterAt(String path) {
        return Optional.ofNullable(byPath.get(path));
    }

    /** The chapter {@code steps} after {@code chapter}; before it if negative. */
    public Optional<Chapter> beside(Chapter chapter, int steps) {
        int index = chapter.index() + steps;
        return index >= 0 && index < chapters.size() ? Optional.of(chapters.get(index)) : Optional.empty();
    }
}
