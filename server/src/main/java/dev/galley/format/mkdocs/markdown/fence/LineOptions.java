package dev.galley.format.mkdocs.markdown.fence;

import static dev.galley.format.mkdocs.markdown.fence.FenceBlocks.HIGHLIGHT;

import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the {@code linenums} and {@code hl_lines} of the fence at a line into {@code linenos} and {@code hl}. */
record LineOptions(ParseState state, FenceHeader header, Line line) {
    private static final Pattern RANGE = Pattern.compile("(?<from>\\d{1,8})(?:-(?<to>\\d{1,8}))?");

    Map<String, String> inGalleySpelling(String code) {
        Map<String, String> options = new LinkedHashMap<>();
        int firstNumber = firstNumber();
        if (firstNumber > 0) {
            options.put("linenos", String.valueOf(firstNumber));
        }
        // The lines of a file are not known yet, and keep the numbers that they have in the file.
        List<String> ranges = header.options().containsKey("file")
                ? highlightedRanges(Integer.MAX_VALUE, 0)
                : highlightedRanges(code.lines().count(), Math.max(0, firstNumber - 1));
        if (!ranges.isEmpty()) {
            options.put("hl", String.join(",", ranges));
        }
        return options;
    }

    /** The number that the block's first line shows, or 0 if its lines have no numbers. */
    private int firstNumber() {
        Extensions extensions = state.extensions();
        String written = header.options().getOrDefault("linenums", "");
        Matcher number = RANGE.matcher(written);
        if (number.lookingAt()) {
            return extensions.flag(HIGHLIGHT, "linenums", true) ? Integer.parseInt(number.group("from")) : 0;
        }
        String extension = extensions.has(HIGHLIGHT) || extensions.has(Fences.SUPERFENCES) ? HIGHLIGHT : "codehilite";
        boolean numbered =
                written.isEmpty() ? extensions.flag(extension, "linenums", false) : Boolean.parseBoolean(written);
        return numbered ? 1 : 0;
    }

    /** {@code hl_lines} counts from 1, and {@code hl} names the numbers on show, which are higher by {@code offset}. */
    private List<String> highlightedRanges(long lineCount, int offset) {
        List<String> ranges = new ArrayList<>();
        for (Matcher range = RANGE.matcher(header.options().getOrDefault("hl_lines", "")); range.find(); ) {
            int from = Integer.parseInt(range.group("from"));
            int to = range.group("to") == null ? from : Integer.parseInt(range.group("to"));
            if (Math.max(1, from) <= Math.min(to, lineCount)) {
                ranges.add((from + offset) + "-" + (to + offset));
            } else {
                String message = range.group() + " in hl_lines names no line of this block";
                state.report(
                        line, at -> at.note(message).withHint("the block's first line is 1, whatever number it shows"));
            }
        }
        return ranges;
    }
}
