package dev.galley.format;

import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UsageException;
import dev.galley.format.booktoml.BookToml;
import dev.galley.source.BookFolder;
import dev.galley.support.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * A book as the user named it: by its folder, or by its settings file, whose name chooses the format.
 *
 * @param workingFolder the absolute folder that relative paths start from
 * @param allowRead further folders that the book may read
 */
public record BookArgument(Path workingFolder, Path given, List<Path> allowRead) {
    /**
     * Finds the book on the disk, and reports a note for each settings file that naming its folder leaves unread.
     *
     * @param command the command that the user ran, such as {@code build}
     */
    public BookFolder locate(String command, Consumer<Problem> notes) throws UsageException {
        if (!Files.exists(absolute())) {
            boolean looksLikeFile = !FileNames.extension(name()).isEmpty();
            throw new UsageException(given + ": no such folder" + (looksLikeFile ? " or file" + accepted() : ""));
        }
        return locateAllowingMissing(command, notes);
    }

    /** As {@link #locate}, except that the book need not exist. */
    public BookFolder locateAllowingMissing(String command, Consumer<Problem> notes) throws UsageException {
        if (Files.isDirectory(absolute())) {
            BookFormats.unreadSettings(name -> Files.isRegularFile(absolute().resolve(name)), given, command)
                    .forEach(notes);
            BookFormats.unreadSettingsAbove(absolute(), given, command).forEach(notes);
        } else if (Files.exists(absolute()) && !hasSettingsName()) {
            throw new UsageException(given + " is not a folder or a settings file" + accepted());
        }
        return new BookFolder(workingFolder, folder(), settingsFile(), allowRead);
    }

    /** The book's place inside a repository. Only the name can tell there whether it is a settings file. */
    public BookFolder inRepository() throws UsageException {
        Path inside = given.normalize();
        if (inside.isAbsolute() || inside.startsWith("..")) {
            throw new UsageException("with --git, BOOK is a path inside the repository, and " + given + " is not");
        }
        return hasSettingsName()
                ? new BookFolder(workingFolder, parent(), formatChoice(), allowRead)
                : new BookFolder(workingFolder, given, "", allowRead);
    }

    /** The book's folder, in the user's own spelling. */
    public Path folder() {
        return namesSettingsFile() ? parent() : given;
    }

    /** Makes a path that the user gave absolute. */
    public Path resolve(Path path) {
        return workingFolder.resolve(path).normalize();
    }

    private String settingsFile() {
        return namesSettingsFile() ? formatChoice() : "";
    }

    /** Naming {@code book.toml} is the same as naming its folder. */
    private String formatChoice() {
        return name().equals(BookToml.FILE_NAME) ? "" : name();
    }

    private boolean namesSettingsFile() {
        return hasSettingsName() && !Files.isDirectory(absolute());
    }

    private boolean hasSettingsName() {
        return BookFormats.settingsFiles().contains(name());
    }

    private String name() {
        return FileNames.name(given);
    }

    private Path parent() {
        return given.resolveSibling("");
    }

    private Path absolute() {
        return resolve(given);
    }

    private static String accepted() {
        return " (name the book's folder, or its " + String.join(" or ", BookFormats.settingsFiles()) + ")";
    }
}
