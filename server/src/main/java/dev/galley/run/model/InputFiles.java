package dev.galley.run.model;

import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.FileStatus;
import dev.galley.source.FileWalk;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import dev.galley.support.Glob;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Finds the files that a glob matches. Only the folders that the glob can reach are listed, so a change in any other
 * folder does not make the page stale.
 */
public final class InputFiles {
    private InputFiles() {}

    /**
     * The matching files and folders, sorted by name. Throws if there are none.
     *
     * <p>Braces are expanded only if the pattern as written matches nothing. A pattern for a name that holds braces
     * therefore gains no other files, which would change the key of its saved output.
     */
    public static List<Path> of(String glob, Path folder, TrackedReader reader) throws UnreadableFileException {
        Set<Path> found = find(glob, folder, reader);
        List<String> expansions = found.isEmpty() ? Glob.expandBraces(glob) : List.of();
        for (String expansion : expansions.stream().skip(1).toList()) {
            found.addAll(find(expansion, folder, reader));
        }
        if (!found.isEmpty()) {
            return List.copyOf(found);
        }
        if (hasStarOrQuestionMark(glob) || expansions.size() > 1) {
            throw new UnreadableFileException("no file matches", "");
        }
        throw unusable(reader.resolve(folder, glob), folder, reader);
    }

    /** The matches of a pattern whose braces are plain text. Throws if it leads to where the book may not read. */
    private static Set<Path> find(String glob, Path folder, TrackedReader reader) throws UnreadableFileException {
        Set<Path> found = new TreeSet<>();
        Path literalPrefix = reader.resolve(folder, glob.replaceFirst("[^/]*[*?].*", ""));
        FileStatus status = reader.status(literalPrefix);
        // Brackets are first taken literally, because file names often hold them.
        if (!hasStarOrQuestionMark(glob) && (status.isFile() || status.isFolder())) {
            found.add(literalPrefix);
            return found;
        }
        List<String> parts = List.of(glob.replace('\\', '/').split("/"));
        collect(glob.startsWith("/") ? reader.resolve(folder, "/") : folder, parts, reader, found);
        if (found.isEmpty() && status.kind() == FileStatus.Kind.OUT_OF_BOUNDS) {
            throw unusable(literalPrefix, folder, reader);
        }
        return found;
    }

    private static boolean hasStarOrQuestionMark(String glob) {
        return glob.contains("*") || glob.contains("?");
    }

    private static UnreadableFileException unusable(Path file, Path folder, TrackedReader reader) {
        return new UnreadableFileException(reader.status(file).reason(), reader.hint(file, folder));
    }

    /** The file itself, or the files below a folder. */
    public static List<Path> filesUnder(Path match, TrackedReader reader) {
        return reader.status(match).isFolder()
                ? FileWalk.all(match, name -> true, reader).files()
                : List.of(match);
    }

    private static void collect(Path at, List<String> parts, TrackedReader reader, Set<Path> found)
            throws UnreadableFileException {
        if (parts.isEmpty()) {
            if (reader.status(at).isFile() || reader.status(at).isFolder()) {
                found.add(at);
            }
            return;
        }
        String part = parts.get(0);
        List<String> rest = parts.subList(1, parts.size());
        if (part.equals("**")) {
            Glob glob = new Glob(String.join("/", parts));
            filesUnder(at, reader).stream()
                    .filter(file -> glob.covers(FileNames.relative(at, file)))
                    .forEach(found::add);
        } else if (Glob.hasWildcard(part)) {
            for (String name : reader.list(at)) {
                if (new Glob(part).matches(name)) {
                    collect(reader.resolve(at, name), rest, reader, found);
                }
            }
        } else {
            collect(reader.resolve(at, part), rest, reader, found);
        }
    }
}
