package dev.galley.cli;

import dev.galley.book.Selection;
import dev.galley.export.Build;
import dev.galley.export.ExportException;
import dev.galley.site.Press;
import dev.galley.site.Site;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code galley build}. */
@Command(
        name = "build",
        description = "Exports the book as a static site.",
        footer = "%nExample:%n  galley build my-book --dest-dir public")
final class BuildCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private BookOptions book = new BookOptions();

    @Mixin
    private BuildOptions build = new BuildOptions();

    @Mixin
    private OnlyOption only = new OnlyOption();

    BuildCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws UsageException, ExportException {
        long start = System.nanoTime();
        try (Press press = book.open(terminal)) {
            Site site = press.site();
            Selection selection = only.in(site.book());
            press.programs().runOnly(selection::covers);
            Build.Result result = build.export(site, selection, terminal);
            result.problems().forEach(terminal::problem);
            terminal.say(build.summary(result, site.book(), terminal, start));
            return result.files() == null ? Main.BOOK_HAS_ERRORS : Main.DONE;
        }
    }
}
