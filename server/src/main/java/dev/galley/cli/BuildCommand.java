package dev.galley.cli;

import dev.galley.export.Export;
import dev.galley.export.ExportException;
import dev.galley.site.Site;
import dev.galley.site.Survey;
import dev.galley.source.Count;
import dev.galley.source.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code galley build}. */
@Command(
        name = "build",
        description = "Exports the book as a static site.",
        footer = "%nExample:%n  galley build my-book --dest-dir public")
final class BuildCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private BookOptions book = new BookOptions();

    @Option(
            names = {"-d", "--dest-dir"},
            order = 1,
            paramLabel = "OUT",
            description = "Where to write the site. Default: build.build-dir, else book/ in the book's folder.")
    private @Nullable Path destination;

    @Option(names = "--keep-going", order = 2, description = "Export despite errors, and mark them in the pages.")
    private boolean keepGoing;

    @Option(names = "--strict", order = 3, description = "Treat warnings as errors.")
    private boolean strict;

    BuildCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws UsageException, ExportException {
        long start = System.nanoTime();
        Site site = book.open(terminal).site();
        Path folder = destination == null ? site.book().settings().buildDir() : terminal.resolve(destination);
        try (Export export = new Export(site, folder)) {
            Survey survey = site.survey(true, terminal.progress("Rendering"));
            export.stage(survey.paths(), terminal.progress("Writing"));
            List<Problem> problems = site.findings().stream()
                    .map(finding -> strict ? finding.problem().asError() : finding.problem())
                    .toList();
            problems.forEach(terminal::problem);
            long errors = problems.stream().filter(Problem::isError).count();
            if (errors > 0 && !keepGoing) {
                terminal.say("Nothing was exported: the book has " + Count.of(errors, "error")
                        + ". --keep-going exports it all the same.");
                return Main.BOOK_HAS_ERRORS;
            }
            Export.Outcome outcome = export.commit();
            terminal.say("Exported " + Count.of(survey.pageCount(), "page") + " to " + terminal.show(folder) + " in "
                    + TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) + " ms: "
                    + Count.of(outcome.written(), "file")
                    + " written, " + outcome.unchanged() + " unchanged, " + outcome.deleted() + " deleted.");
            return Main.DONE;
        }
    }
}
