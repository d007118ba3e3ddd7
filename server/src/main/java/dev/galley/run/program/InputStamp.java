package dev.galley.run.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;

/**
 * The attributes that show that a file has changed, without reading it.
 *
 * @param changed the time of the last change of status where the system has one, because a move or a copy may keep the
 *     time of modification
 */
public record InputStamp(Map<String, Object> attributes, Instant changed) {
    static final InputStamp MISSING = new InputStamp(Map.of(), Instant.EPOCH);

    public static InputStamp of(Path file) {
        boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        try {
            Map<String, Object> attributes =
                    Files.readAttributes(file, unix ? "unix:size,ino,ctime" : "size,lastModifiedTime");
            return attributes.get(unix ? "ctime" : "lastModifiedTime") instanceof FileTime time
                    ? new InputStamp(attributes, time.toInstant())
                    : MISSING;
        } catch (IOException e) {
            return MISSING;
        }
    }

    /** A file system that keeps whole seconds may round the time down by up to two seconds. */
    public boolean isBefore(Instant time) {
        boolean isRounded = changed.truncatedTo(ChronoUnit.SECONDS).equals(changed);
        return changed.plusSeconds(isRounded ? 2 : 0).isBefore(time);
    }
}
