package dev.galley.run.model;

import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The jars and folders that Java blocks may use.
 *
 * @param sources the folders of Java sources, whose classes come before the entries
 * @param digest the digest of their content, or empty if there are no entries
 * @param failure the error to report if one of the configured globs matches nothing
 */
public record Classpath(
        List<Path> entries,
        List<Path> sources,
        String digest,
        @Nullable StepFailure failure) {
    static final Classpath NONE = new Classpath(List.of(), List.of(), "", null);

    static Classpath read(List<String> globs, TrackedReader reader) {
        List<Path> entries = new ArrayList<>();
        List<String> content = new ArrayList<>();
        for (String glob : globs) {
            try {
                entries.addAll(InputFiles.of(glob, reader.root(), reader));
            } catch (UnreadableFileException e) {
                String message = "cannot use " + glob + " of galley.run.java.classpath: " + e.getMessage();
                String hint = e.at(reader.location(reader.root(), 0), "").hint();
                StepFailure failure = new StepFailure(0, message, hint.isEmpty() ? "build it first" : hint);
                return new Classpath(List.of(), List.of(), ContentDigest.ofAll(message), failure);
            }
        }
        // As with java -cp, lib/* means only the jars in that folder.
        entries.removeIf(
                entry -> reader.status(entry).isFile() && !FileNames.name(entry).matches("(?i).*\\.(jar|zip)"));
        for (Path entry : entries) {
            for (Path file : InputFiles.filesUnder(entry, reader)) {
                content.add(FileNames.relative(entry, file));
                content.add(reader.query(file, ContentDigest.OF_FILE));
            }
        }
        return entries.isEmpty()
                ? NONE
                : new Classpath(List.copyOf(entries), List.of(), ContentDigest.ofAll(content), null);
    }
}
