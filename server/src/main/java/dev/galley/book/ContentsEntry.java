package dev.galley.book;

import dev.galley.diagnostic.Location;
import dev.galley.markdown.Title;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of the table of contents.
 *
 * @param number such as {@code 1.2.}; empty for prefix and suffix chapters, parts and separators
 * @param location where the entry is listed
 */
public record ContentsEntry(
        Title title, String number, Target target, Location location, List<ContentsEntry> children) {
    /** What an entry leads to. */
    public sealed interface Target {}

    /** A page of the book, at site path {@code path}. */
    public record Chapter(Path file, String path) implements Target {}

    /**
     * A link that adds no chapter.
     *
     * @param href absolute, or encoded and relative to the site's root
     * @param file the book's file that the link leads to, if any
     */
    public record Link(String href, @Nullable Path file) implements Target {}

    /** Entries that lead nowhere. */
    public enum Label implements Target {
        DRAFT,
        PART,
        SEPARATOR
    }
}
