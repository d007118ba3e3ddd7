package dev.galley.git;

import dev.galley.process.CleanupWatchdog;
import dev.galley.support.TempFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A temporary folder that only the current user can enter. It is deleted when it is closed. If Galley exits first, a
 * watchdog process deletes it, because shutdown leaves no time to delete the checkouts of a large repository.
 */
public final class PrivateTempFolder implements AutoCloseable {
    private final Path path;
    private final CleanupWatchdog watchdog;

    private PrivateTempFolder(Path path, CleanupWatchdog watchdog) {
        this.path = path;
        this.watchdog = watchdog;
    }

    public static PrivateTempFolder create() throws IOException {
        Path path = Files.createTempDirectory("galley-git").toRealPath();
        try {
            return new PrivateTempFolder(path, CleanupWatchdog.ofFolder(path));
        } catch (IOException e) {
            TempFolders.delete(path);
            throw e;
        }
    }

    public Path path() {
        return path;
    }

    @Override
    public void close() {
        watchdog.releaseAndWait();
        TempFolders.delete(path);
    }
}
