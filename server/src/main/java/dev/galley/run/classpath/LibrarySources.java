package dev.galley.run.classpath;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.run.model.ContentDigest;
import dev.galley.run.model.InputFiles;
import dev.galley.run.model.JavaSettings;
import dev.galley.source.FileQuery;
import dev.galley.source.FileStatus;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import dev.galley.support.Fingerprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The folders that the setting {@code sources} names.
 *
 * @param digests the digest of each folder's files, by the folder's path from the book
 * @param classNames the path of each Java file within its folder, without the extension
 */
record LibrarySources(List<Path> folders, Map<String, String> digests, Set<String> classNames) {
    static final LibrarySources NONE = new LibrarySources(List.of(), Map.of(), Set.of());

    /** Git may change a file's line endings in a checkout, so they do not count. */
    private static final FileQuery<String> DIGEST = new FileQuery<>("source digest", LibrarySources::digestOf);

    static LibrarySources read(JavaSettings settings, ProjectReader files) throws SettingException {
        if (settings.sources().isEmpty()) {
            return NONE;
        }
        TrackedReader reader = files.inProject();
        Set<Path> folders = new LinkedHashSet<>();
        for (String glob : settings.sources()) {
            try {
                List<Path> matches = InputFiles.of(glob, reader.root(), reader).stream()
                        .filter(match -> reader.status(match).isFolder())
                        .toList();
                if (matches.isEmpty()) {
                    throw new UnreadableFileException("it is not a folder", "");
                }
                folders.addAll(matches);
            } catch (UnreadableFileException e) {
                throw new SettingException(
                        settings, "sources", glob, e, "name the folder of the packages, such as ../src/main/java");
            }
        }
        Map<String, String> digests = new LinkedHashMap<>();
        Set<String> classNames = new HashSet<>();
        for (Path folder : folders) {
            Map<String, String> content = new TreeMap<>();
            for (Path file : InputFiles.filesUnder(folder, reader)) {
                String name = FileNames.nfc(FileNames.relative(folder, file));
                // An editor's backup is no part of the library, and is not in a clone.
                if (!name.endsWith("~")) {
                    content.put(name, reader.query(file, DIGEST));
                }
                if (name.endsWith(".java")) {
                    classNames.add(name.substring(0, name.length() - ".java".length()));
                }
            }
            digests.put(FileNames.nfc(reader.roots().name(folder)), ContentDigest.ofAll(content));
        }
        return new LibrarySources(List.copyOf(folders), digests, classNames);
    }

    /** Whether {@code file}, a path in a folder of classes, is a class or a nested class of one of the sources. */
    boolean replaces(String file) {
        if (classNames.isEmpty() || !file.endsWith(".class")) {
            return false;
        }
        int nested = file.indexOf('$', file.lastIndexOf('/') + 2);
        return classNames.contains(
                FileNames.nfc(file.substring(0, nested < 0 ? file.length() - ".class".length() : nested)));
    }

    private static String digestOf(FileStatus status) {
        try {
            return status.isFile()
                    ? Fingerprint.of(Files.readString(status.real(), ISO_8859_1).replace("\r\n", "\n"))
                    : "";
        } catch (IOException e) {
            return "";
        }
    }
}
