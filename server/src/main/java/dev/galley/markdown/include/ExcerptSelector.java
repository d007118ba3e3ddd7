package dev.galley.markdown.include;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.TrackedReader;
import dev.galley.support.Suggestions;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Selects the part of a file that a {@link FileReference} names, by mdBook's rules. The part is an anchor unless its
 * first field is a number or empty. A second field that is no number means the end of the file. Other fields are
 * ignored. If the file has no anchor of that name, the name is looked up among its Javadoc snippet regions.
 */
final class ExcerptSelector {
    private static final Pattern NUMBER = Pattern.compile("\\+?\\d{1,19}");

    /** In a file with more anchors than this, a missing anchor is not compared with each of them for a suggestion. */
    private static final int MAX_ANCHORS_TO_COMPARE = 500;

    private static final int MAX_NAMES_TO_LIST = 10;

    private final Path file;
    private final AnchorIndex index;

    /** The file's regions if the part is a name that no anchor has, and otherwise none. */
    private final SnippetRegions regions;

    private final FileReference reference;
    private final List<String> fields;
    private final Location location;
    private final Consumer<Problem> problems;

    private ExcerptSelector(
            Path file, TrackedReader reader, FileReference reference, Location location, Consumer<Problem> problems) {
        this.file = file;
        this.index = reader.query(file, AnchorIndex.QUERY);
        this.reference = reference;
        List<String> split = List.of(reference.part().split(":", 3));
        this.regions = isName(split.get(0)) && !index.names().contains(split.get(0))
                ? reader.query(file, SnippetRegions.queryFor(file))
                : SnippetRegions.NONE;
        // A region's quoted name may have a colon.
        this.fields = regions.names().contains(reference.part()) ? List.of(reference.part()) : split;
        this.location = location;
        this.problems = problems;
    }

    /** Reads the file of {@code reference}, which is written at {@code location} and relative to {@code folder}. */
    static ExcerptSelector read(
            FileReference reference, Path folder, Location location, TrackedReader reader, Consumer<Problem> problems)
            throws UnreadableFileException {
        Path file = reference.file(folder, reader);
        reader.text(file, folder);
        return new ExcerptSelector(file, reader, reference, location, problems);
    }

    /** The part alone. Of an anchor that is opened several times, this is the first section. */
    FileExcerpt select() {
        List<LineRange> sections = sections();
        if (isRegion()) {
            LineRange region = sections.get(0);
            RegionLines lines = new RegionLines(index, regions).unindented(region);
            return new FileExcerpt(file, lines, region.from(), region.to(), lines::isOmitted);
        }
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
        List<String> lines = isRegion() ? new RegionLines(index, regions) : index.lines();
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

    /** Whether the part is a name, and the file has neither such an anchor nor such a region with an end. */
    boolean lacksAnchor() {
        return isAnchor() && !index.names().contains(fields.get(0)) && !isRegion();
    }

    UnreadableFileException missingAnchor() {
        String name = fields.get(0);
        return unclosedRegion()
                .map(region -> new UnreadableFileException(
                        "the region " + name + " starts at line " + (region.from() + 1) + " and is never closed",
                        "add a comment with @end region=\"" + name
                                + "\"; an @end without a name closes only the region that started last"))
                .orElseGet(() -> new UnreadableFileException(
                        "the file has no anchor " + (regions.names().isEmpty() ? "" : "or region ") + "named " + name,
                        hintForMissing(name)));
    }

    private String hintForMissing(String name) {
        int count = index.names().size() + regions.names().size();
        List<String> names = Stream.concat(regions.names().stream(), index.names().stream())
                .limit(MAX_ANCHORS_TO_COMPARE)
                .toList();
        String nearest = count > MAX_ANCHORS_TO_COMPARE ? "" : Suggestions.hint(name, names);
        if (!nearest.isEmpty()) {
            return nearest;
        }
        if (!regions.names().isEmpty()) {
            return "it has " + String.join(", ", names.subList(0, Math.min(count, MAX_NAMES_TO_LIST)))
                    + (count > MAX_NAMES_TO_LIST ? " and " + (count - MAX_NAMES_TO_LIST) + " more" : "");
        }
        return "mark its start with " + (reference.path().endsWith(".java") ? "// @start region=" + name + " or " : "")
                + "ANCHOR: " + name;
    }

    Problem allHiddenWarning() {
        return location.warning(reference.path() + " has no anchor named " + fields.get(0) + ", so all of it is hidden")
                .withHint("to hide a whole file, write " + reference.path() + ":0:0");
    }

    private boolean isAnchor() {
        return isName(fields.get(0));
    }

    private boolean isRegion() {
        return regions.names().contains(fields.get(0)) && unclosedRegion().isEmpty();
    }

    private Optional<LineRange> unclosedRegion() {
        return regions.named(fields.get(0)).stream()
                .filter(region -> region.to() == LineRange.OPEN_END)
                .findFirst();
    }

    private IntPredicate omittedLines() {
        if (isRegion()) {
            return new RegionLines(index, regions)::isOmitted;
        }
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
        if (isRegion()) {
            return List.of(region());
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

    /** Of several regions with one name, Javadoc shows the last. */
    private LineRange region() {
        List<LineRange> named = regions.named(fields.get(0));
        LineRange last = named.get(named.size() - 1);
        if (named.size() > 1) {
            problems.accept(location.note(reference.path() + " has " + named.size() + " regions named " + fields.get(0)
                            + ", and only the last, at line " + (last.from() + 1) + ", is shown")
                    .withHint("give each region a name of its own"));
        }
        int replaced = regions.replacedLines().get(last.from(), last.to()).nextSetBit(0);
        if (replaced >= 0) {
            problems.accept(location.note("the @replace for line " + (last.from() + replaced + 1) + " of "
                            + reference.path() + " is not applied")
                    .withHint("a page shows the code as it is compiled"));
        }
        return last;
    }

    private void noteIgnoredFields() {
        int used = !isAnchor() && fields.size() > 1 && isNumber(fields.get(1)) ? 2 : 1;
        String ignored = String.join(":", fields.subList(used, fields.size()));
        if (!ignored.replace(":", "").isEmpty()) {
            problems.accept(location.note("the :" + ignored + " in " + reference + " has no effect")
                    .withHint("write FILE:FIRST:LAST with line numbers, or FILE:ANCHOR"));
        }
    }

    private static boolean isName(String field) {
        return !field.isEmpty() && !isNumber(field);
    }

    private static boolean isNumber(String field) {
        return NUMBER.matcher(field).matches();
    }

    private static int number(String field) {
        return (int) Double.parseDouble(field);
    }
}
