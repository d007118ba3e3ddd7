package dev.galley.nimibook.output;

import java.nio.file.Path;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/** The planned files of the Galley book, by their paths from the book's folder. Nothing here touches the disk. */
public final class OutputFiles {
    private final SortedMap<String, Content> files = new TreeMap<>();

    public sealed interface Content {}

    public record Text(String text) implements Content {}

    public record Copy(Path file) implements Content {}

    /** Plans a chapter, the contents or a settings file, which replaces any asset that was planned at {@code path}. */
    public void put(String path, String text) {
        files.put(path, new Text(text));
    }

    /** Plans an asset. Returns false if the path is outside the book, or other content is already planned there. */
    boolean putIfFree(String path, Content content) {
        return !path.startsWith("../")
                && files.computeIfAbsent(path, free -> content).equals(content);
    }

    public int copyCount() {
        return (int) files.values().stream().filter(Copy.class::isInstance).count();
    }

    public SortedMap<String, Content> byPath() {
        return Collections.unmodifiableSortedMap(files);
    }
}
