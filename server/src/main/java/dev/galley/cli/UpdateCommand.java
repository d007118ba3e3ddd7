package dev.galley.cli;

import dev.galley.book.Book;
import dev.galley.scaffold.ScaffoldException;
import dev.galley.scaffold.Update;
import dev.galley.source.Count;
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
final class UpdateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private BookFolder folder = new BookFolder();

    @Option(names = "--force", order = 1, description = "Replace the copies that you changed too, and keep a backup.")
    private boolean force;

    @Mixin
    private OnlyOption only = new OnlyOption();

    UpdateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws UsageException, ScaffoldException {
        BookFolder.Loaded loaded = folder.load(terminal);
        Book book = loaded.book();
        List<Update.Copy> copies = Update.run(book, loaded.reads(), only.in(book), force);
        if (copies.isEmpty()) {
            terminal.say("Nothing to update: no built-in template is copied here. galley init --theme copies them.");
            return Main.DONE;
        }
        copies.forEach(this::report);
        long updated = count(copies, Update.Fate.UPDATED);
        long current = count(copies, Update.Fate.CURRENT);
        terminal.say(Count.of(updated, "template") + " updated, " + current + " already current, "
                + (copies.size() - updated - current) + " left alone.");
        return Main.DONE;
    }

    private void report(Update.Copy copy) {
        String name = terminal.show(copy.file());
        Path backup = copy.backup();
        switch (copy.fate()) {
            case UPDATED ->
                terminal.say("Updated " + name + (backup == null ? "" : "; yours is now " + terminal.show(backup)));
            case CHANGED ->
                terminal.say("Left " + name + " alone: you changed it (--force replaces it, and keeps a backup)");
            case RETIRED -> terminal.say("Left " + name + " alone: this version has no built-in template of that name");
            case CURRENT -> {}
        }
    }

    private static long count(List<Update.Copy> copies, Update.Fate fate) {
        return copies.stream().filter(copy -> copy.fate() == fate).count();
    }
}
