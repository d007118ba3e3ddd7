package dev.galley.run.program;

import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedReader;
import dev.galley.support.Plural;
import java.util.ArrayList;
import java.util.List;

/**
 * Compares the recorded inputs of a program with the book as it is. Each comparison reads every input, so the reader
 * goes stale when any of them changes. One thread uses an instance.
 */
public final class InputChecker {
    private static final int MAX_NAMED_FILES = 3;

    private final ReadableRoots roots;
    private final NimSettings settings;
    private final TrackedReader reader;
    private final InputDigests tracked;

    /**
     * What differs from the record.
     *
     * @param settings whether the folders differ, or the config and contents that the program has read
     * @param files paths from the book's folder
     */
    public record Changes(boolean settings, List<String> files) {
        public boolean isEmpty() {
            return !settings && files.isEmpty();
        }

        public String describe() {
            return files.isEmpty() ? "the book's settings or contents" : Plural.listNames(files, MAX_NAMED_FILES);
        }
    }

    public InputChecker(ReadableRoots roots, NimSettings settings, TrackedReader reader) {
        this.roots = roots;
        this.settings = settings;
        this.reader = reader;
        this.tracked = new InputDigests(reader);
    }

    /** Makes the reader go stale when any of the inputs changes. */
    public void track(ProgramInputs inputs) {
        inputs.files().keySet().forEach(tracked::of);
    }

    /**
     * A program reads the disk, which may be ahead of what the reader has observed. A difference therefore counts only
     * if the disk confirms it.
     */
    public Changes changesSince(ProgramInputs inputs) {
        InputDigests onDisk = new InputDigests(new SourceTree(roots).newReader());
        List<String> changed = new ArrayList<>();
        inputs.files().forEach((name, digest) -> {
            if (!tracked.of(name).equals(digest)) {
                // The stamp goes stale even if the file returns to the content that the reader has observed.
                tracked.find(name).ifPresent(reader::stamp);
                if (!onDisk.of(name).equals(digest)) {
                    changed.add(name);
                }
            }
        });
        return new Changes(settingsDiffer(inputs), changed);
    }

    /**
     * As {@link #changesSince}, for a copy of the book that only shows results. Such a copy may lack the files that git
     * ignores, and the files around the book's folder may be out of its reach.
     */
    public Changes changesInClone(ProgramInputs inputs) {
        List<String> changed = new ArrayList<>();
        inputs.files().forEach((name, digest) -> {
            String found = tracked.of(name);
            if (!found.equals(digest)
                    && !found.equals(inputs.inClone().get(name))
                    && tracked.find(name).isPresent()) {
                changed.add(name);
            }
        });
        return new Changes(settingsDiffer(inputs), changed);
    }

    private boolean settingsDiffer(ProgramInputs inputs) {
        return !inputs.folders().equals(ProgramInputs.foldersDigest(roots.root(), settings))
                || !(inputs.book().isEmpty() || inputs.book().equals(ProgramInputs.bookDigest(settings)));
    }
}
