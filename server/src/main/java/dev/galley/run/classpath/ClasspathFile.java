package dev.galley.run.classpath;

import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.run.model.JavaSettings;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the file that the setting {@code classpath-file} names. */
final class ClasspathFile {
    private static final Pattern SEPARATOR = Pattern.compile("[\\r\\n" + File.pathSeparator + "]");

    private ClasspathFile() {}

    /**
     * The file's entries, which need not exist. A relative entry starts from the file's folder, or from the book's if
     * only that has it. As with {@code java -cp}, {@code lib/*} means the jars in that folder.
     */
    static List<Path> entries(JavaSettings settings, ProjectReader files) throws SettingException {
        TrackedReader reader = files.inProject();
        try {
            Path file = reader.resolve(reader.root(), settings.classpathFile());
            if (reader.status(file).isMissing()) {
                throw new UnreadableFileException("no such file", "");
            }
            List<Path> entries = new ArrayList<>();
            for (String entry : SEPARATOR
                    .splitAsStream(reader.text(file))
                    .map(String::strip)
                    .toList()) {
                if (entry.matches("(.*[/\\\\])?\\*")) {
                    Path folder = locate(entry.substring(0, entry.length() - 1), file, files);
                    files.anywhere(folder).list(folder).stream()
                            .map(folder::resolve)
                            .filter(ClasspathEntry::isJar)
                            .forEach(entries::add);
                } else if (!entry.isEmpty()) {
                    entries.add(locate(entry, file, files));
                }
            }
            return entries;
        } catch (UnreadableFileException e) {
            throw new SettingException(
                    settings,
                    "classpath-file",
                    settings.classpathFile(),
                    e,
                    "run the task of your build that writes this file; the path starts from the book's folder");
        }
    }

    private static Path locate(String entry, Path file, ProjectReader files) throws UnreadableFileException {
        TrackedReader reader = files.inProject();
        Path beside = reader.resolve(FileNames.parent(file), entry);
        Path inBook = reader.resolve(reader.root(), entry);
        return files.anywhere(beside).status(beside).isMissing()
                        && !files.anywhere(inBook).status(inBook).isMissing()
                ? inBook
                : beside;
    }
}
