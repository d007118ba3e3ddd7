package dev.galley.run.program;

import dev.galley.support.FileNames;
import dev.galley.support.Fingerprint;
import dev.galley.support.Json;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Digests of all that a run of a program depended on. They are the same on every machine.
 *
 * @param folders the digest of {@code srcDir} and {@code homeDir}
 * @param book the digest of the book's config and contents, or empty if the program did not read them
 * @param files the digest of each file and folder, by its path from the book's folder
 * @param inClone for each of those paths at which git ignores something, the digest that a fresh clone gives
 */
public record ProgramInputs(
        String folders, String book, SortedMap<String, String> files, SortedMap<String, String> inClone) {
    static final ProgramInputs NONE = new ProgramInputs("", "", new TreeMap<>(), new TreeMap<>());

    /** Stands in for the digest of an input whose content during the run is unknown. No file has this digest. */
    private static final String UNSETTLED = "unsettled";

    /** The name of an input, given its path from the book's folder. */
    public static String name(String path) {
        return path.isEmpty() ? "." : FileNames.nfc(path);
    }

    static String foldersDigest(Path root, NimSettings settings) {
        return digest(
                List.of(FileNames.relative(root, settings.srcDir()), FileNames.relative(root, settings.homeDir())));
    }

    /** The entries' locations are left out, because a program does not see them. */
    static String bookDigest(NimSettings settings) {
        return digest(List.of(
                new TreeMap<>(settings.config()),
                settings.contents().stream()
                        .map(entry -> List.of(entry.title(), entry.path(), entry.depth(), entry.numbered()))
                        .toList()));
    }

    private static String digest(Object value) {
        return Fingerprint.of(FileNames.nfc(Json.write(value)));
    }

    /** These inputs, with {@code names} marked so that they count as changed whatever the files hold. */
    public ProgramInputs withUnsettled(Collection<String> names) {
        SortedMap<String, String> marked = new TreeMap<>(files);
        SortedMap<String, String> others = new TreeMap<>(inClone);
        for (String name : names) {
            marked.put(name, UNSETTLED);
            others.remove(name);
        }
        return new ProgramInputs(folders, book, marked, others);
    }

    /** The paths that {@link #withUnsettled} has marked. */
    public List<String> unsettled() {
        return files.entrySet().stream()
                .filter(file -> file.getValue().equals(UNSETTLED))
                .map(Map.Entry::getKey)
                .toList();
    }
}
