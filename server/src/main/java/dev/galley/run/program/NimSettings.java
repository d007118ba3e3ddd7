package dev.galley.run.program;

import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a book's {@code .nim} chapters are run with. A book has these settings only if its chapters may be programs.
 *
 * @param srcDir nimib's {@code srcDir}, the folder of the chapters
 * @param homeDir nimib's {@code homeDir}, where a chapter's relative paths start. It need not exist.
 * @param config nimibook's settings as a program sees them, by nimibook's names, such as {@code default_theme}
 * @param contents the contents as a program sees them
 */
public record NimSettings(Path srcDir, Path homeDir, Map<String, String> config, List<TocEntry> contents) {
    public static boolean isProgram(Path file) {
        return FileNames.extension(FileNames.name(file)).equals("nim");
    }
}
