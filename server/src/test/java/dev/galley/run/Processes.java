package dev.galley.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Await;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

public final class Processes {
    private Processes() {}

    /** Waits until the processes have ended. The ids are separated by white space, as a program printed them. */
    public static void awaitGone(String ids) {
        for (String id : ids.strip().split("\\s+")) {
            Await.until(() -> assertThat(isRunning(Long.parseLong(id)))
                    .as("process " + id)
                    .isFalse());
        }
    }

    /** In a container without an init, a dead orphan stays listed as a zombie. */
    static boolean isRunning(long id) {
        try {
            return !Files.readString(Path.of("/proc/" + id + "/stat")).contains(") Z ");
        } catch (IOException e) {
            return ProcessHandle.of(id).isPresent();
        }
    }
}
