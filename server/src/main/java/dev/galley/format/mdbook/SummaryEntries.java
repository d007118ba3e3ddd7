package dev.galley.format.mdbook;

import dev.galley.book.ContentsEntry;
import dev.galley.book.Href;
import dev.galley.book.ListedEntry;
import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.markdown.Title;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Builds the tree of entries that {@link SummaryParser} finds, within the limits on their number and depth. */
final class SummaryEntries {
    private final Path folder;
    private final TrackedReader reader;
    private final List<Problem> problems;
    private final List<ListedEntry> topLevel = new ArrayList<>();
    private final Deque<OpenItem> openItems = new ArrayDeque<>();
    private int count;
    private boolean overLimit;

    /**
     * A list item that later lines may add children to.
     *
     * @param indent the column of its marker
     * @param textIndent the column of its text. As in CommonMark, a line that starts there is inside the item.
     */
    private record OpenItem(int indent, int textIndent, ListedEntry entry) {}

    SummaryEntries(Path folder, TrackedReader reader, List<Problem> problems) {
        this.folder = folder;
        this.reader = reader;
        this.problems = problems;
    }

    /** Contents over a limit give no chapters, or the author would wait for them to render before seeing the error. */
    List<ListedEntry> topLevel() {
        return overLimit ? List.of() : topLevel;
    }

    boolean isOverLimit() {
        return overLimit;
    }

    boolean isInsideItem(int indent) {
        return !openItems.isEmpty() && indent >= openItems.getFirst().textIndent();
    }

    void addLabel(Title title, ContentsEntry.Label label, Location location) {
        addTopLevel(ListedEntry.label(title, label, false, location));
    }

    void addUnnumbered(SummaryLink link, Location location) {
        addTopLevel(entry(link, false, location));
    }

    void addItem(SummaryLink link, int indent, int textIndent, Location location) {
        while (!openItems.isEmpty() && indent < openItems.getLast().textIndent()) {
            if (indent >= openItems.removeLast().indent() + 2) {
                report(location.note("this entry is not nested, because it starts left of the text of the item above")
                        .withHint("to nest it, indent it as far as that text"));
            }
        }
        if (openItems.size() >= Limits.MAX_CONTENTS_DEPTH) {
            stopAtLimit(location.error("the contents are nested over the limit of 32 deep"));
            return;
        }
        countLine(location);
        ListedEntry entry = entry(link, true, location);
        (openItems.isEmpty() ? topLevel : openItems.getLast().entry().children()).add(entry);
        openItems.addLast(new OpenItem(indent, textIndent, entry));
    }

    /** A problem counts against the limit as an entry does, so that the number of problems is limited too. */
    void report(Problem problem) {
        countLine(problem.location());
        problems.add(problem);
    }

    private void addTopLevel(ListedEntry entry) {
        countLine(entry.location());
        openItems.clear();
        topLevel.add(entry);
    }

    private void countLine(Location location) {
        if (++count > Limits.MAX_CONTENTS_ENTRIES) {
            stopAtLimit(location.error("the contents are over the limit of 100,000 entries"));
        }
    }

    private void stopAtLimit(Problem problem) {
        if (!overLimit) {
            problems.add(problem);
        }
        overLimit = true;
    }

    private ListedEntry entry(SummaryLink link, boolean numbered, Location location) {
        Title title = SummaryTitles.parse(link.title());
        if (Href.isExternal(link.destination())) {
            return new ListedEntry(
                    title,
                    new ListedEntry.Resolved(new ContentsEntry.Link(link.destination(), null)),
                    numbered,
                    location);
        }
        if (!Href.parse(link.destination()).path().isEmpty()) {
            try {
                return new ListedEntry(title, SummaryFileResolver.of(link, folder, reader), numbered, location);
            } catch (UnreadableFileException e) {
                problems.add(e.at(location, "cannot read this entry's chapter").withKind(Problem.Kind.MISSING_CHAPTER));
            }
        }
        return ListedEntry.label(title, ContentsEntry.Label.DRAFT, numbered, location);
    }
}
