package dev.galley.cli.command;

import dev.galley.book.Book;
import dev.galley.cli.option.BookParameter;
import dev.galley.cli.option.DestinationOption;
import dev.galley.cli.option.OnlyOption;
import dev.galley.cli.terminal.ExitCode;
import dev.galley.cli.terminal.Terminal;
import dev.galley.diagnostic.UsageException;
import dev.galley.export.ExportCleaner;
import dev.galley.export.ExportDestination;
import dev.galley.format.LoadedBook;
import dev.galley.support.Plural;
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
public final class CleanCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private BookParameter parameter = new BookParameter();

    @Mixin
    private DestinationOption destination = new DestinationOption();

    @Option(names = "--dry-run", order = 2, description = "List what would be removed, and remove nothing.")
    private boolean dryRun;

    @Option(
            names = "--outputs",
            order = 3,
            description = "Remove the saved outputs of run blocks and preprocessors too.")
    private boolean outputs;

    @Mixin
    private OnlyOption only = new OnlyOption();

    public CleanCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws UsageException {
        LoadedBook loaded = parameter.load("clean", terminal);
        if (!loaded.settingsErrors().isEmpty()) {
            // With errors in the settings, the export's folder and the files to keep are not known for sure.
            return terminal.reportRefusal("removed", loaded.settingsErrors());
        }
        Book book = loaded.book();
        AtomicInteger count = new AtomicInteger();
        ExportCleaner clean = new ExportCleaner(book, loaded.reader(), only.selectionIn(book), dryRun, file -> {
            count.incrementAndGet();
            terminal.info((dryRun ? "Would remove " : "Removed ") + terminal.displayPath(file));
        });
        Path export = ExportDestination.choose(destination.absolute(terminal), book);
        List<Path> kept = clean.removeExport(export);
        if (outputs) {
            clean.removeSavedOutputs();
        }
        kept.forEach(file -> terminal.info("Kept " + terminal.displayPath(file)));
        terminal.info(
                count.get() == 0 && kept.isEmpty()
                        ? "Nothing to remove in " + terminal.displayPath(export) + "."
                        : Plural.of(count.get(), "file")
                                + (dryRun ? " would be removed" : " removed")
                                + (kept.isEmpty() ? "." : ", " + kept.size() + " kept by [galley] keep."));
        return ExitCode.OK;
    }
}
