package dev.galley.watch;

import dev.galley.watch.detect.FileEvent;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Tells a program that is changing many files from a person who is saving one. */
final class BurstDetector {
    /** A burst lasts for as long as this many different paths have changed within {@link #WINDOW}. */
    static final int PATHS = 5;

    static final long WINDOW = TimeUnit.MILLISECONDS.toNanos(40);

    /** When each of the latest paths last changed, oldest first. */
    private final Map<Path, Long> latest = new LinkedHashMap<>();

    void add(FileEvent change) {
        latest.remove(change.path());
        latest.put(change.path(), change.nanos());
        if (latest.size() > PATHS) {
            Iterator<Path> oldest = latest.keySet().iterator();
            oldest.next();
            oldest.remove();
        }
    }

    /** Nanoseconds until the burst is over, unless more changes come; 0 if there is none. */
    long remaining(long now) {
        return latest.size() < PATHS
                ? 0
                : Math.max(0, latest.values().iterator().next() + WINDOW - now);
    }
}
