package dev.galley.run.program;

import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.ExportedFiles;
import dev.galley.source.FileQuery;
import dev.galley.source.FileStatus;
import dev.galley.source.IgnoredFiles;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import dev.galley.support.Fingerprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Makes the digests of a program's input files and folders. Saved results are keyed on them, so they must not change
 * between releases. A folder's digest covers the names in the folder.
 *
 * <p>What Galley has exported counts as missing. An export is made from the results, so a result that depended on the
 * export would never be final. One thread uses an instance.
 */
final class InputDigests {
    static final String MISSING = "missing";

    private static final FileQuery<String> CONTENT = new FileQuery<>("program input", InputDigests::ofContent);

    private final TrackedReader reader;
    private final IgnoredFiles ignored;

    InputDigests(TrackedReader reader) {
        this.reader = reader;
        this.ignored = new IgnoredFiles(reader);
    }

    /** The path that an input's name stands for, unless the book may not read there. */
    Optional<Path> find(String name) {
        try {
            return Optional.of(reader.resolve(reader.root(), name))
                    .filter(path -> switch (reader.status(path).kind()) {
                        case FILE, FOLDER, MISSING -> true;
                        case OUT_OF_BOUNDS, UNUSABLE -> false;
                    });
        } catch (UnreadableFileException e) {
            return Optional.empty();
        }
    }

    String of(String name) {
        return find(name).map(path -> digest(path, entry -> true)).orElse(MISSING);
    }

    /** The digest that the input has in a checkout without the files that git ignores. */
    String inClone(String name) {
        return find(name)
                .filter(path -> !isIgnored(path))
                .map(path -> digest(path, entry -> !isIgnored(entry)))
                .orElse(MISSING);
    }

    private boolean isIgnored(Path path) {
        // A rule for folders matches only by way of an entry in the folder.
        return reader.status(path).isFolder()
                ? ignored.match(path.resolve("entry"))
                        .filter(match -> path.startsWith(match.path()))
                        .isPresent()
                : ignored.match(path).isPresent();
    }

    /** An empty folder counts as missing, because git keeps none. */
    private String digest(Path path, Predicate<Path> listed) {
        FileStatus status = reader.status(path);
        if (!status.isFolder()) {
            return status.isMissing() || ExportedFiles.covers(path, reader) ? MISSING : reader.query(path, CONTENT);
        }
        List<String> names = reader.list(path).stream()
                .filter(name -> isAuthored(path.resolve(name)) && listed.test(path.resolve(name)))
                .map(FileNames::nfc)
                .sorted()
                .toList();
        return names.isEmpty() ? MISSING : "folder " + Fingerprint.of(String.join("/", names));
    }

    /** Whether a folder's entry is a file of the author's, or a folder that is not empty without the exported files. */
    private boolean isAuthored(Path entry) {
        boolean exported = ExportedFiles.covers(entry, reader);
        return reader.status(entry).isFolder()
                ? reader.list(entry).stream().anyMatch(name -> !exported || isAuthored(entry.resolve(name)))
                : !exported;
    }

    private static String ofContent(FileStatus status) {
        if (!status.isFile()) {
            return MISSING;
        }
        try {
            return Fingerprint.of(UnixLineEndings.unlessBinary(Files.newInputStream(status.real())));
        } catch (IOException e) {
            return "unreadable";
        }
    }
}
