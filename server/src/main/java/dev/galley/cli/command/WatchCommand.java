package dev.galley.cli.command;

import dev.galley.cli.Main;
import dev.galley.cli.option.BookOptions;
import dev.galley.cli.option.BuildOptions;
import dev.galley.cli.option.WatcherOption;
import dev.galley.cli.terminal.BrowserOpener;
import dev.galley.cli.terminal.StopSignal;
import dev.galley.cli.terminal.Terminal;
import dev.galley.cli.terminal.UsageException;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.export.ExportException;
import dev.galley.serve.folder.WatchedBook;
import dev.galley.site.SiteBuilder;
import dev.galley.watch.Watcher;
import java.io.IOException;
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
    public Integer call() throws UsageException, ExportException {
        SiteBuilder siteBuilder = book.open(terminal);
        Path root = siteBuilder.tree().roots().root();
        // The watcher starts before the first read, so that no change is missed.
        try (StopSignal stop = new StopSignal();
                siteBuilder;
                ContinuousExporter rebuilds = new ContinuousExporter(siteBuilder, build, terminal);
                Watcher watcher =
                        Watcher.start(root, watching.mode(), WatchedBook::isNotSource, rebuilds::add, terminal::info)) {
            Path export = rebuilds.start(watcher::follow);
            terminal.info("Watching " + terminal.show(root) + " for changes. Ctrl-C stops.");
            if (open) {
                BrowserOpener.open(export.resolve("index.html").toUri().toString(), terminal);
            }
            stop.await();
        } catch (IOException e) {
            throw new UsageException("cannot watch the book: " + UnreadableFileException.reason(e)
                    + " (--watcher poll needs no file events)");
        }
        return Main.DONE;
    }
}
