package dev.galley.watch;

import dev.galley.watch.Change.Kind;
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
record Snapshot(Map<Path, Stamp> stamps) {
    static final Snapshot EMPTY = new Snapshot(Map.of());

    /** Looks into those folders that {@code enter} accepts. A folder's time is not trusted to tell of its entries. */
    static Snapshot of(Path start, Predicate<Path> enter) {
        Map<Path, Stamp> stamps = new HashMap<>();
        Deque<Path> unvisited = new ArrayDeque<>(List.of(start));
        while (!unvisited.isEmpty()) {
            Path path = unvisited.removeLast();
            Stamp stamp = Stamp.of(path);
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
        return new Snapshot(stamps);
    }

    boolean hasFolder(Path path) {
        Stamp stamp = stamps.get(path);
        return stamp != null && stamp.folder();
    }

    List<Change> changesSince(Snapshot before) {
        List<Change> changes = new ArrayList<>();
        stamps.forEach((path, stamp) -> {
            Kind kind = stamp.since(before.stamps.get(path));
            if (kind != null) {
                changes.add(Change.now(path, kind));
            }
        });
        for (Path path : before.stamps.keySet()) {
            if (!stamps.containsKey(path)) {
                changes.add(Change.now(path, Kind.DELETED));
            }
        }
        return changes;
    }

    /** What may have changed since a {@link Stamp#now()} at which no snapshot was taken. */
    List<Change> touchedSince(long micros) {
        return stamps.entrySet().stream()
                .filter(entry -> entry.getValue().touched() >= micros)
                .map(entry -> Change.now(
                        entry.getKey(), entry.getValue().wasWrittenSince(micros) ? Kind.MODIFIED : Kind.UNKNOWN))
                .toList();
    }
}
