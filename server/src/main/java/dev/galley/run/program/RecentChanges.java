package dev.galley.run.program;

import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells whether a path has been written, created or deleted since a program started, without having read the path. */
public final class RecentChanges {
    /** A file system that keeps whole seconds may round a time down by this much. */
    private static final Duration COARSE_RESOLUTION = Duration.ofSeconds(2);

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
        if (Files.exists(path)) {
            return hasChanged(path);
        }
        Path missing = path;
        while (missing.getParent() != null && !Files.exists(FileNames.parent(missing))) {
            missing = FileNames.parent(missing);
        }
        Path folder = FileNames.parent(missing);
        List<String> listed = listings.get(folder);
        return listed == null ? hasChanged(folder) : listed.contains(FileNames.name(missing));
    }

    /** Uses the time of the last change of status where there is one, because a move keeps the time of modification. */
    private boolean hasChanged(Path path) {
        boolean unix = path.getFileSystem().supportedFileAttributeViews().contains("unix");
        try {
            Instant time = ((FileTime) Files.getAttribute(path, unix ? "unix:ctime" : "lastModifiedTime")).toInstant();
            boolean coarse = time.equals(time.truncatedTo(ChronoUnit.SECONDS));
            return time.isAfter(coarse ? start.minus(COARSE_RESOLUTION) : start);
        } catch (IOException e) {
            return true;
        }
    }
}
