package dev.galley.page.model;

import dev.galley.markdown.ast.IdAlias;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Removes from a page each {@link IdAlias} whose id another element has, or an earlier alias. */
final class TakenAliases {
    /** An id that is no slot, as in the output of a program. */
    private static final Pattern WRITTEN_ID = Pattern.compile("\\sid=[\"']?+([^\"'\\s<>]++)");

    private TakenAliases() {}

    /** Whether the slot at {@code index} is the id of an alias. There is one more segment than there are slots. */
    static boolean isAlias(List<String> segments, List<PageBody.Slot> slots, int index) {
        return slots.get(index) instanceof PageBody.Id
                && segments.get(index).endsWith(IdAlias.BEFORE_ID)
                && segments.get(index + 1).startsWith(IdAlias.AFTER_ID);
    }

    static void removeFrom(List<String> segments, List<PageBody.Slot> slots) {
        if (IntStream.range(0, slots.size()).noneMatch(i -> isAlias(segments, slots, i))) {
            return;
        }
        // To a browser, #top is the top of the page unless an element has that id.
        Set<PageBody.Slot> taken = new HashSet<>(Set.of(new PageBody.Id("top")));
        IntStream.range(0, slots.size())
                .filter(i -> !isAlias(segments, slots, i))
                .forEach(i -> taken.add(slots.get(i)));
        segments.forEach(
                html -> WRITTEN_ID.matcher(html).results().forEach(id -> taken.add(new PageBody.Id(id.group(1)))));

        List<String> keptSegments = new ArrayList<>();
        List<PageBody.Slot> keptSlots = new ArrayList<>();
        StringBuilder segment = new StringBuilder(segments.get(0));
        for (int i = 0; i < slots.size(); i++) {
            String next = segments.get(i + 1);
            if (isAlias(segments, slots, i) && !taken.add(slots.get(i))) {
                segment.setLength(segment.length() - IdAlias.BEFORE_ID.length());
                segment.append(next, IdAlias.AFTER_ID.length(), next.length());
            } else {
                keptSegments.add(segment.toString());
                keptSlots.add(slots.get(i));
                segment = new StringBuilder(next);
            }
        }
        keptSegments.add(segment.toString());
        segments.clear();
        segments.addAll(keptSegments);
        slots.clear();
        slots.addAll(keptSlots);
    }
}
