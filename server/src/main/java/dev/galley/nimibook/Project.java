package dev.galley.nimibook;

import dev.galley.source.FileNames;
import dev.galley.source.Location;
import dev.galley.source.Problem;
import dev.galley.source.Reads;
import dev.galley.source.UnreadableException;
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
record Project(Path src, Path home, Reads reads, Plan plan, Set<Problem> problems, Set<Path> used) {
    private static final int NAMED = 5;

    /** The file that {@code written} names from {@code folder}, if there is one that may be read. */
    Optional<Path> file(Path folder, String written) {
        try {
            return Optional.of(reads.resolve(folder, written))
                    .filter(file -> reads.probe(file).isFile());
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }

    /** The text of a file that goes into the new book; without one, an error at {@code from}. */
    Optional<String> text(Path file, Location from) {
        used.add(file);
        try {
            return Optional.of(reads.text(file));
        } catch (UnreadableException e) {
            problems.add(e.at(from, "cannot read " + name(file)));
            return Optional.empty();
        }
    }

    /** Plans a copy of {@code file} at {@code path} in the new book, or warns at {@code from} that it cannot be. */
    boolean copy(Path file, String path, Location from) {
        used.add(file);
        if (!Files.isReadable(file)) {
            problems.add(from.warning(name(file) + " was not copied: permission denied"));
            return false;
        }
        return place(file, new Plan.Copy(file), path, from);
    }

    boolean place(Path file, Plan.Content content, String path, Location from) {
        boolean placed = plan.offer(path, content);
        if (!placed) {
            String why = path.startsWith("../") ? "outside the new book" : "at " + path + ", which is taken";
            problems.add(from.warning(name(file) + " was not copied: it would be " + why));
        }
        return placed;
    }

    String name(Path file) {
        return FileNames.relative(reads.root(), file);
    }

    /** The path that {@code written} names from the folder of {@code path}. It starts with {@code ../} if it leaves. */
    static String beside(String path, String written) {
        return normal(folder(path) + written);
    }

    /** Up to and with the last slash. */
    static String folder(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    static String normal(String path) {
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
    static String some(List<String> names) {
        String first = String.join(", ", names.subList(0, Math.min(NAMED, names.size())));
        return names.size() > NAMED ? first + " and " + (names.size() - NAMED) + " more" : first;
    }
}
