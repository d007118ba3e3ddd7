package dev.galley.source;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One aspect of one path as it was first seen. Everyone who asks shares it until the tree finds it changed. */
final class Observation<T> implements Dependency {
    private final Path path;
    private final FileQuery<T> query;
    private final ReadableRoots roots;

    private @Nullable Seen<T> seen;
    private volatile boolean changed;

    private record Seen<T>(Path real, T value) {}

    Observation(Path path, FileQuery<T> query, ReadableRoots roots) {
        this.path = path;
        this.query = query;
        this.roots = roots;
    }

    Path path() {
        return path;
    }

    /**
     * Looks on the first call. The tree lists this observation before the look, under its link target too, and
     * {@link #recheck} waits for the look to end, so no change can slip between the two.
     */
    synchronized T value(Consumer<Path> onLinkTarget) {
        if (seen == null) {
            FileStatus probe = FileStatus.of(path, roots);
            if (!probe.real().equals(path) && probe.kind() != FileStatus.Kind.OUT_OF_BOUNDS) {
                onLinkTarget.accept(probe.real());
            }
            seen = new Seen<>(probe.real(), query.evaluate().apply(probe));
        }
        return seen.value();
    }

    /** Looks again. Returns whether this call found it changed. */
    synchronized boolean recheck() {
        if (seen == null || changed) {
            return false;
        }
        FileStatus probe = FileStatus.of(path, roots);
        if (probe.real().equals(seen.real()) && query.evaluate().apply(probe).equals(seen.value())) {
            return false;
        }
        changed = true;
        return true;
    }

    void invalidate() {
        changed = true;
    }

    @Override
    public boolean isStale() {
        return changed;
    }
}
