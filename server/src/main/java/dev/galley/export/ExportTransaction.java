package dev.galley.export;

import dev.galley.diagnostic.Problem;
import dev.galley.site.RenderedSite;
import dev.galley.site.resource.Resource;
import dev.galley.support.FileIdentity;
import dev.galley.support.Plural;
import dev.galley.support.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One export to a folder, in two steps. {@link #stageChanges} writes every changed file to the staging folder, and may
 * fail or be abandoned without harm. {@link #commit} allocates all the disk space that it needs before it renames or
 * deletes anything.
 *
 * <p>The manifest lists a file from before the file appears until after it is deleted, so the next run can repair
 * whatever a killed run left. A user's file is copied before the manifest lists its path.
 */
final class ExportTransaction implements AutoCloseable {
    private static final String UNTOUCHED = "the last export is as it was";

    private final Path displayPath;
    private final ExportFolder folder;
    private final boolean existed;
    private final StagingFolder staging;
    private ExportManifest previousManifest = ExportManifest.of(List.of());
    private final Map<String, Path> staged = new ConcurrentSkipListMap<>();

    /** What a commit did, and the notes about the files that it found in the folder. */
    record Outcome(Exporter.FileCounts files, List<Problem> notes) {}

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

    NameClashes clashesAmong(Set<String> toWrite, RenderedSite site) throws ExportException {
        try {
            return NameClashes.among(toWrite, site, staging);
        } catch (IOException e) {
            throw new ExportException("cannot export to " + displayPath, e, UNTOUCHED);
        }
    }

    /** Writes to the staging folder each of the site's files at {@code toWrite} that differs from its exported copy. */
    ExportPlan stageChanges(ExportScope scope, Set<String> toWrite, Progress progress) throws ExportException {
        ExportPlan plan = new ExportPlan(folder, displayPath, previousManifest, scope, toWrite);
        AtomicInteger done = new AtomicInteger();
        AtomicReference<@Nullable ExportException> failure = new AtomicReference<>();
        toWrite.stream().sorted().toList().parallelStream().forEach(path -> {
            try {
                if (failure.get() == null) {
                    stageFile(path, scope.site().find(path).orElseThrow().render(), plan);
                    progress.advance(done.incrementAndGet(), toWrite.size());
                }
            } catch (ExportException e) {
                failure.compareAndSet(null, e);
            }
        });
        ExportException failed = failure.get();
        if (failed != null) {
            throw failed;
        }
        return plan;
    }

    private void stageFile(String path, Resource resource, ExportPlan plan) throws ExportException {
        try {
            if (plan.needsWriting(path, resource)) {
                try (InputStream content = resource.open()) {
                    staged.put(path, staging.write(content));
                }
            }
        } catch (IOException e) {
            throw new ExportException("cannot export " + path + " to " + displayPath, e, UNTOUCHED);
        }
    }

    /**
     * Keeps copies of the user's files, moves the staged files into place, and deletes the obsolete files.
     *
     * @param sourcePaths see {@link InPlaceExport#sourcePaths}
     */
    Outcome commit(ExportPlan plan, RenderedSite site, Set<String> sourcePaths) throws ExportException {
        InPlaceExport inPlace = new InPlaceExport(site, folder);
        boolean isInPlace = inPlace.applies();
        boolean isFirst = previousManifest.files().isEmpty();
        List<String> toKeep = new ArrayList<>(plan.foreignToReplace());
        OtherToolExport other = !isInPlace && (isFirst || !toKeep.isEmpty())
                ? OtherToolExport.findIn(folder).orElse(null)
                : null;
        boolean overOther = other != null && toKeep.removeIf(path -> other.wrote(path, site));

        Set<String> listed = new HashSet<>(previousManifest.files());
        listed.addAll(plan.toList(overOther));
        listed.removeAll(sourcePaths);
        ExportManifest during = ExportManifest.of(listed);
        listed.removeAll(plan.toDelete());
        ExportManifest after = ExportManifest.of(listed);

        Deque<Path> created = new ArrayDeque<>();
        List<Problem> notes = new ArrayList<>();
        String action = "cannot export to " + displayPath;
        Path interimManifest;
        Path finalManifest;
        try {
            interimManifest = stageIfNew(during);
            finalManifest =
                    after.equals(during) ? null : staging.write(json(after).open());
            makeFolders(plan.toDelete(), created);
            action = toKeep.isEmpty() ? action : cannotKeep(toKeep);
            notes.addAll(
                    isInPlace
                            ? inPlace.keepCopies(toKeep, inPlace.stillLinked(plan.toDelete()))
                            : ReplacedFiles.keep(toKeep, folder, site.book().root()));
        } catch (IOException e) {
            created.forEach(ExportFolder::deleteIfEmpty);
            throw new ExportException(action, e, toKeep.isEmpty() ? UNTOUCHED : "nothing was changed");
        }
        try {
            placeManifest(interimManifest);
            Exporter.FileCounts counts = changeFiles(plan);
            placeManifest(finalManifest);
            if (other != null && (isFirst || overOther)) {
                notes.add(other.leftoversNote(site.paths(), site.book().root()));
            }
            return new Outcome(counts, notes);
        } catch (IOException e) {
            String copies = toKeep.isEmpty() ? "" : ", and yours are kept in " + ReplacedFiles.FOLDER;
            throw new ExportException(
                    "cannot finish the export to " + displayPath,
                    e,
                    "every file is whole" + copies + "; build again to finish");
        }
    }

    private String cannotKeep(List<String> toKeep) {
        return "the export would replace " + displayPath.resolve(toKeep.get(0))
                + (toKeep.size() > 1 ? " and " + Plural.of(toKeep.size() - 1, "more file") : "")
                + ", which Galley did not write, and cannot keep a copy in " + ReplacedFiles.FOLDER;
    }

    /** Deleting comes first, because an obsolete path and a staged path may be spellings of one file. */
    private Exporter.FileCounts changeFiles(ExportPlan plan) throws IOException {
        int deleted = 0;
        for (String path : plan.toDelete()) {
            deleted += folder.delete(path) ? 1 : 0;
        }
        folder.respellFolders(plan.toDelete(), plan.paths());
        for (Map.Entry<String, Path> file : staged.entrySet()) {
            folder.moveIntoPlace(file.getValue(), file.getKey());
        }
        return new Exporter.FileCounts(staged.size(), plan.paths().size() - staged.size(), deleted);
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
    private void makeFolders(Set<String> toDelete, Deque<Path> created) throws IOException {
        for (String path : ExportFolder.foldersOf(staged.keySet())) {
            boolean blocked =
                    ExportFolder.foldersOf(List.of(path + "/")).stream().anyMatch(toDelete::contains);
            if (!blocked && !FileIdentity.isPlainFolder(folder.resolve(path))) {
                created.push(Files.createDirectory(folder.resolve(path)));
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
