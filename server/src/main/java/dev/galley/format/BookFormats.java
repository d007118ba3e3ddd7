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
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The registry of formats. */
public final class BookFormats {
    /** The first format that detects a book reads it. {@link FolderFormat} accepts every folder. */
    public static final List<BookFormat> ALL = List.of(
            new ChosenByFile(MkDocsFormat.FILE_NAME, () -> new MkDocsFormat(MkDocsFormat.FILE_NAME)),
            new ChosenByFile(MkDocsFormat.OTHER_FILE_NAME, () -> new MkDocsFormat(MkDocsFormat.OTHER_FILE_NAME)),
            new ChosenByFile(NimibookFormat.FILE_NAME, () -> new NimibookFormat()),
            new MdBookFormat(),
            new FolderFormat());

    /** A format that reads a book only if the user has named {@code file}. Its classes are not loaded before then. */
    private record ChosenByFile(String file, Supplier<BookFormat> format) implements BookFormat {
        @Override
        public FormatNames names() {
            return format.get().names();
        }

        @Override
        public Optional<BookDefinition> read(TrackedReader reader, Map<String, String> environment) {
            return reader.roots().settingsFile().equals(file)
                    ? format.get().read(reader, environment)
                    : Optional.empty();
        }
    }

    private BookFormats() {}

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
     * Notes for a user who has named a folder that holds another format's settings and no {@code book.toml}.
     *
     * @param holds whether the folder holds a file of the given name
     * @param folder the folder in the user's own spelling
     * @param command the words between {@code galley} and the book in the command that the notes suggest
     */
    public static List<Problem> unreadSettings(Predicate<String> holds, Path folder, String command) {
        return settingsFiles().stream()
                .filter(name -> holds.test(name) && !holds.test(BookToml.FILE_NAME))
                .map(name -> new Location(name, 0)
                        .note("this file is not read when the book is named by its folder")
                        .withHint("to use it, run galley " + command + " " + ShellWords.path(folder.resolve(name))))
                .toList();
    }
}
