package dev.galley.export.backend;

import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UsageException;
import dev.galley.export.ExportDestination;
import dev.galley.export.Exporter;
import dev.galley.site.Site;
import dev.galley.site.SiteBuilder;
import java.nio.file.Path;
import java.util.List;

/** One {@code build}: exports the site, and then builds the outputs that were asked for. */
public record OutputBuilder(SiteBuilder siteBuilder, Exporter exporter, Path workingFolder, OutputLog log) {
    /**
     * The outcome of a build.
     *
     * @param problems those of the site and of the outputs
     * @param failed the names of the outputs that failed
     */
    public record Result(Exporter.Result site, List<Problem> problems, List<String> failed) {}

    public Result build(List<String> names) throws UsageException {
        if (!names.isEmpty() && !exporter.only().isEmpty()) {
            throw new UsageException("--output builds the whole book, so it cannot be combined with --only");
        }
        Site site = siteBuilder.load();
        Path destination = ExportDestination.choose(exporter.destination(), site.book());
        // Errors in the settings may hide a table, and the user should hear of those errors and not of an unknown name.
        List<PlannedOutput> outputs = names.isEmpty() || (site.book().hasErrors() && !exporter.keepGoing())
                ? List.of()
                : new OutputPlanner(site.book(), siteBuilder.options(), destination, workingFolder).plan(names);
        Exporter.Result export = exporter.export(site, log.progress());
        if (outputs.isEmpty() || !export.exported()) {
            return new Result(export, export.problems(), List.of());
        }
        OutputRun run = new OutputRun(this, site.rendered().orElseThrow(), export);
        try {
            List<String> failed = run.build(outputs);
            return new Result(export, run.problems(), failed);
        } catch (UsageException e) {
            // No result will carry the problems, which may say where a replaced file of the user's is kept.
            run.problems().forEach(log.activity()::problem);
            throw e;
        }
    }
}
