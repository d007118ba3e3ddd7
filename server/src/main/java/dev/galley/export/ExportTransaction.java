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
 * One export to a folder, in two steps. {@link #stageChanges} writes every changed file to the staging folder, and may
 * fail or be abandoned without harm. {@link #commit} allocates all the disk space that it needs before it renames or
 * deletes anything.
 *
 * <p>The manifest lists a file from before the file appears until after it is deleted, so the next run can repair
 * whatever a killed run left.
 */
final class ExportTransaction implements AutoCloseable {
    private static final String UNTOUCHED = "the last export is as it was";

    private final Path displayPath;
    private final ExportFolder folder;
    private final boolean existed;
    private final StagingFolder staging;
    private ExportManifest previousManifest = ExportManifest.of(List.of());
    private final Map<String, Path> staged = new ConcurrentSkipListMap<>();
    private final Set<String> paths = new TreeSet<>();
    private final Set<String> toDelete = ConcurrentHashMap.newKeySet();

    /**
     * Caches what is at each path that the site needs as a folder, because each look at a missing path costs an
     * exception.
     */
    private final Map<String, PathState> pathStates = new ConcurrentHashMap<>();

    private enum PathState {
        FOLDER,
        MISSING,
        NOT_A_FOLDER
    }

    private ExportTransaction(ExportFolder folder, Path displayPath, boolean existed, StagingFolder staging) {
        this.displayPath = displayPath;
        this.folder = folder;
        this.existed = existed;
        this.staging = staging;
    }

    /** Locks a folder that {@link ExportDestination} has approved. Messages call the folder {@code displayPath}. */
    static ExportTransaction begin(ExportFolder folder, Path displayPath) throws ExportException {
        ExportTransaction transaction;
        try {
            transaction = new ExportTransaction(
                    folder, displayPath, Files.exists(folder.real()), StagingFolder.open(folder.real()));
        } catch (IOException e) {
            throw new ExportException("cannot export to " + displayPath, e);
        }
        try {
            // The manifest is read under the lock, or a partial build could drop what another run has just listed.
            transaction.previousManifest = ExportManifest.read(folder.real());
        } catch (ExportException e) {
            transaction.close();
            throw e;
        }
        return transaction;
    }

    ExportManifest previousManifest() {
        return previousManifest;
    }

    /** Writes to the staging folder each of the site's files at {@code toWrite} that differs from its exported copy. */
    void stageChanges(ExportScope scope, Set<String> toWrite, Progress progress) throws ExportException {
        paths.addAll(toWrite);
        previousManifest.files().stream().filter(scope::isObsolete).forEach(toDelete::add);
        AtomicInteger done = new AtomicInteger();
        AtomicReference<@Nullable ExportException> failure = new AtomicReference<>();
        List.copyOf(paths).parallelStream().forEach(path -> {
            try {
                if (failure.get() == null) {
                    stageFile(path, scope.site().find(path).orElseThrow().render());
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

    private void stageFile(String path, Resource resource) throws ExportException {
        try {
            Optional<String> missingFolder = firstMissingFolder(path);
            for (String blockingFile : missingFolder.isPresent()
                    ? missingFolder.filter(at -> stateOf(at) == PathState.NOT_A_FOLDER).stream()
                            .toList()
                    : filesIn(path)) {
                if (!previousManifest.files().contains(blockingFile)) {
                    throw new ExportException("cannot export " + path + ": " + displayPath.resolve(blockingFile)
                            + " is in the way, and Galley did not write it");
                }
                toDelete.add(blockingFile);
            }
            if (missingFolder.isPresent() || !folder.hasSameContent(path, resource)) {
                try (InputStream content = resource.open()) {
                    staged.put(path, staging.write(content));
                }
            }
        } catch (IOException e) {
            throw new ExportException("cannot export " + path + " to " + displayPath, e, UNTOUCHED);
        }
    }

    /** The outermost ancestor of {@code path} that does not exist as a folder in the export. */
    private Optional<String> firstMissingFolder(String path) throws ExportException {
        String missingFolder = null;
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            String ancestor = path.substring(0, slash);
            if (paths.contains(ancestor)) {
                throw new ExportException("cannot export " + path + ": the site also has a file named " + ancestor);
            }
            missingFolder = missingFolder == null && stateOf(ancestor) != PathState.FOLDER ? ancestor : missingFolder;
        }
        return Optional.ofNullable(missingFolder);
    }

    private PathState stateOf(String path) {
        return pathStates.computeIfAbsent(
                path,
                at -> isFolder(folder.resolve(at))
                        ? PathState.FOLDER
                        : Files.exists(folder.resolve(at), LinkOption.NOFOLLOW_LINKS)
                                ? PathState.NOT_A_FOLDER
                                : PathState.MISSING);
    }

    /** If a folder is in the way of the file at {@code path}, returns the files and links in that folder. */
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

    /** Moves the staged files into place, and deletes the obsolete files. */
    Exporter.FileCounts commit() throws ExportException {
        Set<String> listed = new HashSet<>(previousManifest.files());
        listed.addAll(paths);
        ExportManifest during = ExportManifest.of(listed);
        listed.removeAll(toDelete);
        ExportManifest after = ExportManifest.of(listed);

        List<Path> created = new ArrayList<>();
        Path interimManifest;
        Path finalManifest;
        try {
            interimManifest = stageIfNew(during);
            finalManifest =
                    after.equals(during) ? null : staging.write(json(after).open());
            makeFolders(created);
        } catch (IOException e) {
            for (int i = created.size() - 1; i >= 0; i--) {
                ExportFolder.deleteIfEmpty(created.get(i));
            }
            throw new ExportException("cannot export to " + displayPath, e, UNTOUCHED);
        }
        try {
            placeManifest(interimManifest);
            int deleted = 0;
            for (String path : toDelete) {
                deleted += folder.delete(path) ? 1 : 0;
            }
            for (Map.Entry<String, Path> file : staged.entrySet()) {
                folder.moveIntoPlace(file.getValue(), file.getKey());
            }
            placeManifest(finalManifest);
            return new Exporter.FileCounts(staged.size(), paths.size() - staged.size(), deleted);
        } catch (IOException e) {
            throw new ExportException(
                    "cannot finish the export to " + displayPath, e, "every file is whole; build again to finish");
        }
    }

    private @Nullable Path stageIfNew(ExportManifest manifest) throws IOException {
        Resource json = json(manifest);
        return folder.hasSameContent(ExportManifest.NAME, json) ? null : staging.write(json.open());
    }

    private static Resource json(ExportManifest manifest) {
        return new Resource.Generated(manifest.json());
    }

    private void placeManifest(@Nullable Path staged) throws IOException {
        if (staged != null) {
            folder.moveIntoPlace(staged, ExportManifest.NAME);
        }
    }

    /**
     * Creates the folders in advance, because they take disk space too. A folder whose path is still taken by a file to
     * be deleted is created later.
     */
    private void makeFolders(List<Path> created) throws IOException {
        Set<String> seen = new HashSet<>();
        for (String path : staged.keySet()) {
            for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
                String ancestor = path.substring(0, slash);
                if (toDelete.contains(ancestor)) {
                    break;
                }
                if (seen.add(ancestor) && !isFolder(folder.resolve(ancestor))) {
                    created.add(Files.createDirectory(folder.resolve(ancestor)));
                }
            }
        }
    }

    /** Discards whatever was staged and not committed. */
    @Override
    public void close() throws ExportException {
        try {
            staging.close();
        } catch (IOException e) {
            throw new ExportException("cannot clean up in " + displayPath, e);
        }
        if (!existed) {
            ExportFolder.deleteIfEmpty(folder.real());
        }
    }
}
