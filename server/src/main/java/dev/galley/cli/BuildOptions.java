package dev.galley.cli;

import dev.galley.book.Book;
import dev.galley.book.Selection;
import dev.galley.export.Build;
import dev.galley.export.ExportException;
import dev.galley.site.Site;
import dev.galley.source.Count;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code build} and {@code watch} have in common. */
final class BuildOptions {
    @Mixin
    private DestinationOption destination = new DestinationOption();

    @Option(names = "--keep-going", order = 2, description = "Export despite errors, and mark them in the pages.")
    private boolean keepGoing;

    @Option(names = "--strict", order = 3, description = "Treat warnings as errors.")
    private boolean strict;

    Path destination(Book book, Terminal terminal) {
        return destination.of(book, terminal);
    }

    Build.Result export(Site site, Selection only, Terminal terminal) throws ExportException {
        return new Build(destination(site.book(), terminal), only, strict, keepGoing).run(site, terminal::progress);
    }

    /** The line that says what a build, begun at {@code startNanos}, did. */
    String summary(Build.Result result, Book book, Terminal terminal, long startNanos) {
        Build.Written files = result.files();
        if (files == null) {
            return "Nothing was exported: the book has " + Count.of(result.errors(), "error")
                    + ". --keep-going exports it all the same.";
        }
        return "Exported " + Count.of(result.pages(), "page") + " to " + terminal.show(destination(book, terminal))
                + " in " + TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos) + " ms: "
                + Count.of(files.written(), "file") + " written, " + files.unchanged() + " unchanged, "
                + files.deleted() + " deleted.";
    }
}
