package dev.galley.nimibook.output;

import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The planned files of the Galley book, by their paths from the book's folder. Nothing here touches the disk. */
public final class OutputFiles {
    private final SortedMap<String, Content> files = new TreeMap<>();

    private final Set<String> published = new HashSet<>();

    public sealed interface Content {}

    public record Text(String text) implements Content {}

    public record Copy(Path file) implements Content {}

    /** Plans a chapter, the contents or a settings file, which replaces any asset that was planned at {@code path}. */
    public void put(String path, String text) {
        files.put(path, new Text(text));
    }

    /** Makes the page in {@code file} a chapter as it is, in place of the Markdown that was planned for the page. */
    public void putProgram(String path, Path file, String markdownPath) {
        files.remove(markdownPath);
        files.put(path, new Copy(file));
        publish(path);
    }

    /** Adds lines to a file of compiler options, which several files of the nimibook book may contribute to. */
    public void append(String path, String lines) {
        String before = files.get(path) instanceof Text text ? text.text() : "";
        put(path, before + lines + (lines.endsWith("\n") ? "" : "\n"));
    }

    /** Makes sure that a folder inside the book exists, also in a git checkout. */
    public void keepFolder(String path) {
        if (files.subMap(path + "/", path + "/" + Character.MAX_VALUE).isEmpty()) {
            putIfFree(path + "/.gitkeep", new Text(""));
        }
    }

    /** Marks a file as part of the site, whatever its kind and origin. */
    public void publish(String path) {
        published.add(path);
    }

    /**
     * The files in {@code src} that only code needs, which Galley would take for assets and publish.
     *
     * @param isAsset tells whether a file of the nimibook book is in a folder where assets are kept
     */
    public List<String> privateFiles(Predicate<Path> isAsset) {
        return files.keySet().stream()
                .filter(path -> path.startsWith("src/") && !published.contains(path))
                .filter(path -> path.matches("(?s).*\\.(?:nims?|cfg|mustache)")
                        || (files.get(path) instanceof Copy copy
                                && (FileNames.isMarkdown(path) || !isAsset.test(copy.file()))))
                .toList();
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
