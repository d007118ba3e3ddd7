package dev.galley.run.model;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.run.ansi.AnsiText;
import org.jspecify.annotations.Nullable;

/**
 * What went wrong with a block. A failure holds no location in the Markdown, so it stays valid when the block moves.
 * Failures are not part of the saved outputs: a page that failed is run again.
 *
 * @param line the line within the block's code, counted from 1, or 0 if it is unknown
 * @param location where the fault is if it is not in the block, such as in a setting or in a library's source
 * @param detail lines that belong below the message, such as a stack trace, or empty
 */
public record StepFailure(
        int line,
        String message,
        String hint,
        Cause cause,
        @Nullable Location location,
        String detail) {
    private static final int MAX_QUOTE_LENGTH = 200;
    private static final int MAX_MESSAGE_LENGTH = 300;

    public enum Cause {
        /** The block ended with a status other than 0, and the message can give nothing but that status. */
        EXIT_STATUS,
        /** The message describes the cause. */
        DESCRIBED
    }

    public StepFailure(int line, String message, String hint, Cause cause, @Nullable Location location) {
        this(line, message, hint, cause, location, "");
    }

    public StepFailure(int line, String message, String hint) {
        this(line, message, hint, Cause.DESCRIBED, null);
    }

    /** A program's message without its colours, and cut to a length that suits one line of a report. */
    public static String shortened(String message) {
        String plain = AnsiText.plain(message).strip();
        return plain.codePointCount(0, plain.length()) <= MAX_MESSAGE_LENGTH
                ? plain
                : plain.substring(0, plain.offsetByCodePoints(0, MAX_MESSAGE_LENGTH)) + "…";
    }

    /**
     * The failure as an error at its line in the Markdown. An exit status explains little, and a failed build exports
     * no page on which to read the output, so in that case the hint quotes the last line that the block printed.
     */
    public Problem toProblem(CodeCell cell, String output) {
        Problem problem = (location == null ? cell.locationOf(line) : location)
                .error(message)
                .withHint(hint)
                .withDetail(detail);
        if (cause != Cause.EXIT_STATUS) {
            return problem;
        }
        return AnsiText.plain(output)
                .lines()
                .map(String::strip)
                .filter(printed -> !message.endsWith(printed))
                .reduce((earlier, later) -> later)
                .map(last -> problem.withHint(
                        "it last printed: " + last.substring(0, Math.min(last.length(), MAX_QUOTE_LENGTH))))
                .orElse(problem);
    }
}
