package dev.galley.support;

import java.io.File;
import java.nio.file.Path;

/** Writes the words of a command that the user is meant to paste into a shell. */
public final class ShellWords {
    private ShellWords() {}

    /** A path as one argument. The path is quoted if need be, and is never taken for an option. */
    public static String path(Path path) {
        return quote(path.toString().replaceFirst("^[-@]", "./$0"));
    }

    /** Any text as one argument, which is quoted only if need be. */
    public static String quote(String word) {
        if (File.separatorChar == '\\') {
            return word.matches("[\\w.:/\\\\-]+") ? word : '"' + word + '"';
        }
        return word.matches("[\\p{L}\\p{N}_.:@/-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
