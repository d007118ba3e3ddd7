package dev.galley.run.session;

import dev.galley.process.CleanupWatchdog;
import dev.galley.support.TempFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The temporary folder of one book, which holds its run directories. It is created when first needed, and deleted even
 * if Galley is killed. This object's lock guards its state.
 */
public final class BookTempDirectory implements AutoCloseable {
    private final Path book;
    private final Map<String, String> environment;
    private @Nullable Path folder;
    private @Nullable CleanupWatchdog watchdog;
    private boolean closed;

    public BookTempDirectory(Path book, Map<String, String> environment) {
        this.book = book;
        this.environment = environment;
    }

    public Path book() {
        return book;
    }

    public synchronized RunDirectory newRunDirectory(int inputDepth) throws IOException {
        if (closed) {
            throw new IOException("Galley is stopping");
        }
        // The system may delete old temporary files while a preview runs for days.
        if (folder == null || !Files.isDirectory(folder)) {
            discard();
            Path configured = Path.of(environment.getOrDefault("TMPDIR", "")).toAbsolutePath();
            boolean usable =
                    environment.containsKey("TMPDIR") && Files.isDirectory(configured) && !configured.startsWith(book);
            Path created = (usable
                            ? Files.createTempDirectory(configured, "galley-run-")
                            : Files.createTempDirectory("galley-run-"))
                    .toRealPath();
            watchdog = CleanupWatchdog.ofFolder(created);
            folder = created;
        }
        return new RunDirectory(Files.createTempDirectory(folder, ""), inputDepth, book, environment);
    }

    private void discard() {
        if (folder != null && watchdog != null) {
            TempFolders.delete(folder);
            watchdog.releaseAndWait();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        discard();
    }
}
