package dev.galley.source;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;

/**
 * Something wrong with a book, in words for its author.
 *
 * @param hint how to fix it, or empty
 */
public record Problem(Severity severity, Location location, String message, String hint) {
    /** By file, then line. */
    public static final Comparator<Problem> ORDER = Comparator.<Problem, String>comparing(
                    problem -> problem.location().path())
            .thenComparingInt(problem -> problem.location().line())
            .thenComparing(Problem::message);

    /** An error means that a page would be wrong; anything less is a warning. */
    public enum Severity {
        ERROR,
        WARNING;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public Problem withHint(String newHint) {
        return new Problem(severity, location, message, newHint);
    }

    public Problem asError() {
        return new Problem(Severity.ERROR, location, message, hint);
    }

    public Problem asWarning() {
        return new Problem(Severity.WARNING, location, message, hint);
    }

    /** The fields that tools are given. */
    public Map<String, Object> toJson() {
        return Json.object(
                "severity",
                severity.label(),
                "path",
                location.path(),
                "line",
                location.line(),
                "message",
                message,
                "hint",
                hint);
    }

    /** {@code path:line: error: message (hint)}. */
    @Override
    public String toString() {
        return location + ": " + severity.label() + ": " + message + (hint.isEmpty() ? "" : " (" + hint + ")");
    }
}
