package dev.galley.serve;

import dev.galley.site.Press;
import dev.galley.source.FileNames;
import dev.galley.watch.Batch;
import dev.galley.watch.Watcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** A preview of a folder, kept current by watching it. */
public final class LiveBook implements AutoCloseable {
    private final Watcher watcher;
    private final Preview preview;

    /** Reads the book's settings and contents, but renders nothing yet. */
    public LiveBook(Press press, Log log) throws IOException {
        // The watcher starts before the first read, so that no change is missed; its first batch waits for the preview.
        CompletableFuture<Preview> ready = new CompletableFuture<>();
        this.watcher = Watcher.start(
                press.tree().bounds().root(),
                LiveBook::isNotSource,
                batch -> deliver(batch, ready.join(), log),
                log::say);
        this.preview = new Preview(press, log, watcher::follow);
        ready.complete(preview);
    }

    /** Files in these folders are still watched if the book reads them. */
    private static boolean isNotSource(Path folder) {
        String name = FileNames.name(folder);
        return FileNames.isHidden(name)
                || name.equals("node_modules")
                || Files.exists(folder.resolve(FileNames.EXPORT_MANIFEST))
                || Files.exists(folder.resolve("CACHEDIR.TAG"));
    }

    private static void deliver(Batch batch, Preview preview, Log log) {
        try {
            preview.update(batch.paths(), batch.firstEventNanos());
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            log.fault(e);
        }
    }

    /** Starts rendering the whole book in the background. */
    public void renderAll() {
        preview.start();
    }

    Preview preview() {
        return preview;
    }

    Map<String, Object> status() {
        return preview.status(watcher.idle());
    }

    @Override
    public void close() {
        watcher.close();
        preview.close();
    }
}
