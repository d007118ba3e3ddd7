package dev.galley.book;

import dev.galley.diagnostic.Location;
import dev.galley.markdown.Title;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * An entry of the contents as a format lists it, before numbers and URLs are assigned.
 *
 * @param location where the entry is listed
 * @param children a list that the format may add to while it reads the contents
 */
public record ListedEntry(
        Title title, Destination destination, boolean numbered, Location location, List<ListedEntry> children) {

    /** Where an entry points. */
    public sealed interface Destination {}

    /** A file of the book, and the query and fragment that follow its name. */
    public record File(Path file, String suffix) implements Destination {}

    /** A target that needs no URL from the book's scheme: a label or an external link. */
    public record Resolved(ContentsEntry.Target target) implements Destination {}

    /** An entry that has no children yet. */
    public ListedEntry(Title title, Destination destination, boolean numbered, Location location) {
        this(title, destination, numbered, location, new ArrayList<>());
    }

    public static ListedEntry label(Title title, ContentsEntry.Label label, boolean numbered, Location location) {
        return new ListedEntry(title, new Resolved(label), numbered, location);
    }

    /** Takes the numbers and the chapters' URLs off finished entries, so that they can be assigned again. */
    static List<ListedEntry> from(List<ContentsEntry> entries) {
        return entries.stream()
                .map(entry -> new ListedEntry(
                        entry.title(),
                        entry.target() instanceof ContentsEntry.Chapter chapter
                                ? new File(chapter.file(), "")
                                : new Resolved(entry.target()),
                        !entry.number().isEmpty(),
                        entry.location(),
                        from(entry.children())))
                .toList();
    }

    /** Removes the entries of excluded files. An entry that still has children stays, as a draft that groups them. */
    static List<ListedEntry> without(PathPatterns excluded, List<ListedEntry> entries) {
        if (excluded.globs().isEmpty()) {
            return entries;
        }
        List<ListedEntry> kept = new ArrayList<>();
        for (ListedEntry entry : entries) {
            List<ListedEntry> children = without(excluded, entry.children());
            boolean isExcluded = entry.destination() instanceof File file && excluded.covers(file.file());
            if (!isExcluded || !children.isEmpty()) {
                Destination destination = isExcluded ? new Resolved(ContentsEntry.Label.DRAFT) : entry.destination();
                kept.add(new ListedEntry(entry.title(), destination, entry.numbered(), entry.location(), children));
            }
        }
        return kept;
    }
}
