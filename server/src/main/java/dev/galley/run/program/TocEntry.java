package dev.galley.run.program;

import dev.galley.diagnostic.Location;

/**
 * One entry of a nimibook book's contents.
 *
 * @param title as the author wrote it, which nimibook reads as HTML
 * @param path the chapter's file, relative to {@code srcDir}; empty for a draft
 * @param depth how many sections the entry is in
 */
public record TocEntry(String title, String path, int depth, boolean numbered, Location location) {
    /** This entry for {@link NimSettings}, where typing a blank line in the contents must render no page again. */
    public TocEntry withoutLine() {
        return new TocEntry(title, path, depth, numbered, location.atLine(0));
    }
}
