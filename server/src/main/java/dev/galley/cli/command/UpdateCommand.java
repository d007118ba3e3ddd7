package dev.galley.cli.command;

import dev.galley.book.Book;
import dev.galley.cli.Main;
import dev.galley.cli.option.BookFolderArgument;
import dev.galley.cli.option.OnlyOption;
import dev.galley.cli.terminal.Terminal;
import dev.galley.cli.terminal.UsageException;
import dev.galley.scaffold.ScaffoldException;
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
    private BookFolderArgument folder = new BookFolderArgument();

    @Option(names = "--force", order = 1, description = "Replace the copies that you changed too, and keep a backup.")
    private boolean force;

    @Mixin
    private OnlyOption only = new OnlyOption();

    public UpdateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws UsageException, ScaffoldException {
        BookFolderArgument.Loaded loaded = folder.load(terminal);
        Book book = loaded.book();
        List<TemplateUpdater.Copy> copies = TemplateUpdater.run(book, loaded.reader(), only.in(book), force);
        if (copies.isEmpty()) {
            terminal.info("Nothing to update: no built-in template is copied here. galley init --theme copies them.");
            return Main.DONE;
        }
        copies.forEach(this::report);
        long updated = count(copies, TemplateUpdater.Fate.UPDATED);
        long current = count(copies, TemplateUpdater.Fate.CURRENT);
        terminal.info(Plural.of(updated, "template") + " updated, " + current + " already current, "
                + (copies.size() - updated - current) + " left alone.");
        return Main.DONE;
    }

    private void report(TemplateUpdater.Copy copy) {
        String name = terminal.show(copy.file());
        Path backup = copy.backup();
        switch (copy.fate()) {
            case UPDATED ->
                terminal.info("Updated " + name + (backup == null ? "" : "; yours is now " + terminal.show(backup)));
            case CHANGED ->
                terminal.info("Left " + name + " alone: you changed it (--force replaces it, and keeps a backup)");
            case RETIRED ->
                terminal.info("Left " + name + " alone: this version has no built-in template of that name");
            case CURRENT -> {}
        }
    }

    private static long count(List<TemplateUpdater.Copy> copies, TemplateUpdater.Fate fate) {
        return copies.stream().filter(copy -> copy.fate() == fate).count();
    }
}
