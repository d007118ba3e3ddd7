package dev.galley.nimibook.files;

import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.support.FileNames;
import java.nio.file.Path;

/**
 * A page, a module or a NimScript file of the nimibook book.
 *
 * @param path where the file belongs in the Galley book
 * @param code the whole file, which has no tokens if it is not valid Nim
 */
public record NimFile(Path file, String path, NimStatement code) {
    /** The folder that holds the file in the nimibook book. */
    public Path folder() {
        return FileNames.parent(file);
    }
}
