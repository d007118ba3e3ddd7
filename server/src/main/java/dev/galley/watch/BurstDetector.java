package dev.galley.watch;

import dev.galley.watch.detect.FileEvent;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Detects a burst of changes, as when git switches branches, which a person who saves one file does not cause. */
final class BurstDetector {
    /** A burst lasts for as long as this many different paths have changed within {@link #WINDOW_NANOS}. */
    static final int MIN_PATHS = 5;

    static final long WINDOW_NANOS = TimeUnit.MILLISECONDS.toNanos(40);

    /** When each of the last {@link #MIN_PATHS} paths changed, oldest first. */
    private final Map<Path, Long> lastChangeNanos = new LinkedHashMap<>();

    void add(FileEvent event) {
        lastChangeNanos.remove(event.path());
        lastChangeNanos.put(event.path(), event.nanos());
        if (lastChangeNanos.size() > MIN_PATHS) {
            Iterator<Path> oldest = lastChangeNanos.keySet().iterator();
            oldest.next();
            oldest.remove();
        }
    }

    /** The time until the burst ends if no more changes come, or 0 if there is no burst. */
    long remainingNanos(long now) {
        return lastChangeNanos.size() < MIN_PATHS
                ? 0
                : Math.max(0, lastChangeNanos.values().iterator().next() + WINDOW_NANOS - now);
    }
}
