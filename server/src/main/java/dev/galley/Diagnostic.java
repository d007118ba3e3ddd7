package dev.galley;

import dev.galley.diagnostic.Problem;
import org.jspecify.annotations.Nullable;

/** Something that is wrong with a book, or advice about it, in words for its author. */
public final class Diagnostic {
    /** How much a diagnostic matters. */
    public enum Severity {
        /** A page would be wrong. */
        ERROR,
        /** A link is dead, or a reader will not see some text as it was written. */
        WARNING,
        /** Advice, such as a setting that Galley does not act on. It never fails a build or a check. */
        NOTE
    }

    private final Problem problem;

    Diagnostic(Problem problem) {
        this.problem = problem;
    }

    /** How much this diagnostic matters. With {@link Galley#strict}, a warning is given as an error. */
    public Severity severity() {
        return switch (problem.severity()) {
            case ERROR -> Severity.ERROR;
            case WARNING -> Severity.WARNING;
            case NOTE -> Severity.NOTE;
        };
    }

    /** The kind that tools count and filter by, such as {@code dead-link}. The manual's page on checking lists them. */
    public String kind() {
        return problem.kind().label();
    }

    /** The file, relative to the book's folder and with forward slashes. For a setting made by a variable, its name. */
    public String path() {
        return problem.location().path();
    }

    /** The line, counted from 1, or 0 if the whole file is meant. */
    public int line() {
        return problem.location().line();
    }

    /** What is wrong, without the file and the line. */
    public String message() {
        return problem.message();
    }

    /** How to fix it; empty if Galley has no advice. */
    public String hint() {
        return problem.hint();
    }

    /** Lines that explain the message, such as the diff of a failed {@code expect}, without a final newline; or empty. */
    public String detail() {
        return problem.detail();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Diagnostic that && problem.equals(that.problem);
    }

    @Override
    public int hashCode() {
        return problem.hashCode();
    }

    /** The form that the command prints: {@code path:line: error: message (hint)}, and the detail indented below. */
    @Override
    public String toString() {
        return problem.toString();
    }
}
