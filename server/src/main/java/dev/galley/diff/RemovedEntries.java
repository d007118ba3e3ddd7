package dev.galley.diff;

import dev.galley.book.ContentsEntry;
import dev.galley.book.TableOfContents;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the chapters and parts that the contents no longer list, and where each would stand among those that they do. */
public final class RemovedEntries {
    /** For the file of each earlier chapter that is still listed, its site path now. */
    private final Map<Path, String> kept;

    private final Set<String> parts;
    private final List<Removed> removed = new ArrayList<>();

    /**
     * A place in the sidebar.
     *
     * @param page the site path of a listed chapter; empty for the top
     * @param before whether it is above that chapter, or below it and all that is in it
     * @param depth how much deeper than that chapter it is
     */
    public record Place(String page, boolean before, int depth) {
        Place deeper() {
            return new Place(page, before, depth + 1);
        }
    }

    public record Removed(String title, boolean part, Place place) {}

    private RemovedEntries(Map<Path, String> kept, TableOfContents now) {
        this.kept = kept;
        this.parts = now.entries().stream()
                .filter(entry -> entry.target() == ContentsEntry.Label.PART)
                .map(entry -> entry.title().text())
                .collect(Collectors.toSet());
    }

    /** In their former order. */
    static List<Removed> between(TableOfContents before, TableOfContents now, Map<Path, String> kept) {
        RemovedEntries removals = new RemovedEntries(kept, now);
        List<ContentsEntry> entries = before.entries();
        Place last = new Place("", false, 0);
        int start = 0;
        for (int end = 1; end <= entries.size(); end++) {
            if (end == entries.size() || isHeading(entries.get(end))) {
                last = removals.among(entries.subList(start, end), last);
                start = end;
            }
        }
        return removals.removed;
    }

    private static boolean isHeading(ContentsEntry entry) {
        return entry.target() == ContentsEntry.Label.PART || entry.target() == ContentsEntry.Label.SEPARATOR;
    }

    /** For the entries of one part or section, which go to {@code otherwise} if none is kept. Returns where they end. */
    private Place among(List<ContentsEntry> siblings, Place otherwise) {
        Optional<String> first =
                siblings.stream().flatMap(entry -> pageOf(entry).stream()).findFirst();
        Place place = first.map(page -> new Place(page, true, 0)).orElse(otherwise);
        for (ContentsEntry entry : siblings) {
            String title = entry.title().text();
            Optional<String> page = pageOf(entry);
            if (page.isPresent()) {
                place = new Place(page.get(), false, 0);
            } else if (entry.target() instanceof ContentsEntry.Chapter) {
                removed.add(new Removed(title, false, place));
            } else if (entry.target() == ContentsEntry.Label.PART && first.isEmpty() && !parts.contains(title)) {
                removed.add(new Removed(title, true, place));
            }
            among(entry.children(), place.deeper());
        }
        return place;
    }

    private Optional<String> pageOf(ContentsEntry entry) {
        return entry.target() instanceof ContentsEntry.Chapter chapter
                ? Optional.ofNullable(kept.get(chapter.file()))
                : Optional.empty();
    }
}
