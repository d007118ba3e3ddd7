package dev.galley.export;

import dev.galley.book.Book;
import dev.galley.book.FileSelection;
import dev.galley.book.PathPatterns;
import dev.galley.book.TableOfContents;
import dev.galley.book.Urls;
import dev.galley.run.store.SavedOutputs;
import dev.galley.site.resource.Resource;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileIdentity;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Removes what an export's manifests list, and nothing else. It renders nothing, so it works on a book with errors.
 *
 * @param only selects what to remove, either by the exported files or by their source files
 * @param removed called for each file that is removed, or that would be removed in a dry run
 */
public record ExportCleaner(
        Book book, TrackedReader reader, FileSelection only, boolean dryRun, Consumer<Path> removed) {
    /**
     * Removes the export, and returns the files that the {@code keep} setting protected. The manifest still lists the
     * files that remain.
     */
    public List<Path> removeExport(Path destination) throws ExportException {
        List<String> manifests = Stream.of(ExportManifest.NAME, ExportManifest.OUTPUTS_NAME)
                .filter(name -> Files.isRegularFile(destination.resolve(name)))
                .toList();
        if (manifests.isEmpty()) {
            return List.of();
        }
        ExportFolder folder = new ExportFolder(ExportDestination.validate(destination, book));
        List<Path> kept = new ArrayList<>();
        try (StagingFolder staging = dryRun ? null : lock(folder)) {
            for (String manifest : manifests) {
                kept.addAll(removeListed(manifest, folder, destination, staging));
            }
        } catch (IOException e) {
            throw new ExportException("cannot clean " + destination, e);
        }
        // A link to the folder belongs to the user, and must not be left dangling.
        if (!dryRun && FileIdentity.isPlainFolder(destination)) {
            ExportFolder.deleteIfEmpty(folder.real());
        }
        return kept;
    }

    /**
     * Returns null if the lock file cannot be created. Cleaning then goes ahead without the lock, because a full disk
     * is when cleaning is needed most.
     */
    private static @Nullable StagingFolder lock(ExportFolder folder) throws ExportException {
        try {
            return StagingFolder.open(folder.real());
        } catch (IOException e) {
            return null;
        }
    }

    private List<Path> removeListed(
            String manifestName, ExportFolder folder, Path displayPath, @Nullable StagingFolder staging)
            throws IOException, ExportException {
        ExportManifest manifest = ExportManifest.read(folder.real(), manifestName);
        if (manifest.files().isEmpty()) {
            String hint = manifestName.equals(ExportManifest.NAME)
                    ? reader.roots().command("build") + " writes a new one"
                    : "delete it, and the folders of the outputs";
            throw new ExportException("cannot clean " + displayPath + ": its " + manifestName
                    + " is damaged, so Galley's files are not known (" + hint + ")");
        }
        PathPatterns keep =
                PathPatterns.of(book.root(), displayPath, book.settings().keep());
        List<Path> kept = new ArrayList<>();
        Set<String> remaining = new HashSet<>(manifest.files());
        for (String path : manifest.files()) {
            Path file = displayPath.resolve(path);
            if (!only.covers(file) && sourcesOf(path).noneMatch(only::covers)) {
                continue;
            }
            if (keep.covers(file) && folder.has(path)) {
                kept.add(file);
            } else {
                remaining.remove(path);
                if (!isSource(path, file)) {
                    remove(folder, path, file);
                }
            }
        }
        if (remaining.isEmpty()) {
            remove(folder, manifestName, displayPath.resolve(manifestName));
        } else if (staging != null && remaining.size() < manifest.files().size()) {
            Resource json = new Resource.Generated(ExportManifest.of(remaining).json());
            folder.moveIntoPlace(staging.write(json.open()), manifestName);
        }
        return kept;
    }

    /** Whether the author has put a file of the book in place of the exported {@code file}. */
    private boolean isSource(String path, Path file) {
        return book.urls()
                .findAsset(path, reader)
                .filter(source -> source.equals(book.settings().buildDir().resolve(path)))
                .filter(source -> FileIdentity.isSame(source, file))
                .isPresent();
    }

    private Stream<Path> sourcesOf(String path) {
        Optional<TableOfContents.Chapter> chapter =
                path.equals(Urls.HOME) ? book.chapterAt(path) : book.contents().chapterAt(ExportFolder.pageOf(path));
        return Stream.concat(
                chapter.map(TableOfContents.Chapter::file).stream(), ExportFolder.likelySources(path, book));
    }

    /** Removes the saved outputs of run blocks and preprocessors. */
    public void removeSavedOutputs() throws ExportException {
        ExportFolder folder = new ExportFolder(book.root());
        Path outputs = folder.resolve(SavedOutputs.FOLDER);
        if (!FileIdentity.isPlainFolder(outputs)) {
            return;
        }
        List<Path> files;
        try (Stream<Path> all = Files.walk(outputs)) {
            files = all.sorted().toList();
        } catch (IOException e) {
            throw new ExportException("cannot clean " + outputs, e);
        } catch (UncheckedIOException e) {
            throw new ExportException("cannot clean " + outputs, new IOException(e.getMessage(), e));
        }
        for (Path file : files) {
            Path chapter = book.root().resolve(FileNames.withoutExtension(FileNames.relative(outputs, file)));
            if (only.covers(file) || only.covers(chapter)) {
                remove(folder, FileNames.relative(folder.real(), file), file);
            }
        }
    }

    private void remove(ExportFolder folder, String path, Path displayPath) throws ExportException {
        try {
            if (dryRun ? folder.hasRegularFile(path) : folder.delete(path)) {
                removed.accept(displayPath);
            }
        } catch (IOException e) {
            throw new ExportException("cannot remove " + displayPath, e);
        }
    }
}
