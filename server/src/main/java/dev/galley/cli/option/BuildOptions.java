package dev.galley.cli.option;

import dev.galley.book.Book;
import dev.galley.book.FileSelection;
import dev.galley.cli.terminal.Terminal;
import dev.galley.export.ExportException;
import dev.galley.export.Exporter;
import dev.galley.site.Site;
import dev.galley.support.Plural;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code build} and {@code watch} have in common. */
public final class BuildOptions {
    @Mixin
    private DestinationOption destination = new DestinationOption();

    @Option(names = "--keep-going", order = 2, description = "Export despite errors, and mark them in the pages.")
    private boolean keepGoing;

    @Option(names = "--strict", order = 3, description = "Treat warnings as errors.")
    private boolean strict;

    public Path destination(Book book, Terminal terminal) {
        return destination.of(book, terminal);
    }

    public Exporter.Result export(Site site, FileSelection only, Terminal terminal) throws ExportException {
        return new Exporter(destination(site.book(), terminal), only, strict, keepGoing).run(site, terminal::progress);
    }

    /** The line that says what a build, begun at {@code startNanos}, did. */
    public String summary(Exporter.Result result, Book book, Terminal terminal, long startNanos) {
        Exporter.Written files = result.files();
        if (files == null) {
            return "Nothing was exported: the book has " + Plural.of(result.errors(), "error")
                    + ". --keep-going exports it all the same.";
        }
        return "Exported " + Plural.of(result.pages(), "page") + " to " + terminal.show(destination(book, terminal))
                + " in " + TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos) + " ms: "
                + Plural.of(files.written(), "file") + " written, " + files.unchanged() + " unchanged, "
                + files.deleted() + " deleted.";
    }
}
