package dev.galley.site;

import dev.galley.book.Book;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells a book that has disappeared from a book that has been edited. Loading cannot tell them apart, because any
 * folder, even one that does not exist, reads as a book with whatever Markdown it holds.
 *
 * <p>This class looks at the disk directly. The book's {@link SourceTree} must not learn of the loss, since everything
 * that was made from the lost files would go stale. One thread at a time uses an instance.
 */
public final class MissingSources {
    private final SiteBuilder siteBuilder;

    /** What identified the book's folder on the disk when it last held the book; null if the system does not tell. */
    private @Nullable Object folderKey;

    public MissingSources(SiteBuilder siteBuilder) {
        this.siteBuilder = siteBuilder;
        this.folderKey = currentFolderKey();
    }

    /**
     * An error if the folder or the source folder of {@code known} is gone, or the settings file that chose its format.
     * Deleting other files, even the contents file or the last chapter, is an edit.
     */
    public Optional<Problem> find(Book known) {
        if (!Files.isDirectory(known.root())) {
            return folderIsGone();
        }
        Path settings = known.root().resolve(roots().settingsFile());
        if (!roots().settingsFile().isEmpty() && !Files.exists(settings)) {
            return error(settings, "the book's settings file is gone");
        }
        Object key = currentFolderKey();
        if (!isInPlace(known)) {
            Book onDisk = Book.load(
                    siteBuilder.options().formats(),
                    new SourceTree(roots()).newReader(),
                    siteBuilder.options().environment());
            // An unmounted volume leaves another, empty folder at the same path.
            if (!hasChapters(onDisk) && !Objects.equals(key, folderKey)) {
                return folderIsGone();
            }
            if (!Files.isDirectory(known.layout().src()) && !isRearranged(onDisk, known)) {
                return error(known.layout().src(), "the book's source folder is gone");
            }
        }
        folderKey = key;
        return Optional.empty();
    }

    /** This runs on every save, and so costs one look at the disk for a book that is in place. */
    private static boolean isInPlace(Book book) {
        Path contentsFile = book.layout().contentsFile();
        return contentsFile != null
                ? Files.exists(contentsFile)
                : !hasChapters(book)
                        || book.contents().chapters().stream().anyMatch(chapter -> Files.exists(chapter.file()));
    }

    private static boolean hasChapters(Book book) {
        return !book.contents().chapters().isEmpty();
    }

    /** Whether the book has done away with its source folder on purpose, as on a branch with another layout. */
    private static boolean isRearranged(Book onDisk, Book known) {
        return onDisk.layout().contentsFile() != null || !onDisk.settings().equals(known.settings());
    }

    private @Nullable Object currentFolderKey() {
        try {
            return Files.readAttributes(roots().root(), BasicFileAttributes.class)
                    .fileKey();
        } catch (IOException gone) {
            return null;
        }
    }

    private Optional<Problem> folderIsGone() {
        return error(roots().root(), "the book's folder is gone");
    }

    private Optional<Problem> error(Path path, String message) {
        String name = roots().name(path);
        return Optional.of(new Location(name.isEmpty() ? "../" + FileNames.name(path) : name, 0)
                .error(message)
                .withHint("put it back, or start Galley again where the book has moved to"));
    }

    private ReadableRoots roots() {
        return siteBuilder.tree().roots();
    }
}
