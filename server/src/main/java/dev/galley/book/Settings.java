package dev.galley.book;

import dev.galley.source.Location;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code book.toml} says, with mdBook's defaults.
 *
 * @param src null if the book does not set it
 */
public record Settings(About about, @Nullable FileSetting src, Path buildDir, Theme theme) {
    /**
     * The {@code [book]} table.
     *
     * @param direction {@code ltr} or {@code rtl}
     */
    public record About(String title, String description, List<String> authors, String language, String direction) {}

    /**
     * How pages look.
     *
     * @param openLevels how many levels of the sidebar start open
     */
    public record Theme(int openLevels, boolean sectionNumbers, List<FileSetting> styles, List<FileSetting> scripts) {}

    /** A path that a setting names, as it was written, and where. */
    public record FileSetting(Path file, String written, Location location) {}
}
