package dev.galley.page.program;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.run.program.EmittedBlock;
import dev.galley.source.TrackedReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lines of Nim source on which the lines of an emitted text are written. A line that the program has computed
 * is placed at the statement of its block. One instance serves one page.
 */
final class LiteralLineFinder {
    private static final String TRIPLE_QUOTE = "\"\"\"";

    private final TrackedReader reader;

    /** For each file, the lines of the statements that made a block. */
    private final Map<String, NavigableSet<Integer>> statements = new HashMap<>();

    /** For each file, the numbers of the lines that hold each text. */
    private final Map<String, Map<String, NavigableSet<Integer>>> indexes = new HashMap<>();

    LiteralLineFinder(List<EmittedBlock> blocks, TrackedReader reader) {
        this.reader = reader;
        for (EmittedBlock block : blocks) {
            statements
                    .computeIfAbsent(block.location().path(), unused -> new TreeSet<>())
                    .add(block.location().line());
        }
    }

    /** The origin of each of {@code lines}, which are the text of the block that {@code statement} made. */
    List<Location> locate(List<String> lines, Location statement) {
        Map<String, NavigableSet<Integer>> index = indexes.computeIfAbsent(statement.path(), this::index);
        Integer nextStatement =
                statements.getOrDefault(statement.path(), new TreeSet<>()).higher(statement.line());
        int end = nextStatement == null ? Integer.MAX_VALUE : nextStatement;
        List<Location> origins = new ArrayList<>();
        int from = statement.line();
        for (String line : lines) {
            Integer found = choose(index.get(line.strip()), from, end);
            origins.add(found == null ? statement : statement.atLine(found));
            from = found == null ? from : found + 1;
        }
        return origins;
    }

    /**
     * Prefers a line from {@code from} to before {@code end}. A text may also be written far from its statement, as
     * the value of a constant, and is then recognised if the file has it only once.
     */
    private static @Nullable Integer choose(@Nullable NavigableSet<Integer> candidates, int from, int end) {
        if (candidates == null) {
            return null;
        }
        Integer next = candidates.ceiling(from);
        if (next != null && (next < end || next == from)) {
            return next;
        }
        return candidates.size() == 1 ? candidates.first() : null;
    }

    private Map<String, NavigableSet<Integer>> index(String path) {
        Map<String, NavigableSet<Integer>> index = new HashMap<>();
        try {
            int number = 0;
            for (String line :
                    reader.text(reader.resolve(reader.root(), path)).lines().toList()) {
                number++;
                for (String text : textsOn(line)) {
                    index.computeIfAbsent(text.strip(), unused -> new TreeSet<>())
                            .add(number);
                }
            }
        } catch (UnreadableFileException e) {
            // A library outside the book may make blocks too, and their lines stay at their statements.
        }
        index.remove("");
        return index;
    }

    /** What a line may add to a string: all of itself, or the part that a quote opens or closes. */
    private static List<String> textsOn(String line) {
        int first = line.indexOf(TRIPLE_QUOTE);
        if (first >= 0) {
            int start = first + TRIPLE_QUOTE.length();
            int last = line.lastIndexOf(TRIPLE_QUOTE);
            return List.of(line.substring(0, last), line.substring(start, last < start ? line.length() : last));
        }
        int open = line.indexOf('"');
        int close = line.lastIndexOf('"');
        return open < close ? List.of(line, line.substring(open + 1, close)) : List.of(line);
    }
}
