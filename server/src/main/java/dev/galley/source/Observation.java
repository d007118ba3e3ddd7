package dev.galley.source;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The result of one query at one path. All readers share it until the tree finds it changed, or drops it. */
final class Observation<T> implements Dependency {
    private final Path path;
    private final FileQuery<T> query;
    private final ReadableRoots roots;
    private final AtomicLong invalidations;

    private @Nullable Snapshot<T> snapshot;
    private volatile boolean stale;

    private record Snapshot<T>(Path real, T value) {}

    /** @param invalidations the count of the whole tree, which rises when this observation goes stale */
    Observation(Path path, FileQuery<T> query, ReadableRoots roots, AtomicLong invalidations) {
        this.path = path;
        this.query = query;
        this.roots = roots;
        this.invalidations = invalidations;
    }

    ReadableRoots roots() {
        return roots;
    }

    Path path() {
        return path;
    }

    /**
     * Evaluates the query on the first call. The tree indexes this observation before the evaluation, under its link
     * target too, and {@link #recheck} waits for the evaluation to end, so no change can be missed between the two.
     */
    synchronized T value(Consumer<Path> onLinkTarget) {
        if (snapshot == null) {
            FileStatus status = FileStatus.of(path, roots);
            // The index is by text. On Windows, paths that differ in letter case are equal but have different texts.
            if (!status.real().toString().equals(path.toString()) && status.kind() != FileStatus.Kind.OUT_OF_BOUNDS) {
                onLinkTarget.accept(status.real());
            }
            snapshot = new Snapshot<>(status.real(), query.evaluate().apply(status));
        }
        return snapshot.value();
    }

    /** Evaluates the query again, and returns whether this call found the result changed. */
    synchronized boolean recheck() {
        if (snapshot == null || stale) {
            return false;
        }
        FileStatus status = FileStatus.of(path, roots);
        if (status.real().equals(snapshot.real())
                && query.evaluate().apply(status).equals(snapshot.value())) {
            return false;
        }
        invalidate();
        return true;
    }

    void invalidate() {
        stale = true;
        invalidations.incrementAndGet();
    }

    @Override
    public boolean isStale() {
        return stale;
    }
}
