package dev.galley.watch;

import dev.galley.diagnostic.ActivityLog;
import dev.galley.diagnostic.UsageException;
import dev.galley.support.FileNames;
import dev.galley.watch.detect.WatchMode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Starts a {@link Watcher} on a book, leaving out the folders that hold no sources. */
public final class BookWatcher {
    private BookWatcher() {}

    public static Watcher start(Path root, WatchMode mode, Consumer<ChangeBatch> onChange, ActivityLog log)
            throws UsageException {
        try {
            return Watcher.start(root, mode, BookWatcher::holdsNoSources, onChange, log::info);
        } catch (IOException e) {
            throw new UsageException("cannot watch the book", e, "--watcher poll needs no file events");
        }
    }

    /** Such a folder is not watched whole. A file in it is still watched if the book reads that file. */
    private static boolean holdsNoSources(Path folder) {
        String name = FileNames.name(folder);
        return FileNames.isHidden(name)
                || name.equals("node_modules")
                || Files.exists(folder.resolve(FileNames.EXPORT_MANIFEST))
                || Files.exists(folder.resolve("CACHEDIR.TAG"));
    }
}
