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
 * What can be known of a file without reading it. A link has a stamp of its own. Times are in microseconds since 1970.
 *
 * @param touched when its content or attributes last changed; unlike {@code modified}, no program can set it back
 * @param recent whether the file system keeps only whole seconds, and one more write could still get the same time
 */
record FileStamp(@Nullable Object identity, boolean folder, long size, long modified, long touched, boolean recent) {
    private static final String BASIC = "fileKey,isDirectory,size,lastModifiedTime";
    private static final String UNIX = "unix:" + BASIC + ",ctime";
    private static final long SECOND = 1_000_000;

    /** FAT counts in twos. */
    private static final long COARSEST_TICK = 2 * SECOND;

    /** Null if nothing can be seen there. */
    static @Nullable FileStamp of(Path path) {
        Map<String, Object> file;
        try {
            file = Files.readAttributes(path, WatchPlatform.isWindows() ? BASIC : UNIX, LinkOption.NOFOLLOW_LINKS);
        } catch (IOException missing) {
            return null;
        }
        long modified = micros(file.get("lastModifiedTime"), 0);
        long touched = micros(file.get("ctime"), modified);
        return new FileStamp(
                file.get("fileKey"),
                Boolean.TRUE.equals(file.get("isDirectory")),
                file.get("size") instanceof Long size ? size : 0,
                modified,
                touched,
                touched % SECOND == 0 && Math.abs(now() - touched) < COARSEST_TICK);
    }

    static long now() {
        return ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now());
    }

    private static long micros(@Nullable Object time, long otherwise) {
        return time instanceof FileTime known ? known.to(TimeUnit.MICROSECONDS) : otherwise;
    }

    /** A time in the future is that of another clock, and proves nothing. */
    boolean wasWrittenSince(long micros) {
        return !folder && modified >= micros && modified <= now();
    }

    /**
     * What happened since {@code before}; null if nothing did. What happens in a folder is told by its entries. {@link
     * FileEvent.Kind#UNKNOWN} is a difference that need not have raised a file event.
     */
    FileEvent.@Nullable Kind since(@Nullable FileStamp before) {
        if (before == null || folder != before.folder || !Objects.equals(identity, before.identity)) {
            return FileEvent.Kind.CREATED;
        }
        if (folder || equals(before)) {
            return null;
        }
        return size != before.size || modified != before.modified ? FileEvent.Kind.MODIFIED : FileEvent.Kind.UNKNOWN;
    }
}
