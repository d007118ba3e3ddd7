package dev.galley.cli.command;

import dev.galley.book.FileSelection;
import dev.galley.cli.option.BuildOptions;
import dev.galley.cli.terminal.Terminal;
import dev.galley.diagnostic.Problem;
import dev.galley.export.ExportException;
import dev.galley.export.Exporter;
import dev.galley.site.Site;
import dev.galley.site.SiteBuilder;
import dev.galley.watch.ChangeBatch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The builds of {@code watch}, one at a time. The changes that come during one go into the next together. */
final class ContinuousExporter implements AutoCloseable {
    private final SiteBuilder siteBuilder;
    private final BuildOptions build;
    private final Terminal terminal;
    private final BlockingQueue<ChangeBatch> batches = new LinkedBlockingQueue<>();

    private volatile boolean closed;
    private @Nullable Thread thread;

    /** The press keeps track of a file only for as long as a site that has read it is held. */
    private @Nullable Site site;

    private Set<String> reported = Set.of();
    private boolean current;

    ContinuousExporter(SiteBuilder siteBuilder, BuildOptions build, Terminal terminal) {
        this.siteBuilder = siteBuilder;
        this.build = build;
        this.terminal = terminal;
    }

    void add(ChangeBatch batch) {
        batches.add(batch);
    }

    /**
     * Builds once, then goes on in the background, and returns the export's folder. Only this first build throws: a
     * later failure, such as a full disk, may pass.
     *
     * @param follow told, after each build, of every path that the site depends on
     */
    Path start(Consumer<Set<Path>> follow) throws ExportException {
        Path folder = export();
        follow.accept(siteBuilder.tree().paths());
        thread = new Thread(() -> run(follow), "galley-export");
        thread.start();
        return folder;
    }

    private void run(Consumer<Set<Path>> follow) {
        while (!closed) {
            try {
                if (!siteBuilder.tree().refresh(next()).isEmpty()) {
                    try {
                        export();
                    } finally {
                        follow.accept(siteBuilder.tree().paths());
                    }
                }
            } catch (InterruptedException e) {
                return;
            } catch (ExportException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
                report(e);
            }
        }
    }

    private List<Path> next() throws InterruptedException {
        List<ChangeBatch> due = new ArrayList<>(List.of(batches.take()));
        batches.drainTo(due);
        return due.stream().flatMap(batch -> batch.paths().stream()).toList();
    }

    /** A warning is printed when it appears, and an error for as long as it is there. */
    private Path export() throws ExportException {
        long start = System.nanoTime();
        boolean wasCurrent = current;
        current = false;
        site = siteBuilder.site();
        Exporter.Result result = build.export(site, FileSelection.of(site.book(), List.of()), terminal);
        result.problems().stream()
                .filter(problem -> problem.isError() || !reported.contains(withoutLine(problem)))
                .forEach(terminal::problem);
        reported =
                result.problems().stream().map(ContinuousExporter::withoutLine).collect(Collectors.toSet());
        Exporter.Written files = result.files();
        current = files != null;
        if (!wasCurrent || files == null || files.written() + files.deleted() > 0) {
            terminal.info(build.summary(result, site.book(), terminal, start));
        }
        return build.destination(site.book(), terminal);
    }

    /** So that typing above a problem does not report it again. */
    private static String withoutLine(Problem problem) {
        return problem.location().path() + ": " + problem.message();
    }

    /** A build that closing has cut short is no failure. */
    private void report(Throwable failure) {
        if (closed) {
            return;
        }
        if (failure instanceof ExportException) {
            terminal.fail(String.valueOf(failure.getMessage()));
        } else {
            terminal.fault(failure);
        }
    }

    /** Waits for a build in progress to finish, or to clear away what it has staged. */
    @Override
    public void close() {
        closed = true;
        if (thread != null) {
            thread.interrupt();
            try {
                thread.join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
