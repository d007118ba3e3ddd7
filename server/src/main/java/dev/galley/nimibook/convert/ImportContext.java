package dev.galley.nimibook.convert;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The book being imported, and what has come of it so far.
 *
 * @param src nimib's {@code srcDir}, which holds the pages
 * @param home its {@code homeDir}: the root of the published site, and the working folder of every page's code
 * @param used the files that have been converted or copied
 */
public record ImportContext(
        Path src, Path home, TrackedReader reader, OutputFiles plan, Set<Problem> problems, Set<Path> used) {
    private static final int NAMED = 5;

    /** The file that {@code written} names from {@code folder}, if there is one that may be read. */
    public Optional<Path> file(Path folder, String written) {
        try {
            return Optional.of(reader.resolve(folder, written))
                    .filter(file -> reader.status(file).isFile());
        } catch (UnreadableFileException e) {
            return Optional.empty();
        }
    }

    /** The text of a file that goes into the new book; without one, an error at {@code from}. */
    Optional<String> text(Path file, Location from) {
        used.add(file);
        try {
            return Optional.of(reader.text(file));
        } catch (UnreadableFileException e) {
            problems.add(e.at(from, "cannot read " + name(file)));
            return Optional.empty();
        }
    }

    /** Plans a copy of {@code file} at {@code path} in the new book, or warns at {@code from} that it cannot be. */
    public boolean copy(Path file, String path, Location from) {
        used.add(file);
        if (!Files.isReadable(file)) {
            problems.add(from.warning(name(file) + " was not copied: permission denied"));
            return false;
        }
        return place(file, new OutputFiles.Copy(file), path, from);
    }

    boolean place(Path file, OutputFiles.Content content, String path, Location from) {
        boolean placed = plan.offer(path, content);
        if (!placed) {
            String why = path.startsWith("../") ? "outside the new book" : "at " + path + ", which is taken";
            problems.add(from.warning(name(file) + " was not copied: it would be " + why));
        }
        return placed;
    }

    public String name(Path file) {
        return FileNames.relative(reader.root(), file);
    }

    /** The path that {@code written} names from the folder of {@code path}. It starts with {@code ../} if it leaves. */
    static String beside(String path, String written) {
        return normal(folder(path) + written);
    }

    /** Up to and with the last slash. */
    public static String folder(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    public static String normal(String path) {
        Deque<String> names = new ArrayDeque<>();
        for (String name : path.replace('\\', '/').split("/", -1)) {
            if (name.equals("..") && !names.isEmpty() && !names.getLast().equals("..")) {
                names.removeLast();
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.addLast(name);
            }
        }
        return String.join("/", names);
    }

    /** "a, b and 7 more". */
    public static String some(List<String> names) {
        String first = String.join(", ", names.subList(0, Math.min(NAMED, names.size())));
        return names.size() > NAMED ? first + " and " + (names.size() - NAMED) + " more" : first;
    }
}
