package dev.galley.format;

import dev.galley.book.BookDefinition;
import dev.galley.book.BookFormat;
import dev.galley.book.FormatNames;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.format.booktoml.BookToml;
import dev.galley.format.folder.FolderFormat;
import dev.galley.format.mdbook.MdBookFormat;
import dev.galley.format.mkdocs.MkDocsFormat;
import dev.galley.format.nimibook.NimibookFormat;
import dev.galley.source.TrackedReader;
import dev.galley.support.ShellWords;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The registry of formats. */
public final class BookFormats {
    /** The first format that detects a book reads it. {@link FolderFormat} accepts every folder. */
    public static final List<BookFormat> ALL = all(true);

    /** The formats for a book that is not trusted, whose settings cannot ask for environment variables. */
    public static final List<BookFormat> SAFE = all(false);

    /** A format that reads a book only if the user has named {@code file}. Its classes are not loaded before then. */
    private record ChosenByFile(String file, Function<String, BookFormat> format) implements BookFormat {
        @Override
        public FormatNames names() {
            return format.apply(file).names();
        }

        @Override
        public Optional<BookDefinition> read(TrackedReader reader, Map<String, String> environment) {
            return reader.roots().settingsFile().equals(file)
                    ? format.apply(file).read(reader, environment)
                    : Optional.empty();
        }
    }

    private BookFormats() {}

    private static List<BookFormat> all(boolean trusted) {
        return List.of(
                new ChosenByFile(MkDocsFormat.FILE_NAME, file -> new MkDocsFormat(file, trusted)),
                new ChosenByFile(MkDocsFormat.OTHER_FILE_NAME, file -> new MkDocsFormat(file, trusted)),
                new ChosenByFile(NimibookFormat.FILE_NAME, file -> new NimibookFormat()),
                new MdBookFormat(),
                new FolderFormat());
    }

    /** The names of the files by which a user may name a book, in alphabetical order. */
    public static List<String> settingsFiles() {
        return ALL.stream()
                .map(format -> format instanceof ChosenByFile chosen
                        ? chosen.file()
                        : format.names().settingsFile())
                .distinct()
                .sorted()
                .toList();
    }

    /**
     * Notes for a user who has named the usual source folder of a MkDocs site, which is then read as plain Markdown.
     *
     * @param absolute {@code folder} as an absolute path
     */
    static List<Problem> unreadSettingsAbove(Path absolute, Path folder, String command) {
        if (!absolute.endsWith(MkDocsFormat.DEFAULT_DOCS_DIR)
                || settingsFiles().stream().anyMatch(name -> Files.exists(absolute.resolve(name)))) {
            return List.of();
        }
        return Stream.of(MkDocsFormat.FILE_NAME, MkDocsFormat.OTHER_FILE_NAME)
                .filter(name -> Files.isRegularFile(absolute.resolveSibling(name)))
                .map(name -> unreadNote("../" + name, folder, command))
                .toList();
    }

    /**
     * Notes for a user who has named a folder that holds another format's settings and no {@code book.toml}.
     *
     * @param holds whether the folder holds a file of the given name
     * @param folder the folder in the user's own spelling
     * @param command the words between {@code galley} and the book in the command that the notes suggest
     */
    public static List<Problem> unreadSettings(Predicate<String> holds, Path folder, String command) {
        return settingsFiles().stream()
                .filter(name -> holds.test(name) && !holds.test(BookToml.FILE_NAME))
                .map(name -> unreadNote(name, folder, command))
                .toList();
    }

    private static Problem unreadNote(String file, Path folder, String command) {
        Path named = file.startsWith("..") ? folder.resolve(file).normalize() : folder.resolve(file);
        return new Location(file, 0)
                .note("this file is not read when the book is named by its folder")
                .withHint("to use it, run galley " + command + " " + ShellWords.path(named));
    }
}
