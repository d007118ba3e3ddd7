package dev.galley.export;

import dev.galley.book.FileSelection;
import dev.galley.check.Finding;
import dev.galley.diagnostic.Problem;
import dev.galley.site.Site;
import dev.galley.support.Progress;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a site is exported to a folder.
 *
 * @param strict whether warnings are errors
 * @param keepGoing whether a book with errors is exported all the same
 */
public record Exporter(Path destination, FileSelection only, boolean strict, boolean keepGoing) {

    /** How many files a build wrote, left as they were, and deleted. */
    public record Written(int written, int unchanged, int deleted) {}

    /**
     * What came of a build.
     *
     * @param files null if errors left the last export untouched
     */
    public record Result(
            List<Problem> problems, int pages, @Nullable Written files) {
        public long errors() {
            return problems.stream().filter(Problem::isError).count();
        }
    }

    /** {@code progress} is asked for a follower of each long step, by its name. */
    public Result run(Site site, Function<String, Progress> progress) throws ExportException {
        ExportFolder folder = new ExportFolder(ExportDestination.check(destination, site.book()));
        try (ExportTransaction export = new ExportTransaction(folder, destination)) {
            ExportScope scope = new ExportScope(site, only, progress.apply("Rendering"));
            export.stage(scope, progress.apply("Writing"));
            List<Problem> problems = scope.findings().stream()
                    .map(Finding::problem)
                    .map(problem -> strict ? problem.asError() : problem)
                    .toList();
            boolean refused = !keepGoing && problems.stream().anyMatch(Problem::isError);
            return new Result(problems, scope.pageCount(), refused ? null : export.commit());
        }
    }
}
