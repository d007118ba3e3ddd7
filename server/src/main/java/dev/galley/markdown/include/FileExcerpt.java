package dev.galley.markdown.include;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.markdown.text.FrontMatter;
import dev.galley.markdown.text.LineIndex;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import dev.galley.support.Suggestions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The lines of a file that a {@link FileReference} selects.
 *
 * @param lines the whole file
 * @param selected indexes into {@code lines}
 */
public record FileExcerpt(Path file, List<String> lines, BitSet selected) {
    private static final Pattern ANCHOR = Pattern.compile("ANCHOR(_END)?:\\s*+([\\p{L}\\p{N}_-]++)");
    private static final Pattern RANGE = Pattern.compile("(\\d{0,9})(:(\\d{0,9}))?");

    /**
     * Reads {@code reference}, written at {@code location} and relative to {@code folder}.
     *
     * @param warnings told of an anchor that is never closed and of a range beyond the file's end
     * @throws UnreadableFileException if the file cannot be read or has no such anchor
     */
    public static FileExcerpt read(
            FileReference reference, Path folder, Location location, TrackedReader reader, Consumer<Problem> warnings)
            throws UnreadableFileException {
        Path file = reader.resolve(folder, reference.path());
        List<String> lines = new LineIndex(reader.text(file, folder));
        Matcher range = RANGE.matcher(reference.part());
        if (!range.matches()) {
            return new FileExcerpt(file, lines, selectAnchor(lines, reference, location, warnings));
        }
        int first = range.group(1).isEmpty() ? 1 : Math.max(1, Integer.parseInt(range.group(1)));
        String end = range.group(2) == null ? range.group(1) : range.group(3);
        int last = Math.min(lines.size(), end.isEmpty() ? lines.size() : Integer.parseInt(end));
        BitSet selected = new BitSet();
        if (first <= last) {
            selected.set(first - 1, last);
        } else if (!reference.part().isEmpty()) {
            warnings.accept(location.warning(reference + " selects nothing: the file has " + lines.size() + " lines"));
        }
        return new FileExcerpt(file, lines, selected);
    }

    private static BitSet selectAnchor(
            List<String> lines, FileReference reference, Location location, Consumer<Problem> warnings)
            throws UnreadableFileException {
        String anchor = reference.part();
        Set<String> otherAnchors = new LinkedHashSet<>();
        BitSet selected = new BitSet();
        boolean inside = false;
        for (int i = 0; i < lines.size(); i++) {
            Matcher mark = ANCHOR.matcher(lines.get(i));
            if (!mark.find()) {
                selected.set(i, inside);
            } else if (!mark.group(2).equals(anchor)) {
                otherAnchors.add(mark.group(2));
            } else if (mark.group(1) == null) {
                inside = true;
            } else if (inside) {
                return selected;
            }
        }
        if (!inside) {
            String nearest = Suggestions.hint(anchor, otherAnchors);
            throw new UnreadableFileException(
                    "the file has no anchor named " + anchor,
                    nearest.isEmpty() ? "mark its start with ANCHOR: " + anchor : nearest);
        }
        warnings.accept(location.warning("the anchor " + anchor + " in " + reference.path()
                        + " is never closed, so it runs to the end of the file")
                .withHint("add ANCHOR_END: " + anchor));
        return selected;
    }

    /** Leaves out a Markdown file's front matter, which describes that file as a page and is not part of its text. */
    FileExcerpt withoutFrontMatter() {
        int length = FileNames.isMarkdown(FileNames.name(file)) ? FrontMatter.lineCount(lines) : 0;
        if (length == 0) {
            return this;
        }
        BitSet rest = (BitSet) selected.clone();
        rest.clear(0, length);
        return new FileExcerpt(file, lines, rest);
    }

    /** The whole file, in which each line that {@code reference} leaves out has rustdoc's prefix for a hidden line. */
    FileExcerpt withRestHidden(FileReference reference) {
        boolean byAnchor = !RANGE.matcher(reference.part()).matches();
        List<String> marked = new ArrayList<>();
        BitSet all = new BitSet();
        for (int i = 0; i < lines.size(); i++) {
            marked.add(selected.get(i) ? lines.get(i) : "# " + lines.get(i));
            all.set(i, !byAnchor || !ANCHOR.matcher(lines.get(i)).find());
        }
        return new FileExcerpt(file, marked, all);
    }
}
