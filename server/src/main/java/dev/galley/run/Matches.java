package dev.galley.run;

import dev.galley.source.FileNames;
import dev.galley.source.Glob;
import dev.galley.source.Probe;
import dev.galley.source.Reads;
import dev.galley.source.UnreadableException;
import dev.galley.source.Walk;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds what a glob names. It lists only the folders that the glob can reach, so other changes go unnoticed. */
final class Matches {
    private Matches() {}

    /** Files and folders, in order of name; at least one. */
    static List<Path> of(String glob, Path folder, Reads reads) throws UnreadableException {
        Path literal = reads.resolve(folder, glob.replaceFirst("[^/]*[*?].*", ""));
        boolean plain = !glob.contains("*") && !glob.contains("?");
        Probe probe = reads.probe(literal);
        if (plain && (probe.isFile() || probe.isFolder())) {
            return List.of(literal);
        }
        Set<Path> found = new TreeSet<>();
        List<String> parts = List.of(glob.replace('\\', '/').split("/"));
        collect(glob.startsWith("/") ? reads.resolve(folder, "/") : folder, parts, reads, found);
        if (!found.isEmpty()) {
            return List.copyOf(found);
        }
        boolean ofLiteral = plain || probe.kind() == Probe.Kind.OUT_OF_BOUNDS;
        throw new UnreadableException(
                ofLiteral ? probe.reason() : "no file matches", ofLiteral ? reads.hint(literal, folder) : "");
    }

    /** The file itself, or the files below a folder. */
    static List<Path> files(Path match, Reads reads) {
        return reads.probe(match).isFolder()
                ? Walk.all(match, name -> true, reads).files()
                : List.of(match);
    }

    private static void collect(Path at, List<String> parts, Reads reads, Set<Path> found) throws UnreadableException {
        if (parts.isEmpty()) {
            if (reads.probe(at).isFile() || reads.probe(at).isFolder()) {
                found.add(at);
            }
            return;
        }
        String part = parts.get(0);
        List<String> rest = parts.subList(1, parts.size());
        if (part.equals("**")) {
            Glob glob = new Glob(String.join("/", parts));
            files(at, reads).stream()
                    .filter(file -> glob.covers(FileNames.relative(at, file)))
                    .forEach(found::add);
        } else if (part.matches(".*[*?\\[].*")) {
            for (String name : reads.names(at)) {
                if (new Glob(part).matches(name)) {
                    collect(reads.resolve(at, name), rest, reads, found);
                }
            }
        } else {
            collect(reads.resolve(at, part), rest, reads, found);
        }
    }
}
