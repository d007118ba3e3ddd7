package dev.galley.run.nim;

import dev.galley.source.ExportedFiles;
import dev.galley.support.FileIdentity;
import dev.galley.support.FileNames;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A temporary folder that looks like the book and its surroundings, for a program to run in. The mirror of
 * {@code /a/b} is {@code a/b} in that folder.
 *
 * <p>The folders on the way to the book and to {@code homeDir} are real, and their other entries are links.
 * {@code homeDir} is copied, so that not even a program's child process can change the original. Past a limit its
 * entries are links too. The hooks in the program replace a link with a copy before they write through it.
 *
 * <p>The files that Galley has exported are left out, so that a page does not depend on an earlier build.
 */
final class BookMirror {
    private static final int MAX_COPIED_ENTRIES = 1000;
    private static final long MAX_COPIED_BYTES = 32 << 20;

    /** A folder above the book, such as the system's temporary folder, may be huge and is seldom read. */
    private static final int MAX_LINKS_ABOVE_BOOK = 1000;

    private final Path folder;
    private final Path root;
    private final Path home;
    private final Set<Path> exported = new HashSet<>();

    /** The copies, each with the time that it has until the program changes it. */
    private final Map<Path, FileTime> copies = new HashMap<>();

    private int entriesLeft = MAX_COPIED_ENTRIES;
    private long bytesLeft = MAX_COPIED_BYTES;

    BookMirror(Path folder, Path root, Path home) {
        this.folder = folder;
        this.root = root;
        this.home = root.resolve(home).normalize();
    }

    Path folder() {
        return folder;
    }

    Path root() {
        return mirrorOf(root);
    }

    Path home() {
        return mirrorOf(home);
    }

    private Path mirrorOf(Path original) {
        return folder.resolve(Objects.requireNonNull(original.getRoot()).relativize(original));
    }

    /** The path that a path in the mirror stands for. Any other path stands for itself. */
    Path original(Path path) {
        return path.startsWith(folder) ? Objects.requireNonNull(root.getRoot()).resolve(folder.relativize(path)) : path;
    }

    /** A {@code homeDir} outside the book is named from the book's folder, so that it too can be made relative. */
    String withOriginalPaths(String text) {
        return text.replace(
                        home().toString(),
                        home.startsWith(root) || root.startsWith(home)
                                ? home.toString()
                                : root + File.separator + FileNames.relative(root, home))
                .replace(folder + File.separator, String.valueOf(root.getRoot()));
    }

    boolean isExported(Path original) {
        return exported.contains(original);
    }

    void create() throws IOException {
        readExportManifest();
        Files.createDirectories(root());
        Files.createDirectories(home());
        Set<Path> realFolders = Stream.of(home, root)
                .flatMap(start -> Stream.iterate(start, path -> path.getParent() != null, FileNames::parent))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Deque<Path> unfilled = new ArrayDeque<>(realFolders);
        while (!unfilled.isEmpty()) {
            Path original = unfilled.remove();
            for (Path entry : entriesOf(original)) {
                if (!realFolders.contains(entry)
                        && !isExported(entry)
                        && !(original.startsWith(home) && copy(entry, unfilled))) {
                    link(entry, unfilled);
                }
            }
        }
    }

    private void readExportManifest() {
        Path manifest = home.resolve(FileNames.EXPORT_MANIFEST);
        try {
            ExportedFiles.listedIn(Files.readString(manifest))
                    .forEach(name -> ProgramPaths.resolve(home, name).ifPresent(exported::add));
            exported.add(manifest);
        } catch (IOException notAnExport) {
            // All that homeDir holds is the author's.
        }
    }

    private List<Path> entriesOf(Path original) {
        boolean isInside = original.startsWith(root) || original.startsWith(home);
        try (Stream<Path> entries = Files.list(original)) {
            return entries.limit(isInside ? Long.MAX_VALUE : MAX_LINKS_ABOVE_BOOK)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException missingOrUnreadable) {
            return List.of();
        }
    }

    /** Copies a file, or creates a folder and queues it. Returns false for an entry that is better linked. */
    private boolean copy(Path entry, Deque<Path> unfilled) {
        Path copy = mirrorOf(entry);
        if (entriesLeft <= 0 || folder.startsWith(entry)) {
            return false;
        }
        try {
            if (FileIdentity.isPlainFolder(entry) && !FileNames.isHidden(FileNames.name(entry))) {
                Files.createDirectory(copy);
                unfilled.add(entry);
            } else if (Files.isRegularFile(entry) && Files.size(entry) <= bytesLeft) {
                Files.copy(entry, copy, StandardCopyOption.COPY_ATTRIBUTES);
                copy.toFile().setWritable(true);
                bytesLeft -= Files.size(copy);
                copies.put(copy, Files.getLastModifiedTime(copy));
            } else {
                return false;
            }
            entriesLeft--;
            return true;
        } catch (IOException unreadable) {
            return false;
        }
    }

    private void link(Path entry, Deque<Path> unfilled) {
        try {
            Files.createSymbolicLink(mirrorOf(entry), entry);
        } catch (IOException | UnsupportedOperationException e) {
            // Windows lets few users create links.
            if (entry.startsWith(root)) {
                copy(entry, unfilled);
            }
        }
    }

    /** The files below {@code homeDir} that the program has created or changed, sorted, without hidden files. */
    List<Path> writtenFiles() throws IOException {
        if (!Files.isDirectory(home())) {
            return List.of();
        }
        try (Stream<Path> files = Files.find(
                home(),
                Integer.MAX_VALUE,
                (file, attributes) -> attributes.isRegularFile()
                        && !attributes.lastModifiedTime().equals(copies.get(file)))) {
            return files.filter(file -> FileNames.hiddenParts(FileNames.relative(home(), file))
                            .findAny()
                            .isEmpty())
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
