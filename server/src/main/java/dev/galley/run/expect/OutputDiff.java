package dev.galley.run.expect;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.Patch;
import dev.galley.support.Plural;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The differences between expected lines and an output that they do not match. What a wildcard matches is left out. */
public final class OutputDiff {
    /** A diff takes quadratic time, so between more lines than these only the first difference is looked for. */
    private static final int MAX_COMPARED_LINES = 600;

    private static final int CONTEXT_LINES = 2;
    private static final int MAX_SHOWN_LINES = 40;
    private static final int MAX_SHOWN_RUN = 10;
    private static final int MAX_SHOWN_LINE_LENGTH = 200;

    private final List<String> expected;
    private final List<String> printed;
    private final Map<String, OutputPattern> linePatterns = new HashMap<>();
    private final List<LineChange> changes = new ArrayList<>();
    private boolean isPartial;

    private OutputDiff(List<String> expected, List<String> printed) {
        this.expected = expected;
        this.printed = printed;
    }

    /** Compares lines that {@link OutputPattern#matches} has found to differ. */
    public static OutputDiff of(List<String> expected, List<String> printed) {
        OutputDiff diff = new OutputDiff(expected, printed);
        diff.findChanges();
        if (diff.changes.isEmpty()) {
            diff.findFirstChange();
        }
        return diff;
    }

    public LineChange firstChange() {
        return changes.get(0);
    }

    /** A unified diff, which is cut short if it is long. Its context is the expected text, with its wildcards. */
    public String unified(String expectedName, String printedName) {
        Patch<String> patch = new Patch<>();
        int shift = 0;
        for (LineChange change : changes) {
            patch.addDelta(new ChangeDelta<>(
                    new Chunk<>(change.index(), change.expected()),
                    new Chunk<>(change.index() + shift, change.printed())));
            shift += change.printed().size() - change.expected().size();
        }
        List<String> lines =
                UnifiedDiffUtils.generateUnifiedDiff(expectedName, printedName, expected, patch, CONTEXT_LINES);
        List<String> shown = new ArrayList<>();
        int start = 0;
        while (start < lines.size() && shown.size() < MAX_SHOWN_LINES) {
            int end = start + 1;
            while (end < lines.size()
                    && lines.get(end).charAt(0) == lines.get(start).charAt(0)) {
                end++;
            }
            lines.subList(start, end).stream()
                    .limit(MAX_SHOWN_RUN)
                    .forEach(line -> shown.add(LineChange.shortened(line, MAX_SHOWN_LINE_LENGTH)));
            if (end - start > MAX_SHOWN_RUN) {
                shown.add("[" + Plural.of(end - start - MAX_SHOWN_RUN, "more line") + "]");
            }
            start = end;
        }
        if (start < lines.size() || isPartial) {
            shown.add("[any later differences are left out]");
        }
        return String.join("\n", shown);
    }

    /** Finds nothing if too many lines lie between the first and the last difference. */
    private void findChanges() {
        int limit = Math.min(expected.size(), printed.size());
        int head = 0;
        while (head < limit && lineMatches(expected.get(head), printed.get(head))) {
            head++;
        }
        int expectedEnd = expected.size();
        int printedEnd = printed.size();
        while (Math.min(expectedEnd, printedEnd) > head
                && lineMatches(expected.get(expectedEnd - 1), printed.get(printedEnd - 1))) {
            expectedEnd--;
            printedEnd--;
        }
        if (expectedEnd + printedEnd - 2 * head <= MAX_COMPARED_LINES) {
            List<String> from = expected.subList(head, expectedEnd);
            List<String> to = printed.subList(head, printedEnd);
            addUnmatched(DiffUtils.diff(from, to, this::lineMatches).getDeltas(), head);
        }
    }

    private boolean lineMatches(String expectedLine, String printedLine) {
        if (!expectedLine.contains(OutputPattern.WILDCARD)) {
            return expectedLine.equals(printedLine);
        }
        return !OutputPattern.isWildcard(expectedLine)
                && linePatterns
                        .computeIfAbsent(expectedLine, line -> new OutputPattern(List.of(line)))
                        .matches(List.of(printedLine));
    }

    /**
     * The diff pairs single lines, so it also reports the lines that a wildcard spans. A delta is dropped if the text
     * from the previous change up to the next delta matches.
     */
    private void addUnmatched(List<AbstractDelta<String>> deltas, int offset) {
        int expectedFrom = 0;
        int printedFrom = 0;
        for (int i = 0; i < deltas.size(); i++) {
            Chunk<String> source = deltas.get(i).getSource();
            Chunk<String> target = deltas.get(i).getTarget();
            int expectedEnd = offset + source.getPosition() + source.size();
            int printedEnd = offset + target.getPosition() + target.size();
            int equalLines = i + 1 < deltas.size()
                    ? offset + deltas.get(i + 1).getSource().getPosition() - expectedEnd
                    : expected.size() - expectedEnd;
            if (!new OutputPattern(expected.subList(expectedFrom, expectedEnd + equalLines))
                    .matches(printed.subList(printedFrom, printedEnd + equalLines))) {
                addAroundWildcards(offset + source.getPosition(), source.getLines(), target.getLines());
                expectedFrom = expectedEnd;
                printedFrom = printedEnd;
            }
        }
    }

    /** Gives each run of lines between wildcard lines as many printed lines, and leaves the others to the wildcards. */
    private void addAroundWildcards(int index, List<String> from, List<String> to) {
        if (from.stream().noneMatch(OutputPattern::isWildcard)) {
            changes.add(new LineChange(index, from, to));
            return;
        }
        List<String> rest = to;
        int start = 0;
        for (int end = 0; end <= from.size(); end++) {
            if (end < from.size() && !OutputPattern.isWildcard(from.get(end))) {
                continue;
            }
            if (end > start) {
                List<String> run = from.subList(start, end);
                int first = start == 0
                        ? 0
                        : end == from.size() ? Math.max(0, rest.size() - run.size()) : closest(run.get(0), rest);
                int last = Math.min(first + run.size(), rest.size());
                changes.add(new LineChange(index + start, run, rest.subList(first, last)));
                rest = rest.subList(last, rest.size());
            }
            start = end + 1;
        }
    }

    /** The index of the line that starts most like {@code wanted}, or the number of lines if no line does at all. */
    private static int closest(String wanted, List<String> lines) {
        int best = lines.size();
        int bestLength = 0;
        for (int i = 0; i < lines.size(); i++) {
            int length = LineChange.commonPrefixLength(wanted, lines.get(i));
            if (length > bestLength) {
                best = i;
                bestLength = length;
            }
        }
        return best;
    }

    /** Bisects for the most expected lines that match a start of the output. The next line is the first to differ. */
    private void findFirstChange() {
        int matched = 0;
        int tooMany = expected.size() + 1;
        while (tooMany - matched > 1) {
            int count = (matched + tooMany) / 2;
            if (new OutputPattern(expected.subList(0, count)).matchStartOf(printed) >= 0) {
                matched = count;
            } else {
                tooMany = count;
            }
        }
        List<String> rest =
                printed.subList(new OutputPattern(expected.subList(0, matched)).matchStartOf(printed), printed.size());
        if (matched == expected.size()) {
            changes.add(new LineChange(matched, List.of(), rest));
            return;
        }
        String line = expected.get(matched);
        int first = matched > 0 && OutputPattern.isWildcard(expected.get(matched - 1)) ? closest(line, rest) : 0;
        changes.add(new LineChange(matched, List.of(line), rest.subList(first, Math.min(first + 1, rest.size()))));
        isPartial = matched + 1 < expected.size();
    }
}
