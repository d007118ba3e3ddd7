package dev.galley.watch.detect;

import dev.galley.testing.Await;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** Helpers that change files in a temporary folder and wait for the resulting events. */
public final class ScratchFiles {
    private ScratchFiles() {}

    public static ConditionFactory await() {
        return Awaitility.await().atMost(Await.LIMIT).pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(5));
    }

    /** Writes text that differs in length from what was there. */
    public static Path write(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, Files.exists(file) ? Files.readString(file) + "more" : "text");
    }

    public static void deleteTree(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
