package dev.galley.cli.command;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.galley.Diagnostic;
import dev.galley.diagnostic.Problem;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A problem as the reports for programs give it. The manual promises every field of its JSON. */
record ReportedProblem(
        String severity,
        String kind,
        String path,
        int line,
        String message,
        String hint,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String detail) {
    static ReportedProblem of(Diagnostic found) {
        return new ReportedProblem(
                found.severity().name().toLowerCase(Locale.ROOT),
                found.kind(),
                found.path(),
                found.line(),
                found.message(),
                found.hint(),
                found.detail().isEmpty() ? null : found.detail());
    }

    static ReportedProblem of(Problem found) {
        return new ReportedProblem(
                found.severity().label(),
                found.kind().label(),
                found.location().path(),
                found.location().line(),
                found.message(),
                found.hint(),
                found.detail().isEmpty() ? null : found.detail());
    }

    static long count(List<ReportedProblem> problems, Problem.Severity severity) {
        return problems.stream().filter(problem -> problem.is(severity)).count();
    }

    static List<ReportedProblem> notes(List<ReportedProblem> problems) {
        return problems.stream()
                .filter(problem -> problem.is(Problem.Severity.NOTE))
                .toList();
    }

    static List<ReportedProblem> withoutNotes(List<ReportedProblem> problems) {
        return problems.stream()
                .filter(problem -> !problem.is(Problem.Severity.NOTE))
                .toList();
    }

    boolean is(Problem.Severity wanted) {
        return severity.equals(wanted.label());
    }
}
