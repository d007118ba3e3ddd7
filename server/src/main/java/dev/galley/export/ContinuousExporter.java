package dev.galley.export;

import dev.galley.diagnostic.ActivityLog;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UsageException;
import dev.galley.site.Site;
import dev.galley.site.SiteBuilder;
import dev.galley.support.Faults;
import dev.galley.support.Progress;
import dev.galley.watch.BookWatcher;
import dev.galley.watch.ChangeBatch;
import dev.galley.watch.Watcher;
import dev.galley.watch.detect.WatchMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Exports a book again whenever its files change, for {@code galley watch}. Exports run one at a time, and the changes
 * that arrive during one go into the next together.
 */
public final class ContinuousExporter implements AutoCloseable {
    private final SiteBuilder siteBuilder;
    private final Exporter exporter;
    private final Listener listener;
    private final ActivityLog log;
    private final BlockingQueue<ChangeBatch> batches = new LinkedBlockingQueue<>();
    private volatile boolean closed;
    private @Nullable Watcher watcher;
    private @Nullable Thread thread;

    /** The problems of the last export, by {@link Problem#keyWithoutLine}. */
    private Set<String> reported = Set.of();

    private boolean lastSucceeded;

    /** Hears what becomes of the exports. */
    public interface Listener {
        Progress progress(String step);

        /** An export has changed something, or has been refused because of errors. */
        void exported(Exporter.Result result, long startNanos);

        /** An export could not be written. The next change starts another. */
        void failed(ExportException failure);
    }

    public ContinuousExporter(SiteBuilder siteBuilder, Exporter exporter, Listener listener, ActivityLog log) {
        this.log = log;
        this.siteBuilder = siteBuilder;
        this.exporter = exporter;
        this.listener = listener;
    }

    /**
     * Exports once, then goes on in the background, and returns the export's folder. Only the first export throws,
     * because a later failure, such as a full disk, may pass.
     */
    public Path start(WatchMode mode) throws UsageException {
        // The watcher starts before the first read, so that no change is missed.
        Watcher started = BookWatcher.start(siteBuilder.tree().roots().root(), mode, batches::add, log);
        watcher = started;
        Path destination = export(started);
        thread = new Thread(() -> exportOnChange(started), "galley-export");
        thread.start();
        return destination;
    }

    private void exportOnChange(Watcher files) {
        try {
            while (!closed) {
                List<Path> touched = awaitChanges();
                Faults.guard(() -> exportIfChanged(touched, files), fault -> unlessClosed(() -> log.fault(fault)));
            }
        } catch (InterruptedException closing) {
            // Closing is what interrupts this thread.
        }
    }

    private List<Path> awaitChanges() throws InterruptedException {
        List<ChangeBatch> due = new ArrayList<>(List.of(batches.take()));
        batches.drainTo(due);
        return due.stream().flatMap(batch -> batch.paths().stream()).toList();
    }

    private void exportIfChanged(List<Path> touched, Watcher files) {
        try {
            if (!siteBuilder.tree().refresh(touched).isEmpty()) {
                export(files);
            }
        } catch (ExportException e) {
            unlessClosed(() -> listener.failed(e));
        }
    }

    private Path export(Watcher files) throws ExportException {
        long start = System.nanoTime();
        boolean wasCurrent = lastSucceeded;
        lastSucceeded = false;
        try {
            Site site = siteBuilder.load();
            Exporter.Result result = exporter.export(site, listener::progress);
            siteBuilder.evictUnused(site.renderAll(true, Progress.NONE));
            report(result, wasCurrent, start);
            return result.destination();
        } finally {
            files.follow(siteBuilder.tree().paths());
        }
    }

    /** A warning is reported when it appears, and an error for as long as it is there. */
    private void report(Exporter.Result result, boolean wasCurrent, long startNanos) {
        result.problems().stream()
                .filter(problem -> problem.isError() || !reported.contains(problem.keyWithoutLine()))
                .forEach(log::problem);
        reported = result.problems().stream().map(Problem::keyWithoutLine).collect(Collectors.toSet());
        lastSucceeded = result.exported();
        if (!wasCurrent
                || !result.exported()
                || result.files().written() + result.files().deleted() > 0) {
            listener.exported(result, startNanos);
        }
    }

    /** An export that closing has cut short is no failure. */
    private void unlessClosed(Runnable report) {
        if (!closed) {
            report.run();
        }
    }

    /** Waits for an export in progress to finish, or to clear away what it has staged. */
    @Override
    public void close() {
        closed = true;
        if (watcher != null) {
            watcher.close();
        }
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
