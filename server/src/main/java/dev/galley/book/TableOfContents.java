package dev.galley.book;

import dev.galley.diagnostic.Location;
import dev.galley.markdown.Title;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The table of contents, as a tree and in reading order. */
public final class TableOfContents {
    private final List<ContentsEntry> entries;
    private final List<Chapter> chapters = new ArrayList<>();
    private final List<LinkedFile> links = new ArrayList<>();
    private final Map<Path, Chapter> byFile = new HashMap<>();
    private final Map<String, Chapter> byPath = new HashMap<>();

    /**
     * A chapter in reading order.
     *
     * @param path its site path
     */
    public record Chapter(int index, ContentsEntry entry, Path file, String path) {
        public Title title() {
            return entry.title();
        }
    }

    /**
     * A file of the book that an entry links to without making it a chapter.
     *
     * @param href encoded and relative to the site's root
     */
    public record LinkedFile(Path file, String href, Location location) {}

    TableOfContents(List<ContentsEntry> entries) {
        this.entries = entries;
        collect(entries);
    }

    private void collect(List<ContentsEntry> level) {
        for (ContentsEntry entry : level) {
            if (entry.target() instanceof ContentsEntry.Chapter target) {
                Chapter chapter = new Chapter(chapters.size(), entry, target.file(), target.path());
                chapters.add(chapter);
                byFile.put(chapter.file(), chapter);
                byPath.put(chapter.path(), chapter);
            } else if (entry.target() instanceof ContentsEntry.Link link && link.file() != null) {
                links.add(new LinkedFile(link.file(), link.href(), entry.location()));
            }
            collect(entry.children());
        }
    }

    public List<ContentsEntry> entries() {
        return entries;
    }

    public List<Chapter> chapters() {
        return Collections.unmodifiableList(chapters);
    }

    public List<LinkedFile> links() {
        return Collections.unmodifiableList(links);
    }

    public Optional<Chapter> chapter(Path file) {
        return Optional.ofNullable(byFile.get(file));
    }

    public Optional<Chapter> chapterAt(String path) {
        return Optional.ofNullable(byPath.get(path));
    }

    /** The chapter that is {@code offset} places after {@code chapter}, or before it if the offset is negative. */
    public Optional<Chapter> neighbour(Chapter chapter, int offset) {
        int index = chapter.index() + offset;
        return index >= 0 && index < chapters.size() ? Optional.of(chapters.get(index)) : Optional.empty();
    }
}
