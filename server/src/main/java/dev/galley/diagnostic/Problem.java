package dev.galley.diagnostic;

import java.util.Comparator;
import java.util.Locale;

/**
 * Something wrong with a book, or advice about it, in words for its author.
 *
 * @param hint how to fix it, or empty
 * @param target what a link, include or redirect names in vain, as written; for a dead anchor, the file of its page. For
 *     a feature that Galley lacks, and for text that needs it, the feature's name. Otherwise it is empty.
 * @param detail lines of plain text that belong below the message, such as a diff, without a final newline; or empty
 */
public record Problem(
        Severity severity, Location location, String message, String hint, Kind kind, String target, String detail) {
    /** By file, then line. */
    public static final Comparator<Problem> ORDER = Comparator.<Problem, String>comparing(
                    problem -> problem.location().path())
            .thenComparingInt(problem -> problem.location().line())
            .thenComparing(Problem::message);

    /** A finding is a note unless a page is really wrong, so that {@code --strict} keeps passing on a right book. */
    public enum Severity {
        /** A page would be wrong. */
        ERROR,
        /** A link is dead, or a reader will not see some text as it was written. */
        WARNING,
        /** Advice, which never changes the exit status. */
        NOTE;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The category that tools count and filter by. The labels are part of Galley's documented output. */
    public enum Kind {
        MISSING_CHAPTER,
        UNLISTED_FILE,
        DEAD_LINK,
        DEAD_ANCHOR,
        /** An image, or any other file that a page embeds. */
        MISSING_FILE,
        BROKEN_INCLUDE,
        DEAD_REDIRECT,
        /** Text that the parser or the browser drops, such as an unused footnote. */
        LOST_TEXT,
        /** A block or preprocessor that was not run. */
        NOT_RUN,
        /** A saved output that was made with another classpath than the one that is present. */
        OUTDATED_OUTPUT,
        /** An export that is incomplete or out of date. */
        STALE_EXPORT,
        /** A code block that failed its test. */
        FAILED_EXAMPLE,
        /** An {@code expect} fence that is compared with no output. */
        UNUSED_EXPECT,
        OTHER;

        /** Such as {@code dead-link}. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** Whether a reader would be led to something that is not there. */
        public boolean leadsNowhere() {
            return this == DEAD_LINK || this == DEAD_ANCHOR || this == MISSING_FILE || this == DEAD_REDIRECT;
        }
    }

    public Problem(Severity severity, Location location, String message, String hint) {
        this(severity, location, message, hint, Kind.OTHER, "", "");
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public boolean isNote() {
        return severity == Severity.NOTE;
    }

    public Problem withHint(String newHint) {
        return new Problem(severity, location, message, newHint, kind, target, detail);
    }

    public Problem withDetail(String newDetail) {
        return new Problem(severity, location, message, hint, kind, target, newDetail);
    }

    public Problem withKind(Kind newKind) {
        return withKind(newKind, target);
    }

    public Problem withKind(Kind newKind, String newTarget) {
        return new Problem(severity, location, message, hint, newKind, newTarget, detail);
    }

    /** This problem as {@code --strict} reports it: a warning becomes an error, and a note stays a note. */
    public Problem strictly() {
        return isNote() ? this : new Problem(Severity.ERROR, location, message, hint, kind, target, detail);
    }

    public Problem asWarning() {
        return new Problem(Severity.WARNING, location, message, hint, kind, target, detail);
    }

    /** Identifies the problem without its line, so that typing above a problem does not make it a new one. */
    public String keyWithoutLine() {
        return location.path() + ": " + message;
    }

    /** {@code path:line: error: message (hint)}, with any detail indented below it. */
    @Override
    public String toString() {
        String line = location + ": " + severity.label() + ": " + message + (hint.isEmpty() ? "" : " (" + hint + ")");
        return detail.isEmpty() ? line : line + "\n" + detail.indent(4).stripTrailing();
    }
}
