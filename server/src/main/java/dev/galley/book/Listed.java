package dev.galley.book;

import dev.galley.markdown.Title;
import dev.galley.source.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * An entry as it is listed, before numbers and URLs are given out.
 *
 * @param children filled while the list is read
 */
record Listed(Title title, Destination destination, boolean numbered, Location location, List<Listed> children) {
    /** Where an entry points. */
    sealed interface Destination {}

    /** A file of the book, and the query and fragment that follow its name. */
    record File(Path file, String suffix) implements Destination {}

    /** An entry that is already final: a label or an external link. */
    record Settled(Entry.Target target) implements Destination {}

    Listed(Title title, Destination destination, boolean numbered, Location location) {
        this(title, destination, numbered, location, new ArrayList<>());
    }

    static Listed label(Title title, Entry.Label label, boolean numbered, Location location) {
        return new Listed(title, new Settled(label), numbered, location);
    }

    /** An excluded entry that still has children stays as their group. */
    static List<Listed> without(Exclusions exclusions, List<Listed> level) {
        List<Listed> kept = new ArrayList<>();
        for (Listed item : level) {
            List<Listed> children = without(exclusions, item.children());
            boolean excluded = item.destination() instanceof File file && exclusions.cover(file.file());
            if (!excluded || !children.isEmpty()) {
                Destination destination = excluded ? new Settled(Entry.Label.DRAFT) : item.destination();
                kept.add(new Listed(item.title(), destination, item.numbered(), item.location(), children));
            }
        }
        return kept;
    }
}
