package dev.galley.git;

import dev.galley.process.CleanupWatchdog;
import dev.galley.support.TempFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A folder in the system's temporary one that only this user can enter. It is deleted when closed, or else when Galley
 * is gone: a stop has no time for the checkouts of a large repository.
 */
public final class PrivateTempFolder implements AutoCloseable {
    private final Path path;
    private final CleanupWatchdog guard;

    private PrivateTempFolder(Path path) throws IOException {
        this.path = path;
        try {
            this.guard = CleanupWatchdog.ofFolder(path);
        } catch (IOException e) {
            TempFolders.delete(path);
            throw e;
        }
    }

    public static PrivateTempFolder create() throws IOException {
        return new PrivateTempFolder(Files.createTempDirectory("galley-git").toRealPath());
    }

    public Path path() {
        return path;
    }

    @Override
    public void close() {
        guard.releaseAndWait();
        TempFolders.delete(path);
    }
}
