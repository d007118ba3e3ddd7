package dev.galley.export;

import dev.galley.book.Book;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Decides whether a folder may take an export, so that a mistyped path cannot overwrite the book. */
public final class ExportDestination {
    private ExportDestination() {}

    /** The folder that the user gave, or else the folder that the book's settings name. */
    public static Path choose(@Nullable Path given, Book book) {
        return given == null ? book.settings().buildDir() : given;
    }

    /** Refuses a folder that is unsafe to export to, and otherwise returns its real path. The folder need not exist. */
    static Path validate(Path folder, Book book) throws ExportException {
        Path real = realPath(folder);
        Path src = realPath(book.layout().src());
        if (book.root().startsWith(real)) {
            throw refusal(folder, "it holds the book itself");
        }
        // If the book's folder is also its source folder, every export inside the book is inside the source folder, and
        // is allowed.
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

    public static Path realPath(Path path) throws ExportException {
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
