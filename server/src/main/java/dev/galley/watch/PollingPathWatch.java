package dev.galley.watch;

import dev.galley.watch.Change.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Compares each path's identity, size and time with what they were. This is for macOS, where the system watches only
 * whole trees and the JDK's service takes seconds.
 *
 * <p>It looks every 50 ms, or less often if that would take over 2% of a core. It misses a rewrite that keeps both
 * the size and the modification time.
 */
final class PollingPathWatch implements PathWatch {
    private static final long MIN_PAUSE = TimeUnit.MILLISECONDS.toNanos(50);
    private static final int PAUSE_PER_WORK = 50;

    private record Stamp(@Nullable Object identity, long size, FileTime modified) {}

    private final Path root;
    private final Consumer<Change> changes;
    private final Thread thread = Platform.daemon("galley-watch-paths", this::run);
    private final Map<Path, Optional<Stamp>> stamps = new HashMap<>();

    private PollingPathWatch(Path root, Consumer<Change> changes) {
        this.root = root;
        this.changes = changes;
    }

    static PollingPathWatch start(Path root, Consumer<Change> changes) {
        PollingPathWatch watch = new PollingPathWatch(root, changes);
        watch.watch(Set.of());
        watch.thread.start();
        return watch;
    }

    @Override
    public synchronized void watch(Set<Path> paths) {
        stamps.keySet().removeIf(path -> !paths.contains(path) && !path.equals(root));
        stamps.computeIfAbsent(root, this::stamp);
        paths.forEach(path -> stamps.computeIfAbsent(path, this::stamp));
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private void run() {
        try {
            while (true) {
                long start = System.nanoTime();
                scan();
                TimeUnit.NANOSECONDS.sleep(Math.max(MIN_PAUSE, (System.nanoTime() - start) * PAUSE_PER_WORK));
            }
        } catch (InterruptedException closed) {
            // Closing is how this thread is told to end.
        }
    }

    private synchronized void scan() {
        stamps.replaceAll((path, before) -> {
            Optional<Stamp> now = stamp(path);
            if (!now.equals(before)) {
                changes.accept(Change.now(path, kindOf(before, now)));
            }
            return now;
        });
    }

    private Optional<Stamp> stamp(Path path) {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            // What happens inside the root is the tree's business.
            return Optional.of(
                    path.equals(root)
                            ? new Stamp(file.fileKey(), 0, FileTime.fromMillis(0))
                            : new Stamp(file.fileKey(), file.size(), file.lastModifiedTime()));
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    private static Kind kindOf(Optional<Stamp> before, Optional<Stamp> now) {
        if (now.isEmpty()) {
            return Kind.DELETED;
        }
        boolean sameFile = before.isPresent()
                && Objects.equals(before.get().identity(), now.get().identity());
        return sameFile ? Kind.MODIFIED : Kind.CREATED;
    }
}
