package dev.galley.watch.detect;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import dev.galley.support.DaemonThreads;
import dev.galley.watch.detect.FileEvent.Kind;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Watches every folder on the way to each path, all on one watch service, so that it also sees a parent appear, go
 * or be replaced. Events for the other entries of those folders are dropped.
 */
final class NativePathWatch implements PathWatch {
    private final Path root;
    private final WatchService service;
    private final Consumer<FileEvent> changes;
    private final Consumer<IOException> onFailure;

    private final Map<Path, WatchKey> keys = new HashMap<>();

    /** A key stands for a folder on disk, which has two names while a rename is being handled. */
    private final Map<WatchKey, Set<Path>> names = new HashMap<>();

    private Set<Path> paths = Set.of();
    private PathTrie routes = PathTrie.to(Set.of());

    private NativePathWatch(Path root, Consumer<FileEvent> changes, Consumer<IOException> onFailure)
            throws IOException {
        this.root = root;
        this.service = root.getFileSystem().newWatchService();
        this.changes = changes;
        this.onFailure = onFailure;
    }

    static NativePathWatch start(Path root, Consumer<FileEvent> changes, Consumer<IOException> onFailure)
            throws IOException {
        NativePathWatch watch = new NativePathWatch(root, changes, onFailure);
        watch.watch(Set.of());
        DaemonThreads.start("watch-paths", watch::run);
        return watch;
    }

    @Override
    public synchronized void watch(Set<Path> newPaths) {
        Set<Path> ends = new HashSet<>(newPaths);
        ends.add(root);
        Set<Path> before = paths;
        PathTrie routesBefore = routes;
        paths = Set.copyOf(newPaths);
        routes = PathTrie.to(ends);
        for (Path folder : List.copyOf(keys.keySet())) {
            if (!needsKey(folder)) {
                detach(folder);
            }
        }
        for (Path step : routes.all()) {
            if (needsKey(step) && !before.contains(step) && !routesBefore.leadsOn(step)) {
                attach(step);
            }
        }
    }

    @Override
    public void close() throws IOException {
        service.close();
    }

    private void run() {
        try {
            while (true) {
                WatchKey key = service.take();
                List<WatchEvent<?>> events = key.pollEvents();
                key.reset();
                events.forEach(event -> handle(key, event));
            }
        } catch (ClosedWatchServiceException | InterruptedException closed) {
            // Closing is how this thread is told to end.
        }
    }

    private synchronized void handle(WatchKey key, WatchEvent<?> event) {
        Set<Path> folders = names.get(key);
        if (folders == null) {
            return;
        }
        if (!(event.context() instanceof Path name)) {
            // An overflow, which may have hidden the replacement of any folder.
            routes.all().forEach(this::reattach);
            changes.accept(FileEvent.now(root, Kind.UNKNOWN));
            return;
        }
        Kind kind = kindOf(event);
        for (Path folder : List.copyOf(folders)) {
            Path entry = folder.resolve(name);
            if (routes.contains(entry) && (kind != Kind.MODIFIED || isUnwatchedFolder(entry))) {
                replaced(entry, kind);
            } else if (paths.contains(entry) || paths.contains(folder)) {
                changes.accept(FileEvent.now(entry, kind));
            }
        }
    }

    /** Whatever was at or below {@code entry} is now something else. */
    private void replaced(Path entry, Kind kind) {
        List<Path> affected = routes.from(entry);
        affected.forEach(this::reattach);
        for (Path path : affected) {
            if (paths.contains(path) || path.equals(root)) {
                changes.accept(FileEvent.now(path, kind));
            }
        }
        Path folder = entry.getParent();
        if (folder != null && paths.contains(folder) && !paths.contains(entry)) {
            changes.accept(FileEvent.now(entry, kind));
        }
    }

    /** True of a folder that could not be read, whose permissions may just have changed. */
    private boolean isUnwatchedFolder(Path path) {
        return needsKey(path) && !keys.containsKey(path) && Files.isDirectory(path);
    }

    private boolean needsKey(Path path) {
        return paths.contains(path) || routes.leadsOn(path);
    }

    private void reattach(Path path) {
        detach(path);
        if (needsKey(path)) {
            attach(path);
        }
    }

    private void attach(Path folder) {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try {
            WatchKey key = folder.register(service, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY);
            keys.put(folder, key);
            names.computeIfAbsent(key, unused -> new HashSet<>()).add(folder);
        } catch (NoSuchFileException | NotDirectoryException | AccessDeniedException e) {
            // An event of its parent says when to try again.
        } catch (IOException e) {
            onFailure.accept(e);
        }
    }

    private void detach(Path folder) {
        WatchKey key = keys.remove(folder);
        Set<Path> folders = key == null ? null : names.get(key);
        if (key != null && folders != null && folders.remove(folder) && folders.isEmpty()) {
            names.remove(key);
            key.cancel();
        }
    }

    private static Kind kindOf(WatchEvent<?> event) {
        if (event.kind().equals(ENTRY_CREATE)) {
            return Kind.CREATED;
        }
        return event.kind().equals(ENTRY_DELETE) ? Kind.DELETED : Kind.MODIFIED;
    }
}
