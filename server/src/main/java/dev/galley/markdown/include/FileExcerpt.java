package dev.galley.markdown.include;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.markdown.text.FrontMatter;
import dev.galley.markdown.text.LineIndex;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The lines of a file that a {@link FileReference} selects.
 *
 * @param lines the whole file
 * @param from the index of the first line of the selected range
 * @param to the index after the last line of that range
 * @param omitted whether the line at an index is left out even inside the range, as a line that marks an anchor is
 */
public record FileExcerpt(Path file, List<String> lines, int from, int to, IntPredicate omitted) {
    /**
     * Reads {@code reference}, written at {@code location} and relative to {@code folder}.
     *
     * @param problems told of an anchor that is never closed and of a range beyond the file's end
     * @throws UnreadableFileException if the file cannot be read or has no such anchor or snippet region
     */
    public static FileExcerpt read(
            FileReference reference, Path folder, Location location, TrackedReader reader, Consumer<Problem> problems)
            throws UnreadableFileException {
        ExcerptSelector selector = ExcerptSelector.read(reference, folder, location, reader, problems);
        if (selector.lacksAnchor()) {
            throw selector.missingAnchor();
        }
        return selector.select();
    }

    static FileExcerpt whole(Path file, String text) {
        List<String> lines = new LineIndex(text);
        return new FileExcerpt(file, lines, 0, lines.size(), line -> false);
    }

    /** The indexes of the selected lines, in order. */
    public IntStream selected() {
        return IntStream.range(from, to).filter(omitted.negate());
    }

    /** The selected lines. No newline follows the last. */
    String text() {
        if (lines instanceof LineIndex index && IntStream.range(from, to).noneMatch(omitted)) {
            return index.text(from, to);
        }
        StringBuilder text = new StringBuilder();
        selected().forEach(line -> text.append(lines.get(line)).append('\n'));
        return text.substring(0, Math.max(0, text.length() - 1));
    }

    /** Leaves out a Markdown file's front matter, which describes that file as a page and is not part of its text. */
    FileExcerpt withoutFrontMatter() {
        int length = FileNames.isMarkdown(FileNames.name(file)) ? FrontMatter.lineCount(lines) : 0;
        return new FileExcerpt(file, lines, Math.max(from, length), to, omitted);
    }
}
