package dev.galley.export.verify;

import dev.galley.book.FileSelection;
import dev.galley.diagnostic.Problem;
import dev.galley.export.ExportDestination;
import dev.galley.export.ExportException;
import dev.galley.export.ExportFolder;
import dev.galley.export.ExportManifest;
import dev.galley.export.ExportScope;
import dev.galley.site.Site;
import dev.galley.site.content.Bundles;
import dev.galley.site.resource.Origin;
import dev.galley.support.Progress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Everything that is wrong with a book and its export, as far as that can be told without running its code. */
public record BookCheck(int pages, List<Problem> problems, ExportState export) {
    /** How the export compares with the book. */
    public enum ExportState {
        /** There is no export, which is no fault. */
        NONE,
        CURRENT,
        STALE,
        /** It is current in all that could be compared without running code. */
        UNSURE;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Writes nothing. With {@code strict}, every warning is an error, but those that only say what was not run. */
    public static BookCheck of(Site site, FileSelection only, Path destination, boolean strict, Progress rendering)
            throws ExportException {
        ExportFolder folder = new ExportFolder(ExportDestination.real(destination));
        ExportManifest manifest = ExportManifest.read(folder.real());
        ExportScope scope = new ExportScope(site, only, rendering);
        scope.requireMatches(manifest);
        // A template may fail on one page alone, and does so when that page is asked for.
        List.copyOf(scope.paths()).parallelStream()
                .filter(path -> scope.origins().get(path) instanceof Origin.Rendered)
                .forEach(site::find);

        UnexecutedCode unexecuted = UnexecutedCode.in(scope);
        Set<String> sitePaths = site.survey(true, rendering).paths();
        Set<String> made = manifest.files().stream()
                .filter(path -> !sitePaths.contains(path) && !path.startsWith(Bundles.FOLDER))
                .collect(Collectors.toSet());
        List<Problem> problems = new ArrayList<>();
        scope.findings().forEach(finding -> problems.add(unexecuted.weigh(finding.problem(), made)));

        ExportState state = ExportState.NONE;
        if (folder.has(ExportManifest.NAME)) {
            List<Problem> stale = new ExportComparison(scope, unexecuted, folder, manifest).problems();
            problems.addAll(stale);
            state = !stale.isEmpty()
                    ? ExportState.STALE
                    : unexecuted.isNothing() ? ExportState.CURRENT : ExportState.UNSURE;
        }
        problems.replaceAll(problem -> strict && problem.kind() != Problem.Kind.NOT_RUN ? problem.asError() : problem);
        return new BookCheck(scope.pageCount(), List.copyOf(problems), state);
    }

    /** Whether there is no error, and nothing that leads a reader nowhere. */
    public boolean passed() {
        return problems.stream()
                .noneMatch(problem -> problem.isError() || problem.kind().leadsNowhere());
    }

    public long errors() {
        return problems.stream().filter(Problem::isError).count();
    }

    public long warnings() {
        return problems.size() - errors();
    }

    /** How many problems there are of each kind that occurs. */
    public Map<Problem.Kind, Integer> counts() {
        Map<Problem.Kind, Integer> counts = new EnumMap<>(Problem.Kind.class);
        problems.forEach(problem -> counts.merge(problem.kind(), 1, Integer::sum));
        return counts;
    }
}
