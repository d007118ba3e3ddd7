package dev.galley.cli.command;

import dev.galley.cli.option.BookOptions;
import dev.galley.cli.option.BuildOptions;
import dev.galley.cli.option.WatcherOption;
import dev.galley.cli.terminal.BrowserOpener;
import dev.galley.cli.terminal.ExitCode;
import dev.galley.cli.terminal.StopSignal;
import dev.galley.cli.terminal.Terminal;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UsageException;
import dev.galley.export.ContinuousExporter;
import dev.galley.export.ExportException;
import dev.galley.export.Exporter;
import dev.galley.site.SiteBuilder;
import dev.galley.support.Progress;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code galley watch}. */
@Command(
        name = "watch",
        description = "Exports the book, and again whenever its files change.",
        footer = "%nExample:%n  galley watch my-book --dest-dir public")
public final class WatchCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private BookOptions book = new BookOptions();

    @Mixin
    private BuildOptions build = new BuildOptions();

    @Option(
            names = {"-o", "--open"},
            order = 4,
            description = "Open the export in a browser.")
    private boolean open;

    @Mixin
    private WatcherOption watching = new WatcherOption();

    public WatchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws UsageException {
        try (StopSignal stop = new StopSignal();
                SiteBuilder siteBuilder = book.open(terminal);
                ContinuousExporter exports = new ContinuousExporter(
                        siteBuilder, build.exporter(terminal), new Printer(terminal), terminal)) {
            Path export = exports.start(watching.mode());
            terminal.info("Watching "
                    + terminal.displayPath(siteBuilder.tree().roots().root()) + " for changes. Ctrl-C stops.");
            if (open) {
                BrowserOpener.open(export.resolve("index.html").toUri().toString(), terminal);
            }
            stop.await();
        }
        return ExitCode.OK;
    }

    private record Printer(Terminal terminal) implements ContinuousExporter.Listener {
        @Override
        public Progress progress(String step) {
            return terminal.progress(step);
        }

        @Override
        public void exported(Exporter.Result result, long startNanos) {
            Exporter.FileCounts files = result.files();
            terminal.info(
                    result.exported()
                            ? BuildSummary.exported(
                                    result.pages(),
                                    terminal.displayPath(result.destination()),
                                    startNanos,
                                    files.written(),
                                    files.unchanged(),
                                    files.deleted())
                            : BuildSummary.refused(result.problems().stream()
                                    .filter(Problem::isError)
                                    .count()));
        }

        @Override
        public void failed(ExportException failure) {
            terminal.printError(String.valueOf(failure.getMessage()));
        }
    }
}
