package dev.galley.watch.detect;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The attributes by which polling sees that a file has changed, without reading it. A symbolic link has its own stamp,
 * not its target's. Times are in microseconds since 1970.
 *
 * @param changedMicros the ctime, at which the content or attributes last changed; unlike {@code modifiedMicros}, no
 *     program can set it back
 * @param withinClockTick whether the file system keeps only whole seconds and the file changed so recently that another
 *     write could get the same time
 */
record FileStamp(
        @Nullable Object fileKey,
        boolean isFolder,
        long size,
        long modifiedMicros,
        long changedMicros,
        boolean withinClockTick) {
    private static final String BASIC_ATTRIBUTES = "fileKey,isDirectory,size,lastModifiedTime";
    private static final String UNIX_ATTRIBUTES = "unix:" + BASIC_ATTRIBUTES + ",ctime";
    private static final long MICROS_PER_SECOND = 1_000_000;

    /** The coarsest file system clock is that of FAT, which counts in steps of two seconds. */
    private static final long MAX_CLOCK_TICK_MICROS = 2 * MICROS_PER_SECOND;

    /** Returns null if the path does not exist or its attributes cannot be read. */
    static @Nullable FileStamp read(Path path) {
        Map<String, Object> attributes;
        try {
            attributes = Files.readAttributes(
                    path, WatchPlatform.isWindows() ? BASIC_ATTRIBUTES : UNIX_ATTRIBUTES, LinkOption.NOFOLLOW_LINKS);
        } catch (IOException missing) {
            return null;
        }
        long modified = micros(attributes.get("lastModifiedTime"), 0);
        long changed = micros(attributes.get("ctime"), modified);
        return new FileStamp(
                attributes.get("fileKey"),
                Boolean.TRUE.equals(attributes.get("isDirectory")),
                attributes.get("size") instanceof Long size ? size : 0,
                modified,
                changed,
                changed % MICROS_PER_SECOND == 0 && Math.abs(nowMicros() - changed) < MAX_CLOCK_TICK_MICROS);
    }

    static long nowMicros() {
        return ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now());
    }

    private static long micros(@Nullable Object time, long defaultValue) {
        return time instanceof FileTime fileTime ? fileTime.to(TimeUnit.MICROSECONDS) : defaultValue;
    }

    /** A modification time in the future comes from another machine's clock, and does not count as a write. */
    boolean wasWrittenSince(long micros) {
        return !isFolder && modifiedMicros >= micros && modifiedMicros <= nowMicros();
    }

    /**
     * The kind of change since {@code before}, or null if there was none. A folder never counts as modified, because
     * its entries are compared one by one. {@link FileEvent.Kind#UNKNOWN} means a difference that need not have raised
     * a file event.
     */
    FileEvent.@Nullable Kind changeSince(@Nullable FileStamp before) {
        if (before == null || isFolder != before.isFolder || !Objects.equals(fileKey, before.fileKey)) {
            return FileEvent.Kind.CREATED;
        }
        if (isFolder || equals(before)) {
            return null;
        }
        return size != before.size || modifiedMicros != before.modifiedMicros
                ? FileEvent.Kind.MODIFIED
                : FileEvent.Kind.UNKNOWN;
    }
}
