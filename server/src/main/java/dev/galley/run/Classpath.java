package dev.galley.run;

import dev.galley.source.FileNames;
import dev.galley.source.Reads;
import dev.galley.source.UnreadableException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The jars and folders that Java blocks may use.
 *
 * @param digest of their content; empty if there are none
 * @param failure an entry that names nothing
 */
record Classpath(
        List<Path> entries, String digest, @Nullable Failure failure) {
    static final Classpath NONE = new Classpath(List.of(), "", null);

    static Classpath read(List<String> globs, Reads reads) {
        List<Path> entries = new ArrayList<>();
        List<String> content = new ArrayList<>();
        for (String glob : globs) {
            try {
                entries.addAll(Matches.of(glob, reads.root(), reads));
            } catch (UnreadableException e) {
                String message = "cannot use " + glob + " of galley.run.java.classpath: " + e.getMessage();
                String hint = e.at(reads.location(reads.root(), 0), "").hint();
                Failure failure = new Failure(0, message, hint.isEmpty() ? "build it first" : hint);
                return new Classpath(List.of(), Digest.ofAll(message), failure);
            }
        }
        // As for java -cp, lib/* means the jars there.
        entries.removeIf(
                entry -> reads.probe(entry).isFile() && !FileNames.name(entry).matches("(?i).*\\.(jar|zip)"));
        for (Path entry : entries) {
            for (Path file : Matches.files(entry, reads)) {
                content.add(FileNames.relative(entry, file));
                content.add(reads.look(file, Digest.OF_FILE));
            }
        }
        return entries.isEmpty() ? NONE : new Classpath(List.copyOf(entries), Digest.ofAll(content), null);
    }
}
