package dev.galley.cli.command;

import dev.galley.book.FileSelection;
import dev.galley.cli.Main;
import dev.galley.cli.option.BookOptions;
import dev.galley.cli.option.BuildOptions;
import dev.galley.cli.option.OnlyOption;
import dev.galley.cli.terminal.Terminal;
import dev.galley.cli.terminal.UsageException;
import dev.galley.export.ExportException;
import dev.galley.export.Exporter;
import dev.galley.site.Site;
import dev.galley.site.SiteBuilder;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code galley build}. */
@Command(
        name = "build",
        description = "Exports the book as a static site.",
        footer = "%nExample:%n  galley build my-book --dest-dir public")
public final class BuildCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private BookOptions book = new BookOptions();

    @Mixin
    private BuildOptions build = new BuildOptions();

    @Mixin
    private OnlyOption only = new OnlyOption();

    public BuildCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws UsageException, ExportException {
        long start = System.nanoTime();
        try (SiteBuilder siteBuilder = book.open(terminal)) {
            Site site = siteBuilder.site();
            FileSelection selection = only.in(site.book());
            siteBuilder.programs().runOnly(selection::covers);
            Exporter.Result result = build.export(site, selection, terminal);
            result.problems().forEach(terminal::problem);
            terminal.info(build.summary(result, site.book(), terminal, start));
            return result.files() == null ? Main.BOOK_HAS_ERRORS : Main.DONE;
        }
    }
}
