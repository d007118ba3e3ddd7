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
final class InputFiles {
    private InputFiles() {}

    /** The matching files and folders, sorted by name. Throws if there are none. */
    static List<Path> of(String glob, Path folder, TrackedReader reader) throws UnreadableFileException {
        Path literal = reader.resolve(folder, glob.replaceFirst("[^/]*[*?].*", ""));
        boolean plain = !glob.contains("*") && !glob.contains("?");
        FileStatus probe = reader.status(literal);
        if (plain && (probe.isFile() || probe.isFolder())) {
            return List.of(literal);
        }
        Set<Path> found = new TreeSet<>();
        List<String> parts = List.of(glob.replace('\\', '/').split("/"));
        collect(glob.startsWith("/") ? reader.resolve(folder, "/") : folder, parts, reader, found);
        if (!found.isEmpty()) {
            return List.copyOf(found);
        }
        boolean ofLiteral = plain || probe.kind() == FileStatus.Kind.OUT_OF_BOUNDS;
        throw new UnreadableFileException(
                ofLiteral ? probe.reason() : "no file matches", ofLiteral ? reader.hint(literal, folder) : "");
    }

    /** The file itself, or the files below a folder. */
    static List<Path> filesUnder(Path match, TrackedReader reader) {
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
        } else if (part.matches(".*[*?\\[].*")) {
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
