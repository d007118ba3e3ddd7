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

/** Finds the chapters and parts that the contents no longer list, and where each belongs in the current sidebar. */
public final class RemovedEntries {
    /** Maps the file of each earlier chapter that is still listed to the chapter's current site path. */
    private final Map<Path, String> keptPaths;

    private final Set<String> parts;
    private final List<Removed> removed = new ArrayList<>();

    /**
     * A position in the sidebar, relative to a listed chapter.
     *
     * @param page the site path of that chapter; empty for the top of the sidebar
     * @param before true for a position above the chapter, and false for one below the chapter and its children
     * @param depth how many levels deeper than the chapter the position is
     */
    public record SidebarPosition(String page, boolean before, int depth) {
        SidebarPosition deeper() {
            return new SidebarPosition(page, before, depth + 1);
        }
    }

    public record Removed(String title, boolean part, SidebarPosition position) {}

    private RemovedEntries(Map<Path, String> keptPaths, TableOfContents current) {
        this.keptPaths = keptPaths;
        this.parts = current.entries().stream()
                .filter(entry -> entry.target() == ContentsEntry.Label.PART)
                .map(entry -> entry.title().text())
                .collect(Collectors.toSet());
    }

    /** Returns the removed entries in their former order. */
    static List<Removed> between(TableOfContents before, TableOfContents current, Map<Path, String> keptPaths) {
        RemovedEntries removals = new RemovedEntries(keptPaths, current);
        List<ContentsEntry> entries = before.entries();
        SidebarPosition last = new SidebarPosition("", false, 0);
        int start = 0;
        for (int end = 1; end <= entries.size(); end++) {
            if (end == entries.size() || isHeading(entries.get(end))) {
                last = removals.collectRemoved(entries.subList(start, end), last);
                start = end;
            }
        }
        return removals.removed;
    }

    private static boolean isHeading(ContentsEntry entry) {
        return entry.target() == ContentsEntry.Label.PART || entry.target() == ContentsEntry.Label.SEPARATOR;
    }

    /**
     * Collects the removed entries of one part or section, and returns the position after its last entry. If none of
     * the siblings is kept, they are placed at {@code otherwise}.
     */
    private SidebarPosition collectRemoved(List<ContentsEntry> siblings, SidebarPosition otherwise) {
        Optional<String> first =
                siblings.stream().flatMap(entry -> pageOf(entry).stream()).findFirst();
        SidebarPosition position =
                first.map(page -> new SidebarPosition(page, true, 0)).orElse(otherwise);
        for (ContentsEntry entry : siblings) {
            String title = entry.title().text();
            Optional<String> page = pageOf(entry);
            if (page.isPresent()) {
                position = new SidebarPosition(page.get(), false, 0);
            } else if (entry.target() instanceof ContentsEntry.Chapter) {
                removed.add(new Removed(title, false, position));
            } else if (entry.target() == ContentsEntry.Label.PART && first.isEmpty() && !parts.contains(title)) {
                removed.add(new Removed(title, true, position));
            }
            collectRemoved(entry.children(), position.deeper());
        }
        return position;
    }

    private Optional<String> pageOf(ContentsEntry entry) {
        return entry.target() instanceof ContentsEntry.Chapter chapter
                ? Optional.ofNullable(keptPaths.get(chapter.file()))
                : Optional.empty();
    }
}
