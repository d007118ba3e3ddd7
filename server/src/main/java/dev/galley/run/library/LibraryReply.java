package dev.galley.run.library;

import java.nio.file.Path;
import java.util.List;

/** The answer to a {@link LibraryRequest}. */
public sealed interface LibraryReply {
    /**
     * @param classpath what blocks are compiled against
     * @param apiVersion stays the same for as long as compiled blocks stay valid, and never returns to an earlier value
     */
    record Compiled(List<Path> classpath, int apiVersion) implements LibraryReply {}

    /** @param file the source file's path from the book's folder */
    record SourceError(String file, int line, String message, String hint) implements LibraryReply {}

    /** @param setting the key of {@code [galley.run.java]} to report the error at */
    record SettingError(String setting, String message, String hint) implements LibraryReply {}
}
