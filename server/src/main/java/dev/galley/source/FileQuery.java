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
 * One thing that can be seen at a path. A reader depends on the aspect alone: a file's title is an aspect, so the
 * contents do not go stale when the rest of that file changes.
 *
 * @param name tells aspects apart; equal names must mean equal functions
 * @param evaluate gives values that are compared with {@code equals}
 */
public record FileQuery<T>(String name, Function<FileStatus, T> evaluate) {
    static final FileQuery<FileStatus> STATUS = new FileQuery<>("probe", probe -> probe);
    static final FileQuery<SourceText> TEXT = new FileQuery<>("text", SourceText::read);
    static final FileQuery<List<String>> LISTING =
            new FileQuery<>("names", probe -> probe.isFolder() ? names(probe.real()) : List.of());
    static final FileQuery<String> STAMP = new FileQuery<>("stamp", FileQuery::stamp);
    static final FileQuery<Boolean> READABLE = new FileQuery<>("permitted", probe -> Files.isReadable(probe.real()));

    /** An aspect of a file's text. An unreadable file counts as empty. */
    public static <T> FileQuery<T> ofText(String name, Function<String, T> derive) {
        return new FileQuery<>(
                name, probe -> derive.apply(SourceText.read(probe).text()));
    }

    /** A folder's entries that are not hidden, sorted; none if it cannot be listed. */
    static List<String> names(Path folder) {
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

    private static String stamp(FileStatus probe) {
        if (!probe.isFile() || !Files.isReadable(probe.real())) {
            return "";
        }
        try {
            BasicFileAttributes file = Files.readAttributes(probe.real(), BasicFileAttributes.class);
            return file.size() + " " + file.lastModifiedTime().to(TimeUnit.NANOSECONDS) + " " + file.fileKey();
        } catch (IOException e) {
            return "";
        }
    }
}
