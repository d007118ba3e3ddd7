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
 * Watches single paths with file events. Every ancestor folder of a path is registered too, all with one watch service,
 * so that an ancestor that is created, deleted or replaced is noticed. Events for the other entries of those folders
 * are dropped.
 */
final class NativePathWatch implements PathWatch {
    private final Path root;
    private final WatchService service;
    private final Consumer<FileEvent> onEvent;
    private final Consumer<IOException> onFailure;

    private final Map<Path, WatchKey> keysByFolder = new HashMap<>();

    /** A key stands for a folder on disk, and that folder has two paths while its rename is being handled. */
    private final Map<WatchKey, Set<Path>> foldersByKey = new HashMap<>();

    private Set<Path> paths = Set.of();
    private PathTrie trie = PathTrie.of(Set.of());

    private NativePathWatch(
            Path root, WatchService service, Consumer<FileEvent> onEvent, Consumer<IOException> onFailure) {
        this.root = root;
        this.service = service;
        this.onEvent = onEvent;
        this.onFailure = onFailure;
    }

    static NativePathWatch start(Path root, Consumer<FileEvent> onEvent, Consumer<IOException> onFailure)
            throws IOException {
        NativePathWatch watch = new NativePathWatch(root, root.getFileSystem().newWatchService(), onEvent, onFailure);
        watch.watch(Set.of());
        DaemonThreads.start("watch-paths", watch::run);
        return watch;
    }

    @Override
    public synchronized void watch(Set<Path> newPaths) {
        Set<Path> targets = new HashSet<>(newPaths);
        targets.add(root);
        Set<Path> pathsBefore = paths;
        PathTrie trieBefore = trie;
        paths = Set.copyOf(newPaths);
        trie = PathTrie.of(targets);
        for (Path folder : List.copyOf(keysByFolder.keySet())) {
            if (!needsKey(folder)) {
                unregister(folder);
            }
        }
        for (Path node : trie.nodes()) {
            if (needsKey(node) && !pathsBefore.contains(node) && !trieBefore.hasChildren(node)) {
                register(node);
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
        Set<Path> folders = foldersByKey.get(key);
        if (folders == null) {
            return;
        }
        if (!(event.context() instanceof Path name)) {
            // An event without a path is an overflow, which may have hidden the replacement of any folder.
            trie.nodes().forEach(this::registerAgain);
            onEvent.accept(FileEvent.now(root, Kind.UNKNOWN));
            return;
        }
        Kind kind = kindOf(event);
        for (Path folder : List.copyOf(folders)) {
            Path entry = folder.resolve(name);
            if (trie.contains(entry) && (kind != Kind.MODIFIED || isUnwatchedFolder(entry))) {
                handleReplacement(entry, kind);
            } else if (paths.contains(entry) || paths.contains(folder)) {
                onEvent.accept(FileEvent.now(entry, kind));
            }
        }
    }

    /** Registers again, and reports, the watched paths at or below an entry that was created, deleted or replaced. */
    private void handleReplacement(Path entry, Kind kind) {
        List<Path> affected = trie.subtree(entry);
        affected.forEach(this::registerAgain);
        for (Path path : affected) {
            if (paths.contains(path) || path.equals(root)) {
                onEvent.accept(FileEvent.now(path, kind));
            }
        }
        Path folder = entry.getParent();
        if (folder != null && paths.contains(folder) && !paths.contains(entry)) {
            onEvent.accept(FileEvent.now(entry, kind));
        }
    }

    /** Whether a folder could not be registered. An event for such a folder may mean that it has become readable. */
    private boolean isUnwatchedFolder(Path path) {
        return needsKey(path) && !keysByFolder.containsKey(path) && Files.isDirectory(path);
    }

    private boolean needsKey(Path path) {
        return paths.contains(path) || trie.hasChildren(path);
    }

    private void registerAgain(Path path) {
        unregister(path);
        if (needsKey(path)) {
            register(path);
        }
    }

    private void register(Path folder) {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try {
            WatchKey key = folder.register(service, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY);
            keysByFolder.put(folder, key);
            foldersByKey.computeIfAbsent(key, unused -> new HashSet<>()).add(folder);
        } catch (NoSuchFileException | NotDirectoryException | AccessDeniedException e) {
            // An event in the parent folder will cause another attempt.
        } catch (IOException e) {
            onFailure.accept(e);
        }
    }

    private void unregister(Path folder) {
        WatchKey key = keysByFolder.remove(folder);
        Set<Path> folders = key == null ? null : foldersByKey.get(key);
        if (key != null && folders != null && folders.remove(folder) && folders.isEmpty()) {
            foldersByKey.remove(key);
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
