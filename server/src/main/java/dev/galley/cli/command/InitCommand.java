package dev.galley.cli.command;

import dev.galley.book.Book;
import dev.galley.cli.option.BookParameter;
import dev.galley.cli.option.OnlyOption;
import dev.galley.cli.terminal.ExitCode;
import dev.galley.cli.terminal.Terminal;
import dev.galley.diagnostic.UsageException;
import dev.galley.format.LoadedBook;
import dev.galley.scaffold.BookInitializer;
import dev.galley.support.Plural;
import dev.galley.support.ShellWords;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code galley init}. */
@Command(
        name = "init",
        description = "Starts a book, or creates the chapters that its contents list and that are missing.",
        footer = "%nIt never overwrites a file.%n%nExample:%n  galley init my-book --title \"My Book\"")
public final class InitCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private BookParameter parameter = new BookParameter();

    @Option(names = "--title", order = 1, paramLabel = "TITLE", description = "Default: the folder's name.")
    private @Nullable String title;

    @Option(names = "--theme", order = 2, description = "Copy the built-in templates into templates/, for editing.")
    private boolean theme;

    @Mixin
    private OnlyOption only = new OnlyOption();

    public InitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws UsageException {
        LoadedBook loaded = parameter.loadOrEmpty(terminal);
        String settingsFile = loaded.reader().roots().settingsFile();
        if (!settingsFile.isEmpty() && (!theme || title != null)) {
            throw new UsageException("for a book with " + settingsFile
                    + ", init can only copy the templates, with --theme" + " (to start a book, name a folder)");
        }
        if (!loaded.errors().isEmpty()) {
            return terminal.reportRefusal("created", loaded.errors());
        }
        Book book = loaded.book();
        BookInitializer.InitResult outcome = settingsFile.isEmpty()
                ? BookInitializer.run(book, loaded.reader(), only.selectionIn(book), title, theme)
                : BookInitializer.copyTemplates(book, loaded.reader(), only.selectionIn(book));
        outcome.problems().forEach(terminal::problem);
        outcome.created().forEach(file -> terminal.info("Created " + terminal.displayPath(file)));
        if (outcome.avoidedSrc()) {
            terminal.info("src holds other files, so the book's chapters are in " + terminal.displayPath(outcome.src())
                    + ".");
        }
        if (outcome.adopted()) {
            terminal.info("The Markdown that was already in the folder is the book's chapters.");
        }
        terminal.info(
                outcome.created().isEmpty()
                        ? "Nothing to create."
                        : Plural.of(outcome.created().size(), "file") + " created. To see the book: galley serve "
                                + (parameter.given().toString().isEmpty()
                                        ? ""
                                        : ShellWords.path(parameter.given()) + " ")
                                + "--open");
        return ExitCode.OK;
    }
}
