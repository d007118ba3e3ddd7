package dev.galley.preprocess;

import static java.util.Objects.requireNonNull;

import dev.galley.diagnostic.Problem;
import dev.galley.run.store.OutputsFile;
import dev.galley.source.ReadableRoots;
import dev.galley.support.DaemonThreads;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Saves preprocessors' results. Each file is written at once the first time, which is the only time in a build. After
 * that it is written in the background, so that a preview pushes an edit first. Thread-safe.
 */
final class SavedResultsWriter {
    /** Leaves the CPU to the push and the browser, and lets one write serve a burst of edits. */
    private static final long DELAY_MILLIS = 200;

    private final ReadableRoots roots;
    private final Map<Path, SavedResults> pending = new ConcurrentHashMap<>();

    /** The problems of each file's latest write. */
    private final Map<Path, List<Problem>> problems = new ConcurrentHashMap<>();

    SavedResultsWriter(ReadableRoots roots) {
        this.roots = roots;
    }

    /** Returns the problems of the latest write of the file that has ended. */
    List<Problem> save(Path file, SavedResults results) {
        boolean isScheduled = pending.put(file, results) != null;
        if (!problems.containsKey(file)) {
            flush();
        } else if (!isScheduled) {
            DaemonThreads.start("save", () -> {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(DELAY_MILLIS));
                flush();
            });
        }
        return problems.getOrDefault(file, List.of());
    }

    /** Writes all that is pending. The lock keeps older results from being written after newer ones. */
    synchronized void flush() {
        for (Path file : List.copyOf(pending.keySet())) {
            SavedResults results = requireNonNull(pending.remove(file));
            problems.put(file, SavedResultsFile.save(new OutputsFile(roots, file, roots.root()), results));
        }
    }
}
