package dev.galley.run.model;

import dev.galley.diagnostic.Problem;
import dev.galley.run.ansi.AnsiText;

/**
 * What went wrong with a block. It names no place in the Markdown, so it stays true when the block moves.
 *
 * @param line of the block's code, or 0
 */
public record StepFailure(int line, String message, String hint) {
    /** The drivers word it so too. */
    public static final String EXITED = "it exited with status ";

    private static final int LONGEST_QUOTE = 200;

    /** A status alone says little, and a build that fails exports no page to look at. */
    public Problem toProblem(CodeCell cell, String output) {
        Problem problem = cell.locationOf(line).error(message).withHint(hint);
        if (!hint.isEmpty() || !message.contains(EXITED)) {
            return problem;
        }
        return AnsiText.plain(output)
                .lines()
                .map(String::strip)
                .filter(printed -> !message.endsWith(printed))
                .reduce((earlier, later) -> later)
                .map(last -> problem.withHint(
                        "it last printed: " + last.substring(0, Math.min(last.length(), LONGEST_QUOTE))))
                .orElse(problem);
    }
}
