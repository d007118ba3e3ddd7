package dev.galley.export.verify;

import dev.galley.book.FileSelection;
import dev.galley.check.Finding;
import dev.galley.check.SiteChecker;
import dev.galley.diagnostic.Problem;
import dev.galley.export.ExportDestination;
import dev.galley.export.ExportException;
import dev.galley.export.ExportFolder;
import dev.galley.export.ExportManifest;
import dev.galley.export.ExportScope;
import dev.galley.export.InPlaceExport;
import dev.galley.site.RenderedSite;
import dev.galley.site.Site;
import dev.galley.support.Progress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Everything that is wrong with a book and its export, as far as that can be told without running its code. */
public record BookCheck(int pages, List<Problem> problems, ExportState export) {
    /** How the export compares with the book. */
    public enum ExportState {
        /** There is no export, which is not a problem. */
        NONE,
        CURRENT,
        STALE,
        /** The export is current in everything that could be compared without running code. */
        UNSURE
    }

    /**
     * Takes a loaded site through every phase but the write phase.
     *
     * @param destination the export's folder; null for the folder that the book's settings name
     * @param strict whether every warning is an error, except those that only say what was not run
     */
    public static BookCheck run(
            Site site, List<String> only, @Nullable Path destination, boolean strict, Progress rendering)
            throws ExportException {
        ExportFolder folder =
                new ExportFolder(ExportDestination.realPath(ExportDestination.choose(destination, site.book())));
        ExportManifest manifest = ExportManifest.read(folder.real());
        RenderedSite rendered = site.renderAll(true, rendering);
        ExportScope scope = ExportScope.of(rendered, FileSelection.of(site.book(), only));
        List<Finding> findings = new SiteChecker().check(rendered, scope.paths());
        scope.requireMatches(manifest, findings);

        UnexecutedCode unexecuted = UnexecutedCode.in(rendered, manifest);
        List<Problem> problems = new ArrayList<>(scope.problemsAmong(findings));
        problems.replaceAll(problem -> unexecuted.downgradeIfUncertain(problem, site));
        ExportState state = ExportState.NONE;
        if (folder.has(ExportManifest.NAME)) {
            List<Problem> stale = new ExportComparison(scope, unexecuted, folder, manifest).problems();
            problems.addAll(stale);
            state = !stale.isEmpty() || problems.stream().anyMatch(BookCheck::disprovesOutput)
                    ? ExportState.STALE
                    : unexecuted.isEmpty() ? ExportState.CURRENT : ExportState.UNSURE;
        } else {
            new InPlaceExport(rendered, folder).foreignPagesNote().ifPresent(problems::add);
        }
        problems.replaceAll(problem -> strict && problem.kind() != Problem.Kind.NOT_RUN ? problem.strictly() : problem);
        return new BookCheck(scope.pageCount(), List.copyOf(problems), state);
    }

    /** Whether the problem is a saved output that is known to be wrong, and not merely one that cannot be vouched for. */
    private static boolean disprovesOutput(Problem problem) {
        return problem.kind() == Problem.Kind.OUTDATED_OUTPUT || problem.kind() == Problem.Kind.FAILED_EXAMPLE;
    }

    /** Whether there is no error, no saved failure, and nothing that leads a reader nowhere, such as a dead link. */
    public boolean passed() {
        return problems.stream()
                .noneMatch(problem -> problem.isError()
                        || problem.kind().leadsNowhere()
                        || problem.kind() == Problem.Kind.FAILED_EXAMPLE);
    }

    /** How many errors and warnings there are of each kind that occurs. */
    public Map<Problem.Kind, Integer> counts() {
        Map<Problem.Kind, Integer> counts = new EnumMap<>(Problem.Kind.class);
        problems.stream()
                .filter(problem -> !problem.isNote())
                .forEach(problem -> counts.merge(problem.kind(), 1, Integer::sum));
        return counts;
    }
}
