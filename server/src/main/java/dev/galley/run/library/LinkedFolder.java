package dev.galley.run.library;

import dev.galley.run.library.FolderListing.StampedFile;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A folder whose files are replaced and never written in place, so that hard links to them are a lasting copy. */
final class LinkedFolder {
    private final Path folder;
    private final Map<String, String> stamps = new HashMap<>();

    LinkedFolder(Path folder) {
        this.folder = folder;
    }

    /** Makes the folder hold copies of exactly these files. Returns whether that changed anything. */
    boolean mirror(Map<String, StampedFile> files) throws IOException {
        Map<String, String> before = Map.copyOf(stamps);
        retain(files.keySet());
        for (Map.Entry<String, StampedFile> file : files.entrySet()) {
            String name = file.getKey();
            if (!file.getValue().stamp().equals(stamps.get(name))) {
                try {
                    Files.copy(file.getValue().path(), vacate(name));
                    stamps.put(name, file.getValue().stamp());
                } catch (NoSuchFileException deleted) {
                    // The deletion leads to another request.
                }
            }
        }
        return !before.equals(stamps);
    }

    void moveIn(String name, Path file) throws IOException {
        Files.move(file, vacate(name));
        stamps.put(name, "");
    }

    /** Deletes every other file, and the folders that this leaves empty. */
    void retain(Set<String> names) throws IOException {
        for (String name : List.copyOf(stamps.keySet())) {
            if (!names.contains(name)) {
                Path emptied = FileNames.parent(vacate(name));
                while (!emptied.equals(folder) && emptied.toFile().delete()) {
                    emptied = FileNames.parent(emptied);
                }
            }
        }
    }

    private Path vacate(String name) throws IOException {
        Path file = folder.resolve(name);
        stamps.remove(name);
        Files.createDirectories(FileNames.parent(file));
        Files.deleteIfExists(file);
        return file;
    }

    boolean holds(String name) {
        return stamps.containsKey(name);
    }

    Set<String> names() {
        return Set.copyOf(stamps.keySet());
    }

    /** False if the system has deleted old temporary files, as it may while a preview runs for days. */
    boolean isIntact() {
        return Files.isDirectory(folder)
                && stamps.keySet().stream()
                        .allMatch(name -> folder.resolve(name).toFile().exists());
    }

    /** Links the files into {@code target}, apart from those that one of the {@code overriding} folders holds. */
    void linkInto(Path target, List<LinkedFolder> overriding) throws IOException {
        Set<Path> created = new HashSet<>();
        for (String name : stamps.keySet()) {
            if (overriding.stream().anyMatch(other -> other.holds(name))) {
                continue;
            }
            Path link = target.resolve(name);
            if (created.add(FileNames.parent(link))) {
                Files.createDirectories(FileNames.parent(link));
            }
            try {
                Files.createLink(link, folder.resolve(name));
            } catch (IOException | UnsupportedOperationException noHardLinks) {
                Files.copy(folder.resolve(name), link);
            }
        }
    }
}
