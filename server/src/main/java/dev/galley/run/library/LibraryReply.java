package dev.galley.run.library;

import java.nio.file.Path;
import java.util.List;

/** The answer to a {@link LibraryRequest}. */
public sealed interface LibraryReply {
    /**
     * The library is up to date.
     *
     * @param classpath what blocks are compiled against
     * @param apiVersion stays the same for as long as compiled blocks stay valid, and never returns to an earlier value
     */
    record Compiled(List<Path> classpath, int apiVersion) implements LibraryReply {}

    /** An error in a source file, whose path is relative to the book's folder. */
    record SourceError(String file, int line, String message, String hint) implements LibraryReply {}

    /** An error to report at a key of {@code [galley.run.java]}. */
    record SettingError(String setting, String message, String hint) implements LibraryReply {}
}
