package dev.galley.cli.command;

import dev.galley.support.Plural;
import java.util.concurrent.TimeUnit;

/** The last line that {@code build} prints, and that {@code watch} prints after each export. */
final class BuildSummary {
    private BuildSummary() {}

    static String refused(long errors) {
        return "Nothing was exported: the book has " + Plural.of(errors, "error")
                + ". --keep-going exports it all the same.";
    }

    static String exported(int pages, String destination, long startNanos, int written, int unchanged, int deleted) {
        long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
        return "Exported " + Plural.of(pages, "page") + " to " + destination + " in " + millis + " ms: "
                + Plural.of(written, "file") + " written, " + unchanged + " unchanged, " + deleted + " deleted.";
    }
}
