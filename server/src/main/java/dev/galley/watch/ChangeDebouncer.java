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
 * Debounces file events: collects them into a batch and decides when the batch is due. A batch is due {@link
 * #DEBOUNCE_NANOS} after its first event, unless a save is half done or a burst of changes is under way.
 *
 * <p>All times are nanoseconds on the clock of {@link System#nanoTime()}. Not thread-safe.
 */
final class ChangeDebouncer {
    /** The debounce interval, counted from the first event. One save raises several events, microseconds apart. */
    static final long DEBOUNCE_NANOS = TimeUnit.MILLISECONDS.toNanos(1);

    /**
     * How long a batch waits for a missing or empty file to be written. The events of editors' temporary files wait
     * equally long for the real save.
     */
    static final long HOLD_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    /** The longest time by which holds and bursts together can delay a batch. */
    static final long MAX_DELAY_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    /** A file that is deleted within this time of its creation is a temporary file, whatever its name. */
    static final long MAX_TEMP_FILE_AGE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private final Predicate<Path> isFollowed;
    private final BurstDetector burstDetector = new BurstDetector();
    private final Set<Path> paths = new HashSet<>();

    /** The time of the latest event of each pending path that may be in the middle of a save. */
    private final Map<Path, Long> lastEventNanos = new HashMap<>();

    /** When each new file appeared. Entries outlive a batch, because a temporary file can outlive a batch. */
    private final Map<Path, Long> creationNanos = new HashMap<>();

    private long firstEvent;

    /** The time of the first event that is worth a batch by itself, which that of an editor's temporary file is not. */
    private OptionalLong firstUrgentEvent = OptionalLong.empty();

    /** When delivery was first put off. Time spent in the listener does not count against {@link #MAX_DELAY_NANOS}. */
    private OptionalLong waitingSince = OptionalLong.empty();

    /** @param isFollowed whether the site reads a path, which makes it a real file however temporary it looks */
    ChangeDebouncer(Predicate<Path> isFollowed) {
        this.isFollowed = isFollowed;
    }

    void add(FileEvent event) {
        Path path = event.path();
        if (paths.isEmpty()) {
            firstEvent = event.nanos();
        }
        boolean firstInBatch = paths.add(path);
        boolean editorFile = EditorFiles.isTemporary(path);
        if (firstUrgentEvent.isEmpty() && (!editorFile || isFollowed.test(path))) {
            firstUrgentEvent = OptionalLong.of(event.nanos());
        }
        if (editorFile || event.kind() == Kind.UNKNOWN) {
            return;
        }
        burstDetector.add(event);
        if (firstInBatch && event.kind() == Kind.CREATED && !isFollowed.test(path)) {
            creationNanos.put(path, event.nanos());
        }
        Long created = event.kind() == Kind.DELETED ? creationNanos.remove(path) : null;
        boolean deletesTempFile = created != null && event.nanos() - created <= MAX_TEMP_FILE_AGE_NANOS;
        if (deletesTempFile) {
            lastEventNanos.remove(path);
        } else {
            lastEventNanos.put(path, event.nanos());
        }
    }

    boolean isEmpty() {
        return paths.isEmpty();
    }

    /**
     * Returns 0 if the batch is due, and otherwise how long to wait before calling again, unless an event comes first.
     * The first call after the debounce interval starts the clock of {@link #MAX_DELAY_NANOS}.
     */
    long nextDelay(long now) {
        if (firstUrgentEvent.isEmpty()) {
            return Math.max(0, firstEvent + HOLD_NANOS - now);
        }
        long debounceLeft = firstUrgentEvent.getAsLong() + DEBOUNCE_NANOS - now;
        if (debounceLeft > 0) {
            return debounceLeft;
        }
        if (waitingSince.isEmpty()) {
            waitingSince = OptionalLong.of(now);
        }
        long maxDelayLeft = Math.max(0, waitingSince.getAsLong() + MAX_DELAY_NANOS - now);
        long burstLeft = burstDetector.remainingNanos(now);
        return Math.min(maxDelayLeft, burstLeft > 0 ? burstLeft : remainingHoldNanos(now));
    }

    /** Returns the collected changes and begins an empty batch. */
    ChangeBatch takeBatch(long now) {
        ChangeBatch batch = new ChangeBatch(paths, firstUrgentEvent.orElse(firstEvent));
        paths.clear();
        lastEventNanos.clear();
        creationNanos.values().removeIf(created -> now - created > MAX_TEMP_FILE_AGE_NANOS);
        firstUrgentEvent = OptionalLong.empty();
        waitingSince = OptionalLong.empty();
        return batch;
    }

    /** The time that the batch must still wait for a half-saved file, or 0 if no file is half saved. */
    private long remainingHoldNanos(long now) {
        for (Map.Entry<Path, Long> lastEvent : lastEventNanos.entrySet()) {
            long left = lastEvent.getValue() + HOLD_NANOS - now;
            if (left > 0 && isMissingOrEmpty(lastEvent.getKey())) {
                return left;
            }
        }
        return 0;
    }

    private static boolean isMissingOrEmpty(Path path) {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            return file.isDirectory() ? hasOnlyEmptyFiles(path) : isEmptyFile(file);
        } catch (IOException | UncheckedIOException missing) {
            return true;
        }
    }

    /**
     * A new folder counts as half saved until a file in it has content. The listener reads the whole folder, and could
     * do so before the event of a file that is being written there has arrived.
     */
    private static boolean hasOnlyEmptyFiles(Path folder) throws IOException {
        try (Stream<Path> written =
                Files.find(folder, Integer.MAX_VALUE, (path, file) -> !file.isDirectory() && !isEmptyFile(file))) {
            return written.findAny().isEmpty();
        }
    }

    private static boolean isEmptyFile(BasicFileAttributes file) {
        return file.isRegularFile() && file.size() == 0;
    }
}
