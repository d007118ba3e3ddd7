package dev.galley.nimibook.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The files of the new book, by their paths from its folder. Either all of them are written, or none. */
public final class OutputFiles {
    private final SortedMap<String, Content> files = new TreeMap<>();

    sealed interface Content {}

    record Text(String text) implements Content {}

    record Copy(Path file) implements Content {}

    /** For the files that make the book, which take the place of any asset. */
    public void put(String path, String text) {
        files.put(path, new Text(text));
    }

    /** False if the path is outside the book, or is taken by something else. */
    boolean offer(String path, Content content) {
        return !path.startsWith("../")
                && files.computeIfAbsent(path, free -> content).equals(content);
    }

    public int copies() {
        return (int) files.values().stream().filter(Copy.class::isInstance).count();
    }

    /** Writes below {@code folder}, but over nothing and nowhere in {@code untouched}, which is a real path. */
    public void write(Path folder, Path untouched) throws ImportException {
        Deque<Path> made = new ArrayDeque<>();
        String current = "";
        try {
            refuseConflicts(folder, untouched);
            for (Map.Entry<String, Content> file : files.entrySet()) {
                current = file.getKey();
                create(folder.resolve(current), file.getValue(), made);
            }
        } catch (IOException e) {
            // File.delete does not throw, so one file that stays does not keep the rest.
            long left = made.stream().filter(path -> !path.toFile().delete()).count();
            throw new ImportException(
                    "cannot write " + folder.resolve(current) + ": " + UnreadableFileException.reason(e)
                            + (left == 0 ? "; nothing was imported" : "; the import is incomplete"));
        }
    }

    private void refuseConflicts(Path folder, Path untouched) throws IOException, ImportException {
        for (String name : files.keySet()) {
            Path existing = folder.resolve(name);
            while (!Files.exists(existing) && existing.getParent() != null) {
                existing = FileNames.parent(existing);
            }
            if (existing.toRealPath().startsWith(untouched)) {
                throw new ImportException(folder.resolve(name)
                        + " would be inside the nimibook book, which is never changed; choose a folder outside it");
            }
        }
        List<String> taken = files.keySet().stream()
                .filter(name -> Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS))
                .toList();
        if (!taken.isEmpty()) {
            throw new ImportException(folder + " already has " + ImportContext.some(taken)
                    + "; nothing was imported, as nothing is ever overwritten");
        }
    }

    private static void create(Path file, Content content, Deque<Path> made) throws IOException {
        Deque<Path> missing = new ArrayDeque<>();
        for (Path above = file.getParent(); above != null && !Files.exists(above); above = above.getParent()) {
            missing.push(above);
        }
        for (Path folder : missing) {
            made.push(Files.createDirectory(folder));
        }
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
            made.push(file);
            if (content instanceof Copy copy) {
                Files.copy(copy.file(), out);
            } else if (content instanceof Text text) {
                out.write(text.text().getBytes(UTF_8));
            }
        }
    }
}
