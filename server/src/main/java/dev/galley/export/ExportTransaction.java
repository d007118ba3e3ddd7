package dev.galley.export;

import dev.galley.site.resource.Resource;
import dev.galley.support.FileNames;
import dev.galley.support.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One export to a folder, in two steps. {@link #stage} writes every changed file aside, and may fail or be abandoned
 * without harm. {@link #commit} takes all the room that it needs before it renames or deletes anything. The manifest
 * lists a file before it appears and until it is gone, so the next run mends whatever a killed one left.
 */
final class ExportTransaction implements AutoCloseable {
    private static final String UNTOUCHED = "the last export is as it was";

    private final Path shown;
    private final ExportFolder folder;
    private final boolean existed;
    private final StagingFolder stage;
    private ExportManifest before = ExportManifest.of(List.of());
    private final Map<String, Path> staged = new ConcurrentSkipListMap<>();
    private final Set<String> paths = new TreeSet<>();
    private final Set<String> dropped = ConcurrentHashMap.newKeySet();

    /** What was at each path that the site needs as a folder. Looking costs an exception wherever nothing is. */
    private final Map<String, Ground> ground = new ConcurrentHashMap<>();

    private enum Ground {
        FOLDER,
        NOTHING,
        OBSTACLE
    }

    private ExportTransaction(ExportFolder folder, Path shown, boolean existed, StagingFolder stage) {
        this.shown = shown;
        this.folder = folder;
        this.existed = existed;
        this.stage = stage;
    }

    /** Locks a folder that {@link ExportDestination} has approved. Messages call the folder {@code shown}. */
    static ExportTransaction begin(ExportFolder folder, Path shown) throws ExportException {
        ExportTransaction transaction;
        try {
            transaction = new ExportTransaction(
                    folder, shown, Files.exists(folder.real()), StagingFolder.open(folder.real()));
        } catch (IOException e) {
            throw new ExportException("cannot export to " + shown, e);
        }
        try {
            // The manifest is read under the lock, or a partial build could drop what another run has just listed.
            transaction.before = ExportManifest.read(folder.real());
        } catch (ExportException e) {
            transaction.close();
            throw e;
        }
        return transaction;
    }

    ExportManifest previousManifest() {
        return before;
    }

    /** Writes to the staging folder each of the site's files at {@code toWrite} that differs from the exported one. */
    void stage(ExportScope scope, Set<String> toWrite, Progress progress) throws ExportException {
        paths.addAll(toWrite);
        before.files().stream().filter(scope::drops).forEach(dropped::add);
        AtomicInteger done = new AtomicInteger();
        AtomicReference<@Nullable ExportException> failure = new AtomicReference<>();
        List.copyOf(paths).parallelStream().forEach(path -> {
            try {
                if (failure.get() == null) {
                    stage(path, scope.site().find(path).orElseThrow().render());
                    progress.advance(done.incrementAndGet(), paths.size());
                }
            } catch (ExportException e) {
                failure.compareAndSet(null, e);
            }
        });
        ExportException failed = failure.get();
        if (failed != null) {
            throw failed;
        }
    }

    private void stage(String path, Resource resource) throws ExportException {
        try {
            Optional<String> gap = firstGap(path);
            for (String obstacle : gap.isPresent()
                    ? gap.filter(at -> groundAt(at) == Ground.OBSTACLE).stream().toList()
                    : filesIn(path)) {
                if (!before.files().contains(obstacle)) {
                    throw new ExportException("cannot export " + path + ": " + shown.resolve(obstacle)
                            + " is in the way, and Galley did not write it");
                }
                dropped.add(obstacle);
            }
            if (gap.isPresent() || !folder.holds(path, resource)) {
                try (InputStream content = resource.open()) {
                    staged.put(path, stage.write(content));
                }
            }
        } catch (IOException e) {
            throw new ExportException("cannot export " + path + " to " + shown, e, UNTOUCHED);
        }
    }

    /** The first of the folders above {@code path} that is not there as one. */
    private Optional<String> firstGap(String path) throws ExportException {
        String gap = null;
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            String above = path.substring(0, slash);
            if (paths.contains(above)) {
                throw new ExportException("cannot export " + path + ": the site also has a file named " + above);
            }
            gap = gap == null && groundAt(above) != Ground.FOLDER ? above : gap;
        }
        return Optional.ofNullable(gap);
    }

    private Ground groundAt(String path) {
        return ground.computeIfAbsent(
                path,
                at -> isFolder(folder.resolve(at))
                        ? Ground.FOLDER
                        : Files.exists(folder.resolve(at), LinkOption.NOFOLLOW_LINKS)
                                ? Ground.OBSTACLE
                                : Ground.NOTHING);
    }

    /** The files and links in a folder that is where {@code path} needs a file. */
    private List<String> filesIn(String path) throws IOException {
        if (!isFolder(folder.resolve(path))) {
            return List.of();
        }
        try (Stream<Path> inside = Files.walk(folder.resolve(path))) {
            return inside.filter(file -> !isFolder(file))
                    .map(file -> FileNames.relative(folder.real(), file))
                    .toList();
        }
    }

    private static boolean isFolder(Path path) {
        return Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS);
    }

    /** Moves the staged files into place, and deletes those that were dropped. */
    Exporter.FileCounts commit() throws ExportException {
        Set<String> listed = new HashSet<>(before.files());
        listed.addAll(paths);
        ExportManifest during = ExportManifest.of(listed);
        listed.removeAll(dropped);
        ExportManifest after = ExportManifest.of(listed);

        List<Path> made = new ArrayList<>();
        Path first;
        Path last;
        try {
            first = stageIfNew(during);
            last = after.equals(during) ? null : stage.write(json(after).open());
            makeFolders(made);
        } catch (IOException e) {
            for (int i = made.size() - 1; i >= 0; i--) {
                ExportFolder.deleteIfEmpty(made.get(i));
            }
            throw new ExportException("cannot export to " + shown, e, UNTOUCHED);
        }
        try {
            placeManifest(first);
            int deleted = 0;
            for (String path : dropped) {
                deleted += folder.delete(path) ? 1 : 0;
            }
            for (Map.Entry<String, Path> file : staged.entrySet()) {
                folder.place(file.getValue(), file.getKey());
            }
            placeManifest(last);
            return new Exporter.FileCounts(staged.size(), paths.size() - staged.size(), deleted);
        } catch (IOException e) {
            throw new ExportException(
                    "cannot finish the export to " + shown, e, "every file is whole; build again to finish");
        }
    }

    private @Nullable Path stageIfNew(ExportManifest manifest) throws IOException {
        Resource json = json(manifest);
        return folder.holds(ExportManifest.NAME, json) ? null : stage.write(json.open());
    }

    private static Resource json(ExportManifest manifest) {
        return new Resource.Generated(manifest.json());
    }

    private void placeManifest(@Nullable Path staged) throws IOException {
        if (staged != null) {
            folder.place(staged, ExportManifest.NAME);
        }
    }

    /** Folders take room too. One that a dropped file is in the way of has to wait. */
    private void makeFolders(List<Path> made) throws IOException {
        Set<String> seen = new HashSet<>();
        for (String path : staged.keySet()) {
            for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
                String above = path.substring(0, slash);
                if (dropped.contains(above)) {
                    break;
                }
                if (seen.add(above) && !isFolder(folder.resolve(above))) {
                    made.add(Files.createDirectory(folder.resolve(above)));
                }
            }
        }
    }

    /** Discards whatever was staged and not committed. */
    @Override
    public void close() throws ExportException {
        try {
            stage.close();
        } catch (IOException e) {
            throw new ExportException("cannot clean up in " + shown, e);
        }
        if (!existed) {
            ExportFolder.deleteIfEmpty(folder.real());
        }
    }
}
