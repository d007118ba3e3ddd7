package dev.galley.format.nimibook;

import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.ExportedFiles;
import dev.galley.source.FileQuery;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * nimibook's {@code homeDir}. The folder is the site: it holds the images and other files that the author keeps there,
 * among the pages of earlier builds.
 */
record HomeFolder(Path path, Path srcDir) {
    /** nimibook and Galley each write a file of this name. */
    private static final String BOOK_JSON = "book.json";

    private static final String NOT_FOUND_PAGE = "404.html";
    private static final FileQuery<Boolean> LOADS_GALLEYS_THEME =
            FileQuery.ofText("loads Galley's theme", html -> html.contains("_galley/"));

    private static final Pattern GENERATOR =
            Pattern.compile("<!-- Book generated using nimibook -->|<meta name=\"generator\" content=\"Galley\">");
    private static final FileQuery<Boolean> IS_BUILT_PAGE =
            FileQuery.ofText("is a built page", html -> GENERATOR.matcher(html).find());

    /** Whether {@code file} has its URL from this folder. Where one folder holds the other, the inner one decides. */
    boolean holds(Path file) {
        return file.startsWith(path) && (!file.startsWith(srcDir) || !srcDir.startsWith(path));
    }

    /** The author's file at a site path. What a build has left in the folder is never found. */
    Optional<Path> find(String sitePath, TrackedReader reader) {
        // A file with a decomposed name is exported under its composed name, and that copy must not hide the file.
        return fileIn(path, sitePath, reader)
                .filter(this::holds)
                .flatMap(found -> Stream.of(found, decomposed(found))
                        .filter(file -> reader.status(file).isFile() && !isBuilt(file, reader))
                        .findFirst());
    }

    private Path decomposed(Path file) {
        return path.resolve(Normalizer.normalize(FileNames.relative(path, file), Normalizer.Form.NFD));
    }

    /** The file at a site path. srcDir is tried first, because this folder may hold an exported copy of its file. */
    Optional<Path> findPublished(String sitePath, TrackedReader reader) {
        return fileIn(srcDir, sitePath, reader)
                .filter(file -> !isBuilt(file, reader))
                .or(() -> find(sitePath, reader));
    }

    /** Whether a build has written {@code file}. Building the book as a plain folder may have exported into srcDir. */
    boolean isBuilt(Path file, TrackedReader reader) {
        return file.equals(path.resolve(BOOK_JSON))
                || (ExportedFiles.covers(file, reader) && !isOwnNotFoundPage(file, reader))
                || (file.startsWith(path) && isBuiltPage(file, reader));
    }

    /** The author may write a 404 page over Galley's, which the manifest goes on listing until the next build. */
    private boolean isOwnNotFoundPage(Path file, TrackedReader reader) {
        return file.equals(path.resolve(NOT_FOUND_PAGE)) && !reader.query(file, LOADS_GALLEYS_THEME);
    }

    private static boolean isBuiltPage(Path file, TrackedReader reader) {
        return FileNames.extension(FileNames.name(file)).equals("html") && reader.query(file, IS_BUILT_PAGE);
    }

    private static Optional<Path> fileIn(Path folder, String sitePath, TrackedReader reader) {
        try {
            return Optional.of(reader.resolve(folder, sitePath))
                    .filter(file ->
                            file.startsWith(folder) && reader.status(file).isFile());
        } catch (UnreadableFileException e) {
            return Optional.empty();
        }
    }
}
