package dev.galley.export;

import dev.galley.book.FileSelection;
import dev.galley.check.Finding;
import dev.galley.check.SiteChecker;
import dev.galley.diagnostic.Problem;
import dev.galley.site.RenderedSite;
import dev.galley.site.Site;
import dev.galley.support.Progress;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes a loaded site through the remaining phases, and writes it to a folder.
 *
 * @param destination the export's folder; null for the folder that the book's settings name
 * @param only patterns for the part of the book to export; empty for all of it
 * @param strict whether warnings are errors
 * @param keepGoing whether a book with errors is exported all the same
 */
public record Exporter(@Nullable Path destination, List<String> only, boolean strict, boolean keepGoing) {
    /** How many files a build wrote, left as they were, and deleted. */
    public record FileCounts(int written, int unchanged, int deleted) {}

    /**
     * The outcome of a build.
     *
     * @param exported false if errors left the last export untouched
     */
    public record Result(Path destination, List<Problem> problems, int pages, boolean exported, FileCounts files) {}

    /** Renders, links, checks and writes. {@code progress} gives a listener for each long step, by the step's name. */
    public Result export(Site site, Function<String, Progress> progress) throws ExportException {
        Path target = ExportDestination.choose(destination, site.book());
        if (!keepGoing && site.book().hasErrors() && InPlaceExport.isRefused(site.book(), target)) {
            // The errors may have hidden the setting that names the export's folder.
            return new Result(target, site.loadProblems(), 0, false, new FileCounts(0, 0, 0));
        }
        ExportFolder folder = new ExportFolder(ExportDestination.validate(target, site.book()));
        try (ExportTransaction transaction = ExportTransaction.begin(folder, target)) {
            // Every page is rendered even for a partial export, since links, search and the contents span the book.
            RenderedSite rendered = site.renderAll(true, progress.apply("Rendering"));
            ExportScope scope = ExportScope.of(rendered, FileSelection.of(site.book(), only));
            Set<String> paths = scope.pathsToWrite(folder);

            List<Finding> findings = new SiteChecker().check(rendered, paths);
            scope.requireMatches(transaction.previousManifest(), findings);
            NameClashes clashes = transaction.clashesAmong(paths, rendered);
            paths.removeAll(clashes.leftOut());
            List<Problem> problems = merged(scope.problemsAmong(findings), clashes.warnings()).stream()
                    .map(problem -> strict ? problem.strictly() : problem)
                    .toList();
            if (!keepGoing && problems.stream().anyMatch(Problem::isError)) {
                return new Result(target, problems, scope.pageCount(), false, new FileCounts(0, 0, 0));
            }

            Set<String> sourcePaths = new InPlaceExport(rendered, folder).sourcePaths();
            paths.removeAll(sourcePaths);
            ExportPlan plan = transaction.stageChanges(scope, paths, progress.apply("Writing"));
            ExportTransaction.Outcome outcome = transaction.commit(plan, rendered, sourcePaths);
            return new Result(target, merged(problems, outcome.notes()), scope.pageCount(), true, outcome.files());
        }
    }

    private static List<Problem> merged(List<Problem> first, List<Problem> second) {
        return Stream.concat(first.stream(), second.stream())
                .sorted(Problem.ORDER)
                .toList();
    }
}
