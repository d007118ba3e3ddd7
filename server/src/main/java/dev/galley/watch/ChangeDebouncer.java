package dev.galley.watch;

import dev.galley.watch.detect.FileEvent;
import dev.galley.watch.detect.FileEvent.Kind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Collects changes and decides when they are due: at once, unless a save is half done or a burst is going on. All
 * times are nanoseconds on the clock of {@link System#nanoTime()}. Not thread-safe.
 */
final class ChangeDebouncer {
    /** One save raises several events, microseconds apart. They are given this long, from the first, to arrive. */
    static final long ONE_SAVE = TimeUnit.MILLISECONDS.toNanos(1);

    /** How long a missing or empty file is given to come back, and how long editors' files wait for the real save. */
    static final long HOLD = TimeUnit.MILLISECONDS.toNanos(200);

    /** The longest that holds and bursts together can put off a batch. */
    static final long MAX_DELAY = TimeUnit.MILLISECONDS.toNanos(500);

    /** A new file that is gone again within this time was a temporary one, whatever its name. */
    static final long SHORT_LIFE = TimeUnit.MILLISECONDS.toNanos(500);

    private final Predicate<Path> followed;
    private final BurstDetector burst = new BurstDetector();
    private final Set<Path> paths = new HashSet<>();

    /** The latest event of each pending path that may be in the middle of a save. */
    private final Map<Path, Long> saving = new HashMap<>();

    /** When each new file appeared. Outlives a batch, as a temporary file can. */
    private final Map<Path, Long> births = new HashMap<>();

    private long firstEvent;

    /** The first event that is worth a batch of its own. */
    private OptionalLong firstUrgentEvent = OptionalLong.empty();

    /** When delivery was first put off. Time spent in the listener does not count against {@link #MAX_DELAY}. */
    private OptionalLong waitingSince = OptionalLong.empty();

    /** @param followed whether the site reads a path, which makes it a real file however new it looks */
    ChangeDebouncer(Predicate<Path> followed) {
        this.followed = followed;
    }

    void add(FileEvent change) {
        Path path = change.path();
        if (paths.isEmpty()) {
            firstEvent = change.nanos();
        }
        boolean first = paths.add(path);
        boolean temporary = EditorFiles.isTemporary(path);
        if (firstUrgentEvent.isEmpty() && (!temporary || followed.test(path))) {
            firstUrgentEvent = OptionalLong.of(change.nanos());
        }
        if (temporary || change.kind() == Kind.UNKNOWN) {
            return;
        }
        burst.add(change);
        if (first && change.kind() == Kind.CREATED && !followed.test(path)) {
            births.put(path, change.nanos());
        }
        if (endsShortLife(change)) {
            saving.remove(path);
        } else {
            saving.put(path, change.nanos());
        }
    }

    boolean isEmpty() {
        return paths.isEmpty();
    }

    /** How long to wait before asking again, unless a change comes first; 0 if the batch is due. */
    long delay(long now) {
        if (firstUrgentEvent.isEmpty()) {
            return Math.max(0, firstEvent + HOLD - now);
        }
        long saveLeft = firstUrgentEvent.getAsLong() + ONE_SAVE - now;
        if (saveLeft > 0) {
            return saveLeft;
        }
        if (waitingSince.isEmpty()) {
            waitingSince = OptionalLong.of(now);
        }
        long limit = Math.max(0, waitingSince.getAsLong() + MAX_DELAY - now);
        long burstLeft = burst.remaining(now);
        return Math.min(limit, burstLeft > 0 ? burstLeft : holdLeft(now));
    }

    /** Hands over what was collected and starts afresh. */
    ChangeBatch take(long now) {
        ChangeBatch batch = new ChangeBatch(paths, firstUrgentEvent.orElse(firstEvent));
        paths.clear();
        saving.clear();
        births.values().removeIf(birth -> now - birth > SHORT_LIFE);
        firstUrgentEvent = OptionalLong.empty();
        waitingSince = OptionalLong.empty();
        return batch;
    }

    private boolean endsShortLife(FileEvent change) {
        Long birth = change.kind() == Kind.DELETED ? births.remove(change.path()) : null;
        return birth != null && change.nanos() - birth <= SHORT_LIFE;
    }

    private long holdLeft(long now) {
        for (Map.Entry<Path, Long> save : saving.entrySet()) {
            long left = save.getValue() + HOLD - now;
            if (left > 0 && isMissingOrEmpty(save.getKey())) {
                return left;
            }
        }
        return 0;
    }

    private static boolean isMissingOrEmpty(Path path) {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            return file.isDirectory() ? holdsNoText(path) : isEmptyFile(file);
        } catch (IOException | UncheckedIOException missing) {
            return true;
        }
    }

    /** A new folder is read whole, perhaps before the event of the file that is being written there has arrived. */
    private static boolean holdsNoText(Path folder) throws IOException {
        try (Stream<Path> written =
                Files.find(folder, Integer.MAX_VALUE, (path, file) -> !file.isDirectory() && !isEmptyFile(file))) {
            return written.findAny().isEmpty();
        }
    }

    private static boolean isEmptyFile(BasicFileAttributes file) {
        return file.isRegularFile() && file.size() == 0;
    }
}
