package dev.galley.source;

import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * A question about a path, such as its text or its listing. A reader depends on the answer alone: a file's title is a
 * query, so the contents do not go stale when the rest of that file changes.
 *
 * @param name identifies the query; equal names must mean equal functions
 * @param evaluate returns values that are compared with {@code equals}
 */
public record FileQuery<T>(String name, Function<FileStatus, T> evaluate) {
    static final FileQuery<FileStatus> STATUS = new FileQuery<>("status", status -> status);
    static final FileQuery<SourceText> TEXT = new FileQuery<>("text", SourceText::read);
    static final FileQuery<List<String>> LISTING =
            new FileQuery<>("listing", status -> status.isFolder() ? listVisible(status.real()) : List.of());
    static final FileQuery<String> STAMP = new FileQuery<>("stamp", FileQuery::stamp);
    static final FileQuery<Boolean> READABLE = new FileQuery<>("readable", status -> Files.isReadable(status.real()));

    /** A query that derives its answer from a file's text. An unreadable file counts as empty. */
    public static <T> FileQuery<T> ofText(String name, Function<String, T> derive) {
        return new FileQuery<>(
                name, status -> derive.apply(SourceText.read(status).text()));
    }

    /** A folder's entries that are not hidden, sorted; none if it cannot be listed. */
    static List<String> listVisible(Path folder) {
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            entries.forEach(entry -> names.add(FileNames.name(entry)));
        } catch (IOException | DirectoryIteratorException e) {
            return List.of();
        }
        names.removeIf(FileNames::isHidden);
        Collections.sort(names);
        return List.copyOf(names);
    }

    private static String stamp(FileStatus status) {
        if (!status.isFile() || !Files.isReadable(status.real())) {
            return "";
        }
        try {
            BasicFileAttributes file = Files.readAttributes(status.real(), BasicFileAttributes.class);
            return file.size() + " " + file.lastModifiedTime().to(TimeUnit.NANOSECONDS) + " " + file.fileKey();
        } catch (IOException e) {
            return "";
        }
    }
}
