package dev.galley.cli.option;

import dev.galley.Galley;
import dev.galley.book.Book;
import dev.galley.book.FileSelection;
import dev.galley.diagnostic.UsageException;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** {@code --only}, for the commands that can work on a part of a book. */
public final class OnlyOption {
    /**
     * The type is {@code File} so that bash completes the values. A {@code Path} cannot hold a {@code *} on Windows.
     */
    @Option(
            names = "--only",
            order = 40,
            paramLabel = "GLOB",
            description = "Only this file, folder or pattern, relative to the book. May be repeated.")
    private List<File> given = new ArrayList<>();

    public Galley applyTo(Galley galley) throws UsageException {
        patterns().forEach(galley::only);
        return galley;
    }

    public FileSelection selectionIn(Book book) throws UsageException {
        return FileSelection.of(book, patterns());
    }

    public List<String> patterns() throws UsageException {
        List<String> patterns = given.stream().map(File::getPath).toList();
        // An unset shell variable must not turn "only this" into "everything".
        if (patterns.stream().anyMatch(String::isBlank)) {
            throw new UsageException("--only needs a file, folder or pattern, and was given an empty one");
        }
        return patterns;
    }
}
