package dev.galley.export;

import dev.galley.book.Book;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Decides whether a folder may take an export, so that a slip of the keyboard cannot overwrite the book. */
public final class ExportDestination {
    private ExportDestination() {}

    /** The folder that the user gave, else the one that the book's settings name. */
    public static Path choose(@Nullable Path given, Book book) {
        return given == null ? book.settings().buildDir() : given;
    }

    /** Returns the folder's real path. It need not exist. */
    static Path check(Path folder, Book book) throws ExportException {
        Path real = real(folder);
        Path src = real(book.layout().src());
        if (book.root().startsWith(real)) {
            throw refusal(folder, "it holds the book itself");
        }
        // Where the book's folder is its source folder, any export within the book is within that too.
        boolean inSrc = real.startsWith(src) && !book.root().startsWith(src);
        if (inSrc
                || src.startsWith(real)
                || book.contents().chapters().stream()
                        .anyMatch(chapter -> chapter.file().startsWith(real))) {
            throw refusal(folder, "the book's sources are there");
        }
        if (real.equals(book.layout().templates())) {
            throw refusal(folder, "the book's templates are there");
        }
        if (Files.exists(real) && !Files.isDirectory(real)) {
            throw refusal(folder, "it is not a folder");
        }
        return real;
    }

    private static ExportException refusal(Path folder, String reason) {
        return new ExportException(
                "cannot export to " + folder + ": " + reason + " (choose another folder with --dest-dir)");
    }

    public static Path real(Path path) throws ExportException {
        Path absolute = path.toAbsolutePath().normalize();
        Path existing = absolute;
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = FileNames.parent(existing);
        }
        try {
            return existing.toRealPath().resolve(existing.relativize(absolute));
        } catch (IOException e) {
            throw new ExportException("cannot export to " + path, e);
        }
    }
}
