package dev.galley.export.backend;

import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UsageException;
import dev.galley.export.ExportDestination;
import dev.galley.export.Exporter;
import dev.galley.export.OutputFolders;
import dev.galley.site.RenderedSite;
import dev.galley.site.Site;
import dev.galley.site.SiteBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** One {@code build}: exports the site, and then builds the outputs that were asked for. */
public record OutputBuilder(SiteBuilder siteBuilder, Exporter exporter, Path workingFolder, OutputLog log) {
    /**
     * The outcome of a build.
     *
     * @param problems those of the site and of the outputs
     * @param written the file or folder of each output that wrote one
     * @param failed the names of the outputs that failed
     */
    public record Result(Exporter.Result site, List<Problem> problems, List<Path> written, List<String> failed) {}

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
            return new Result(export, export.problems(), List.of(), List.of());
        }
        RenderedSite rendered = site.rendered().orElseThrow();
        try {
            return new OutputRun(this, rendered, export, new OutputFolders(destination, rendered)).build(outputs);
        } catch (IOException e) {
            throw new UsageException("cannot write the outputs to " + destination, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UsageException("the build was interrupted");
        }
    }
}
