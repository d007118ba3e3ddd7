package dev.galley.markdown.include;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.TrackedReader;
import dev.galley.support.Suggestions;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Selects the part of a file that a {@link FileReference} names, by mdBook's rules. The part is an anchor unless its
 * first field is a number or empty. A second field that is no number means the end of the file. Other fields are
 * ignored.
 */
final class ExcerptSelector {
    private static final Pattern NUMBER = Pattern.compile("\\+?\\d{1,19}");

    /** In a file with more anchors than this, a missing anchor is not compared with each of them for a suggestion. */
    private static final int MAX_ANCHORS_TO_COMPARE = 500;

    private final Path file;
    private final AnchorIndex index;
    private final FileReference reference;
    private final List<String> fields;
    private final Location location;
    private final Consumer<Problem> problems;

    private ExcerptSelector(
            Path file, AnchorIndex index, FileReference reference, Location location, Consumer<Problem> problems) {
        this.file = file;
        this.index = index;
        this.reference = reference;
        this.fields = List.of(reference.part().split(":", 3));
        this.location = location;
        this.problems = problems;
    }

    /** Reads the file of {@code reference}, which is written at {@code location} and relative to {@code folder}. */
    static ExcerptSelector read(
            FileReference reference, Path folder, Location location, TrackedReader reader, Consumer<Problem> problems)
            throws UnreadableFileException {
        Path file = reference.file(folder, reader);
        reader.text(file, folder);
        return new ExcerptSelector(file, reader.query(file, AnchorIndex.QUERY), reference, location, problems);
    }

    /** The part alone. Of an anchor that is opened several times, this is the first section. */
    FileExcerpt select() {
        List<LineRange> sections = sections();
        LineRange range = sections.isEmpty() ? new LineRange(0, 0) : sections.get(0);
        int size = index.lines().size();
        if (sections.size() > 1) {
            problems.accept(location.note(
                            "the anchor " + fields.get(0) + " in " + reference.path() + " is opened again at line "
                                    + sections.get(1).from() + ", and only its first section is shown")
                    .withHint("give each section a name of its own"));
        } else if (!isAnchor() && !reference.part().isEmpty() && range.isEmptyIn(size)) {
            problems.accept(location.warning(selectsNothing()));
        }
        return new FileExcerpt(file, index.lines(), range.from(), Math.min(range.to(), size), omittedLines());
    }

    /** The whole file, in which each line outside the part has rustdoc's prefix for a hidden line. */
    FileExcerpt selectWithRestHidden() {
        List<String> lines = index.lines();
        BitSet shown = new BitSet();
        for (LineRange section : sections()) {
            if (!section.isEmptyIn(lines.size())) {
                shown.set(section.from(), Math.min(section.to(), lines.size()));
            } else if (!isAnchor() && section.from() > 0) {
                problems.accept(location.warning(selectsNothing()));
            }
        }
        List<String> marked = IntStream.range(0, lines.size())
                .mapToObj(i -> shown.get(i) ? lines.get(i) : "# " + lines.get(i))
                .toList();
        return new FileExcerpt(file, marked, 0, marked.size(), omittedLines());
    }

    boolean lacksAnchor() {
        return isAnchor() && !index.names().contains(fields.get(0));
    }

    UnreadableFileException missingAnchor() {
        String anchor = fields.get(0);
        String nearest = index.names().size() > MAX_ANCHORS_TO_COMPARE ? "" : Suggestions.hint(anchor, index.names());
        return new UnreadableFileException(
                "the file has no anchor named " + anchor,
                nearest.isEmpty() ? "mark its start with ANCHOR: " + anchor : nearest);
    }

    Problem allHiddenWarning() {
        return location.warning(reference.path() + " has no anchor named " + fields.get(0) + ", so all of it is hidden")
                .withHint("to hide a whole file, write " + reference.path() + ":0:0");
    }

    private boolean isAnchor() {
        return !fields.get(0).isEmpty() && !isNumber(fields.get(0));
    }

    private IntPredicate omittedLines() {
        return isAnchor() ? index::isMark : line -> false;
    }

    private String selectsNothing() {
        return reference + " selects nothing: the file has " + index.lines().size() + " lines";
    }

    private List<LineRange> sections() {
        noteIgnoredFields();
        if (!isAnchor()) {
            int first = fields.get(0).isEmpty() ? 1 : Math.max(1, number(fields.get(0)));
            int last = fields.size() == 1 && !fields.get(0).isEmpty()
                    ? first
                    : fields.size() > 1 && isNumber(fields.get(1)) ? number(fields.get(1)) : LineRange.OPEN_END;
            return List.of(new LineRange(first - 1, last));
        }
        String anchor = fields.get(0);
        List<LineRange> sections = index.sections(anchor);
        if (!sections.isEmpty() && sections.get(sections.size() - 1).to() == LineRange.OPEN_END) {
            problems.accept(location.note("the anchor " + anchor + " in " + reference.path()
                            + " is never closed, so it runs to the end of the file")
                    .withHint("add ANCHOR_END: " + anchor));
        }
        return sections;
    }

    private void noteIgnoredFields() {
        int used = !isAnchor() && fields.size() > 1 && isNumber(fields.get(1)) ? 2 : 1;
        String ignored = String.join(":", fields.subList(used, fields.size()));
        if (!ignored.replace(":", "").isEmpty()) {
            problems.accept(location.note("the :" + ignored + " in " + reference + " has no effect")
                    .withHint("write FILE:FIRST:LAST with line numbers, or FILE:ANCHOR"));
        }
    }

    private static boolean isNumber(String field) {
        return NUMBER.matcher(field).matches();
    }

    private static int number(String field) {
        return (int) Double.parseDouble(field);
    }
}
