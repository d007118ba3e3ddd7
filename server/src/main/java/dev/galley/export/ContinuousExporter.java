package dev.galley.export;

import static java.util.Objects.requireNonNull;

import dev.galley.book.Book;
import dev.galley.diagnostic.ActivityLog;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UsageException;
import dev.galley.site.MissingSources;
import dev.galley.site.RenderedSite;
import dev.galley.site.Site;
import dev.galley.site.SiteBuilder;
import dev.galley.source.DependencySet;
import dev.galley.support.Faults;
import dev.galley.support.Progress;
import dev.galley.watch.BookWatcher;
import dev.galley.watch.ChangeBatch;
import dev.galley.watch.Watcher;
import dev.galley.watch.detect.WatchMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Exports a book again whenever its files change, for {@code galley watch}. Exports run one at a time, and the changes
 * that arrive during an export are combined into the next export. While the book is {@linkplain MissingSources missing},
 * the export is left as it is.
 */
public final class ContinuousExporter implements AutoCloseable {
    /** Deletions are exported once they have paused for this long, because the whole book may be on its way out. */
    private static final long DELETION_PAUSE_MILLIS = 1000;

    private final SiteBuilder siteBuilder;
    private final MissingSources missingSources;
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

    /** What the last export was made from. */
    private DependencySet exported = DependencySet.of(List.of());

    /** The paths that may have changed since the book's files were last refreshed. */
    private final Set<Path> touched = new HashSet<>();

    /** Null until the first export. */
    private @Nullable Book lastBook;

    private Optional<Problem> missing = Optional.empty();

    /** Receives the progress and the outcome of each export. */
    public interface Listener {
        Progress progress(String step);

        /** An export has changed something, or has been refused because of errors. */
        void exported(Exporter.Result result, long startNanos);

        /** An export could not be written. The next change starts another export. */
        void failed(ExportException failure);
    }

    public ContinuousExporter(SiteBuilder siteBuilder, Exporter exporter, Listener listener, ActivityLog log) {
        this.log = log;
        this.siteBuilder = siteBuilder;
        this.missingSources = new MissingSources(siteBuilder);
        this.exporter = exporter;
        this.listener = listener;
    }

    /**
     * Exports once, then goes on in the background, and returns the export's folder. Only the first export throws,
     * because a later failure, such as a full disk, may be temporary.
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

    private void exportOnChange(Watcher activeWatcher) {
        try {
            while (!closed) {
                awaitChanges();
                Faults.guard(() -> exportIfChanged(activeWatcher), fault -> unlessClosed(() -> log.fault(fault)));
            }
        } catch (InterruptedException closing) {
            // Only close() interrupts this thread.
        }
    }

    private void awaitChanges() throws InterruptedException {
        ChangeBatch batch = batches.take();
        while (batch != null) {
            touched.addAll(batch.paths());
            boolean onlyDeletions = batch.paths().stream().noneMatch(Files::exists);
            batch = batches.poll(onlyDeletions ? DELETION_PAUSE_MILLIS : 0, TimeUnit.MILLISECONDS);
        }
    }

    private void exportIfChanged(Watcher activeWatcher) {
        Optional<Problem> before = missing;
        missing = missingSources.find(requireNonNull(lastBook));
        if (missing.isPresent()) {
            if (!missing.equals(before)) {
                log.problem(missing.get());
            }
            lastSucceeded = false;
            return;
        }
        boolean changed = !siteBuilder.tree().refresh(touched).isEmpty();
        touched.clear();
        try {
            // An export that waits for a build to rewrite the classes refreshes their files itself.
            if (changed || before.isPresent() || exported.isStale()) {
                export(activeWatcher);
            }
        } catch (ExportException e) {
            unlessClosed(() -> listener.failed(e));
        }
    }

    private Path export(Watcher activeWatcher) throws ExportException {
        long start = System.nanoTime();
        boolean wasCurrent = lastSucceeded;
        lastSucceeded = false;
        try {
            Site site = siteBuilder.load();
            if (lastBook != null) {
                // An export that finds its folder locked reads no page, and only files that were read are watched.
                site.renderAll(true, listener.progress("Rendering"));
            }
            lastBook = site.book();
            Exporter.Result result = exporter.export(site, listener::progress);
            RenderedSite rendered = site.renderAll(true, Progress.NONE);
            exported = rendered.dependencies();
            siteBuilder.evictUnused(rendered);
            report(result, wasCurrent, start);
            return result.destination();
        } finally {
            activeWatcher.follow(siteBuilder.tree().paths());
        }
    }

    /** A warning is reported only when it first appears. An error is reported after every export until it is fixed. */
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

    /** An export that fails because {@link #close} interrupted it is not reported. */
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
