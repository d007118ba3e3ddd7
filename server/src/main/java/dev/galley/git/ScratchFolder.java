package dev.galley.git;

import dev.galley.run.Guard;
import dev.galley.source.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A folder in the system's temporary one that only this user can enter. It is deleted when closed, or else when Galley
 * is gone: a stop has no time for the checkouts of a large repository.
 */
public final class ScratchFolder implements AutoCloseable {
    private final Path path;
    private final Guard guard;

    private ScratchFolder(Path path) throws IOException {
        this.path = path;
        try {
            this.guard = Guard.ofFolder(path);
        } catch (IOException e) {
            Folders.delete(path);
            throw e;
        }
    }

    public static ScratchFolder create() throws IOException {
        return new ScratchFolder(Files.createTempDirectory("galley-git").toRealPath());
    }

    public Path path() {
        return path;
    }

    @Override
    public void close() {
        guard.releaseAndWait();
        Folders.delete(path);
    }
}
