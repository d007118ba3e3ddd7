package dev.galley.cli;

import dev.galley.export.ExportException;
import dev.galley.serve.LiveBook;
import dev.galley.site.Press;
import dev.galley.source.UnreadableException;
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
final class WatchCommand implements Callable<Integer> {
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

    WatchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws UsageException, ExportException {
        Press press = book.open(terminal);
        Path root = press.tree().bounds().root();
        // The watcher starts before the first read, so that no change is missed.
        try (StopSignal stop = new StopSignal();
                press;
                Rebuilds rebuilds = new Rebuilds(press, build, terminal);
                Watcher watcher =
                        Watcher.start(root, watching.mode(), LiveBook::isNotSource, rebuilds::add, terminal::say)) {
            Path export = rebuilds.start(watcher::follow);
            terminal.say("Watching " + terminal.show(root) + " for changes. Ctrl-C stops.");
            if (open) {
                Browser.open(export.resolve("index.html").toUri().toString(), terminal);
            }
            stop.await();
        } catch (IOException e) {
            throw new UsageException("cannot watch the book: " + UnreadableException.reason(e)
                    + " (--watcher poll needs no file events)");
        }
        return Main.DONE;
    }
}
