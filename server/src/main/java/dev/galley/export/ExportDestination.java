package dev.galley.export;

import dev.galley.book.Book;
import dev.galley.book.TableOfContents;
import dev.galley.support.FileIdentity;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides whether a folder may take an export, so that a mistyped path cannot overwrite the book. */
public final class ExportDestination {
    private static final String IN_GIT = "git keeps the repository there";

    private ExportDestination() {}

    /** The folder that the user gave, or else the folder that the book's settings name. */
    public static Path choose(@Nullable Path given, Book book) {
        return given == null ? book.settings().buildDir() : given;
    }

    /** Refuses a folder that is unsafe to export to, and otherwise returns its real path. The folder need not exist. */
    static Path validate(Path folder, Book book) throws ExportException {
        Path real = realPath(folder);
        String reason = entersGit(folder, book) ? IN_GIT : objection(real, book).orElse(null);
        if (reason == null) {
            return real;
        }
        String hint = InPlaceExport.appliesTo(book, real)
                ? book.names().settingsFile()
                        + " makes it the export's folder; choose another with --dest-dir, as in -d site"
                : "choose another folder with --dest-dir";
        throw new ExportException("cannot export to " + folder + ": " + reason + " (" + hint + ")");
    }

    /** Why the folder with this real path is unsafe to export to. */
    static Optional<String> objection(Path real, Book book) throws ExportException {
        Path src = realPath(book.layout().src());
        if (FileIdentity.isWithin(book.root(), real)) {
            return Optional.of("it holds the book itself");
        }
        if (entersGit(real, book)) {
            return Optional.of(IN_GIT);
        }
        // If the book's folder is also its source folder, every export inside the book is inside the source folder, and
        // is allowed.
        boolean inSrc = FileIdentity.isWithin(real, src) && !book.root().startsWith(src);
        if (inSrc || FileIdentity.isWithin(src, real) || holdsChapter(real, book)) {
            return Optional.of("the book's sources are there");
        }
        Path templates = book.layout().templates();
        if (templates != null && FileIdentity.isSame(real, templates)) {
            return Optional.of("the book's templates are there");
        }
        Path copies = book.root().resolve(ReplacedFiles.FOLDER);
        if (FileIdentity.isWithin(real, copies) || FileIdentity.isWithin(copies, real)) {
            return Optional.of("Galley keeps the files that it replaces there");
        }
        return Files.exists(real) && !Files.isDirectory(real) ? Optional.of("it is not a folder") : Optional.empty();
    }

    /** The folders above the book do not count, since a tool may keep a whole work tree below {@code .git}. */
    private static boolean entersGit(Path folder, Book book) {
        return Stream.iterate(folder, above -> above != null && !book.root().startsWith(above), Path::getParent)
                .anyMatch(above -> FileNames.isGitFolder(FileNames.name(above)));
    }

    private static boolean holdsChapter(Path folder, Book book) {
        Set<Path> seen = new HashSet<>();
        for (TableOfContents.Chapter chapter : book.contents().chapters()) {
            for (Path above = chapter.file().getParent(); above != null && seen.add(above); above = above.getParent()) {
                if (FileIdentity.isSame(folder, above)) {
                    return true;
                }
            }
        }
        return false;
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
