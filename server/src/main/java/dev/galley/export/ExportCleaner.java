package dev.galley.export;

import dev.galley.book.Book;
import dev.galley.book.FileSelection;
import dev.galley.book.PathPatterns;
import dev.galley.book.TableOfContents;
import dev.galley.book.Urls;
import dev.galley.run.store.SavedOutputs;
import dev.galley.site.resource.Resource;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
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
 * Removes what an export's manifest lists, and nothing else. It renders nothing, so it works on a book with errors.
 *
 * @param only may name the exported files, or the files that they were made from
 * @param removed told of each file as it goes, or would
 */
public record ExportCleaner(Book book, FileSelection only, boolean dryRun, Consumer<Path> removed) {
    /** Returns the files that the {@code keep} setting saved. The manifest goes on listing whatever is left. */
    public List<Path> export(Path destination) throws ExportException {
        if (!Files.isRegularFile(destination.resolve(ExportManifest.NAME))) {
            return List.of();
        }
        ExportFolder folder = new ExportFolder(ExportDestination.check(destination, book));
        List<Path> kept;
        try (StagingFolder stage = dryRun ? null : lock(folder)) {
            kept = remove(folder, destination, stage);
        } catch (IOException e) {
            throw new ExportException("cannot clean " + destination, e);
        }
        // A link to the folder is the user's, and must not be left leading nowhere.
        if (!dryRun && !Files.isSymbolicLink(destination)) {
            ExportFolder.deleteIfEmpty(folder.real());
        }
        return kept;
    }

    /** Null if there is no room for the lock: a full disk is when cleaning is needed most. */
    private static @Nullable StagingFolder lock(ExportFolder folder) throws ExportException {
        try {
            return StagingFolder.open(folder.real());
        } catch (IOException e) {
            return null;
        }
    }

    private List<Path> remove(ExportFolder folder, Path shown, @Nullable StagingFolder stage)
            throws IOException, ExportException {
        ExportManifest manifest = ExportManifest.read(folder.real());
        if (manifest.files().isEmpty()) {
            throw new ExportException("cannot clean " + shown + ": its " + ExportManifest.NAME
                    + " is damaged, so Galley's files are not known (galley build writes a new one)");
        }
        PathPatterns keep = PathPatterns.of(book.root(), shown, book.settings().keep());
        List<Path> kept = new ArrayList<>();
        Set<String> left = new HashSet<>(manifest.files());
        for (String path : manifest.files()) {
            Path file = shown.resolve(path);
            if (!only.covers(file) && sourcesOf(path).noneMatch(only::covers)) {
                continue;
            }
            if (keep.covers(file) && folder.has(path)) {
                kept.add(file);
            } else {
                left.remove(path);
                remove(folder, path, file);
            }
        }
        if (left.isEmpty()) {
            remove(folder, ExportManifest.NAME, shown.resolve(ExportManifest.NAME));
        } else if (stage != null && left.size() < manifest.files().size()) {
            Resource json = new Resource.Generated(ExportManifest.of(left).json());
            folder.place(stage.write(json.open()), ExportManifest.NAME);
        }
        return kept;
    }

    private Stream<Path> sourcesOf(String path) {
        Optional<TableOfContents.Chapter> chapter =
                path.equals(Urls.HOME) ? book.chapterAt(path) : book.contents().chapterAt(ExportFolder.pageOf(path));
        return Stream.concat(
                chapter.map(TableOfContents.Chapter::file).stream(), ExportFolder.likelySources(path, book));
    }

    /** Removes the saved outputs of run blocks. */
    public void savedOutputs() throws ExportException {
        ExportFolder folder = new ExportFolder(book.root());
        Path outputs = folder.resolve(SavedOutputs.FOLDER);
        if (!Files.isDirectory(outputs, LinkOption.NOFOLLOW_LINKS)) {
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

    private void remove(ExportFolder folder, String path, Path shown) throws ExportException {
        try {
            if (dryRun ? folder.has(path) : folder.delete(path)) {
                removed.accept(shown);
            }
        } catch (IOException e) {
            throw new ExportException("cannot remove " + shown, e);
        }
    }
}
