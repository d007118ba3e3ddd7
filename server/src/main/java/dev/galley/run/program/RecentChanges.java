package dev.galley.run.program;

import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells whether a path has been written, created or deleted since a program started, without having read the path. */
public final class RecentChanges {
    /** Files get their times from a clock that may be behind by up to one of its ticks. */
    private static final Duration CLOCK_TICK = Duration.ofMillis(20);

    private final Instant start = Instant.now();

    /**
     * The entries of the folders above the program. The compiler looks there for many files that do not exist, and the
     * folders' own times change with every save and every export.
     */
    private final Map<Path, List<String>> listings = new HashMap<>();

    /** Returns after a tick, so that a change to any file that the program goes on to read has a later time. */
    public static RecentChanges fromNow(ReadableRoots roots, Path program) throws InterruptedException {
        RecentChanges changes = new RecentChanges(roots, program);
        Thread.sleep(CLOCK_TICK.toMillis());
        return changes;
    }

    private RecentChanges(ReadableRoots roots, Path program) {
        TrackedReader reader = new SourceTree(roots).newReader();
        for (Path folder = program.getParent(); folder != null; folder = folder.getParent()) {
            listings.put(folder, reader.list(folder));
        }
    }

    boolean includes(Path path) {
        InputStamp stamp = InputStamp.of(path);
        if (!stamp.equals(InputStamp.MISSING)) {
            return !stamp.isBefore(start);
        }
        Path missing = path;
        while (missing.getParent() != null && !Files.exists(FileNames.parent(missing))) {
            missing = FileNames.parent(missing);
        }
        Path folder = FileNames.parent(missing);
        List<String> listed = listings.get(folder);
        return listed == null ? !InputStamp.of(folder).isBefore(start) : listed.contains(FileNames.name(missing));
    }
}
