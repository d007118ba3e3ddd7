package dev.galley.cli.command;

import dev.galley.book.Book;
import dev.galley.cli.option.BookParameter;
import dev.galley.cli.option.OnlyOption;
import dev.galley.cli.terminal.ExitCode;
import dev.galley.cli.terminal.Terminal;
import dev.galley.diagnostic.UsageException;
import dev.galley.format.LoadedBook;
import dev.galley.scaffold.TemplateUpdater;
import dev.galley.support.Plural;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code galley update}. */
@Command(
        name = "update",
        description = "Brings the book's copies of the built-in templates up to this version.",
        footer = "%nExample:%n  galley update my-book --force --only templates/page.html")
public final class UpdateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private BookParameter parameter = new BookParameter();

    @Option(names = "--force", order = 1, description = "Replace the copies that you changed too, and keep a backup.")
    private boolean force;

    @Mixin
    private OnlyOption only = new OnlyOption();

    public UpdateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws UsageException {
        LoadedBook loaded = parameter.load("update", terminal);
        Book book = loaded.book();
        List<TemplateUpdater.CopyResult> copies =
                TemplateUpdater.run(book, loaded.reader(), only.selectionIn(book), force);
        if (copies.isEmpty()) {
            terminal.info("Nothing to update: no built-in template is copied here. "
                    + loaded.reader().roots().command("init") + " --theme copies them.");
            return ExitCode.OK;
        }
        copies.forEach(this::report);
        long updated = count(copies, TemplateUpdater.CopyStatus.UPDATED);
        long current = count(copies, TemplateUpdater.CopyStatus.CURRENT);
        terminal.info(Plural.of(updated, "template") + " updated, " + current + " already current, "
                + (copies.size() - updated - current) + " left alone.");
        return ExitCode.OK;
    }

    private void report(TemplateUpdater.CopyResult copy) {
        String name = terminal.displayPath(copy.file());
        Path backup = copy.backup();
        switch (copy.status()) {
            case UPDATED ->
                terminal.info(
                        "Updated " + name + (backup == null ? "" : "; yours is now " + terminal.displayPath(backup)));
            case EDITED ->
                terminal.info("Left " + name + " alone: you changed it (--force replaces it, and keeps a backup)");
            case RETIRED ->
                terminal.info("Left " + name + " alone: this version has no built-in template of that name");
            case CURRENT -> {}
        }
    }

    private static long count(List<TemplateUpdater.CopyResult> copies, TemplateUpdater.CopyStatus status) {
        return copies.stream().filter(copy -> copy.status() == status).count();
    }
}
