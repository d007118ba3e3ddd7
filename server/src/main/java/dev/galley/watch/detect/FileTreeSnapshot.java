package dev.galley.watch.detect;

import dev.galley.watch.detect.FileEvent.Kind;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The stamps of a path and of everything below it, at one moment. */
record FileTreeSnapshot(Map<Path, FileStamp> stamps) {
    static final FileTreeSnapshot EMPTY = new FileTreeSnapshot(Map.of());

    /**
     * Reads the stamps, descending into the folders that {@code shouldEnter} accepts. Every such folder is listed,
     * because its modification time does not reliably show whether its entries have changed.
     */
    static FileTreeSnapshot take(Path start, Predicate<Path> shouldEnter) {
        Map<Path, FileStamp> stamps = new HashMap<>();
        Deque<Path> unvisited = new ArrayDeque<>(List.of(start));
        while (!unvisited.isEmpty()) {
            Path path = unvisited.removeLast();
            FileStamp stamp = FileStamp.read(path);
            if (stamp == null) {
                continue;
            }
            stamps.put(path, stamp);
            if (stamp.isFolder() && shouldEnter.test(path)) {
                try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
                    entries.forEach(unvisited::add);
                } catch (IOException | DirectoryIteratorException e) {
                    // The folder's entries count as deleted until it can be listed again.
                }
            }
        }
        return new FileTreeSnapshot(stamps);
    }

    boolean hasFolder(Path path) {
        FileStamp stamp = stamps.get(path);
        return stamp != null && stamp.isFolder();
    }

    List<FileEvent> changesSince(FileTreeSnapshot before) {
        List<FileEvent> changes = new ArrayList<>();
        stamps.forEach((path, stamp) -> {
            Kind kind = stamp.changeSince(before.stamps.get(path));
            if (kind != null) {
                changes.add(FileEvent.now(path, kind));
            }
        });
        for (Path path : before.stamps.keySet()) {
            if (!stamps.containsKey(path)) {
                changes.add(FileEvent.now(path, Kind.DELETED));
            }
        }
        return changes;
    }

    /**
     * Estimates from the files' times what has changed since {@code micros}, a value of {@link FileStamp#nowMicros()}.
     * This is for when there is no earlier snapshot to compare with.
     */
    List<FileEvent> estimateChangesSince(long micros) {
        return stamps.entrySet().stream()
                .filter(entry -> entry.getValue().changedMicros() >= micros)
                .map(entry -> FileEvent.now(
                        entry.getKey(), entry.getValue().wasWrittenSince(micros) ? Kind.MODIFIED : Kind.UNKNOWN))
                .toList();
    }
}
