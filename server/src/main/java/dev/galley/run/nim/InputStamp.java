package dev.galley.run.nim;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** A file's size and time of change. A missing file has the size -1. */
record InputStamp(long size, Instant modified) {
    static InputStamp of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new InputStamp(
                    attributes.size(), attributes.lastModifiedTime().toInstant());
        } catch (IOException e) {
            return new InputStamp(-1, Instant.EPOCH);
        }
    }

    /** Some file systems round the time down by up to two seconds. */
    boolean isBefore(Instant time) {
        boolean isRounded = modified.truncatedTo(ChronoUnit.SECONDS).equals(modified);
        return modified.plusSeconds(isRounded ? 2 : 0).isBefore(time);
    }
}
