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

/** The stamps of a path and of what is below it, at one time. */
record FileTreeSnapshot(Map<Path, FileStamp> stamps) {
    static final FileTreeSnapshot EMPTY = new FileTreeSnapshot(Map.of());

    /** Looks into those folders that {@code enter} accepts. A folder's time is not trusted to tell of its entries. */
    static FileTreeSnapshot of(Path start, Predicate<Path> enter) {
        Map<Path, FileStamp> stamps = new HashMap<>();
        Deque<Path> unvisited = new ArrayDeque<>(List.of(start));
        while (!unvisited.isEmpty()) {
            Path path = unvisited.removeLast();
            FileStamp stamp = FileStamp.of(path);
            if (stamp == null) {
                continue;
            }
            stamps.put(path, stamp);
            if (stamp.folder() && enter.test(path)) {
                try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
                    entries.forEach(unvisited::add);
                } catch (IOException | DirectoryIteratorException e) {
                    // Its entries count as gone until it can be read again.
                }
            }
        }
        return new FileTreeSnapshot(stamps);
    }

    boolean hasFolder(Path path) {
        FileStamp stamp = stamps.get(path);
        return stamp != null && stamp.folder();
    }

    List<FileEvent> changesSince(FileTreeSnapshot before) {
        List<FileEvent> changes = new ArrayList<>();
        stamps.forEach((path, stamp) -> {
            Kind kind = stamp.since(before.stamps.get(path));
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

    /** What may have changed since a {@link FileStamp#now()} at which no snapshot was taken. */
    List<FileEvent> touchedSince(long micros) {
        return stamps.entrySet().stream()
                .filter(entry -> entry.getValue().touched() >= micros)
                .map(entry -> FileEvent.now(
                        entry.getKey(), entry.getValue().wasWrittenSince(micros) ? Kind.MODIFIED : Kind.UNKNOWN))
                .toList();
    }
}
