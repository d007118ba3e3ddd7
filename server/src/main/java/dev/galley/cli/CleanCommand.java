package dev.galley.cli;

import dev.galley.book.Book;
import dev.galley.export.Clean;
import dev.galley.export.ExportException;
import dev.galley.source.Count;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code galley clean}. */
@Command(
        name = "clean",
        description = "Removes the files that Galley exported, and nothing else.",
        footer = "%nExample:%n  galley clean my-book --dry-run")
final class CleanCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private BookFolder folder = new BookFolder();

    @Mixin
    private DestinationOption destination = new DestinationOption();

    @Option(names = "--dry-run", order = 2, description = "List what would be removed, and remove nothing.")
    private boolean dryRun;

    @Option(names = "--outputs", order = 3, description = "Remove the saved outputs of run blocks too.")
    private boolean outputs;

    @Mixin
    private OnlyOption only = new OnlyOption();

    CleanCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws UsageException, ExportException {
        BookFolder.Loaded loaded = folder.load(terminal);
        if (!loaded.settingsErrors().isEmpty()) {
            // They may hide where the export is, and what to keep.
            return terminal.refuse("removed", loaded.settingsErrors());
        }
        Book book = loaded.book();
        AtomicInteger count = new AtomicInteger();
        Clean clean = new Clean(book, only.in(book), dryRun, file -> {
            count.incrementAndGet();
            terminal.say((dryRun ? "Would remove " : "Removed ") + terminal.show(file));
        });
        Path export = destination.of(book, terminal);
        List<Path> kept = clean.export(export);
        if (outputs) {
            clean.savedOutputs();
        }
        kept.forEach(file -> terminal.say("Kept " + terminal.show(file)));
        terminal.say(
                count.get() == 0 && kept.isEmpty()
                        ? "Nothing to remove in " + terminal.show(export) + "."
                        : Count.of(count.get(), "file")
                                + (dryRun ? " would be removed" : " removed")
                                + (kept.isEmpty() ? "." : ", " + kept.size() + " kept by [galley] keep."));
        return Main.DONE;
    }
}
