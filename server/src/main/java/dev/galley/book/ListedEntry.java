package dev.galley.book;

import dev.galley.diagnostic.Location;
import dev.galley.markdown.Title;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * An entry as it is listed, before numbers and URLs are given out.
 *
 * @param children filled while the list is read
 */
record ListedEntry(
        Title title, Destination destination, boolean numbered, Location location, List<ListedEntry> children) {
    /** Where an entry points. */
    sealed interface Destination {}

    /** A file of the book, and the query and fragment that follow its name. */
    record File(Path file, String suffix) implements Destination {}

    /** An entry that is already final: a label or an external link. */
    record Settled(ContentsEntry.Target target) implements Destination {}

    ListedEntry(Title title, Destination destination, boolean numbered, Location location) {
        this(title, destination, numbered, location, new ArrayList<>());
    }

    static ListedEntry label(Title title, ContentsEntry.Label label, boolean numbered, Location location) {
        return new ListedEntry(title, new Settled(label), numbered, location);
    }

    /** An excluded entry that still has children stays as their group. */
    static List<ListedEntry> without(Exclusions exclusions, List<ListedEntry> level) {
        List<ListedEntry> kept = new ArrayList<>();
        for (ListedEntry item : level) {
            List<ListedEntry> children = without(exclusions, item.children());
            boolean excluded = item.destination() instanceof File file && exclusions.excludes(file.file());
            if (!excluded || !children.isEmpty()) {
                Destination destination = excluded ? new Settled(ContentsEntry.Label.DRAFT) : item.destination();
                kept.add(new ListedEntry(item.title(), destination, item.numbered(), item.location(), children));
            }
        }
        return kept;
    }
}
