package dev.galley.run.session;

import dev.galley.process.CleanupWatchdog;
import dev.galley.support.TempFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The temporary folder of one book. It is made when first needed, and deleted even if Galley is killed. */
public final class BookTempDirectory implements AutoCloseable {
    private final Path book;
    private final Map<String, String> environment;
    private @Nullable Path folder;
    private @Nullable CleanupWatchdog guard;
    private boolean closed;

    public BookTempDirectory(Path book, Map<String, String> environment) {
        this.book = book;
        this.environment = environment;
    }

    public synchronized RunDirectory newRunDirectory(int depth) throws IOException {
        if (closed) {
            throw new IOException("Galley is stopping");
        }
        // The system may clear its temporary files under a preview that runs for days.
        if (folder == null || !Files.isDirectory(folder)) {
            discard();
            Path chosen = Path.of(environment.getOrDefault("TMPDIR", "")).toAbsolutePath();
            boolean usable = environment.containsKey("TMPDIR") && Files.isDirectory(chosen) && !chosen.startsWith(book);
            Path made = (usable
                            ? Files.createTempDirectory(chosen, "galley-run-")
                            : Files.createTempDirectory("galley-run-"))
                    .toRealPath();
            guard = CleanupWatchdog.ofFolder(made);
            folder = made;
        }
        return new RunDirectory(Files.createTempDirectory(folder, ""), depth, book, environment);
    }

    private void discard() {
        if (folder != null && guard != null) {
            TempFolders.delete(folder);
            guard.releaseAndWait();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        discard();
    }
}
