package dev.galley.run.program;

import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Records the inputs of one run of a program, and finds those that changed during the run. An input that is known from
 * an earlier run is compared by its digests before and after. Any other input is judged by its time of change.
 */
public final class InputRecorder {
    private final ReadableRoots roots;
    private final Path program;
    private final NimSettings settings;
    private final ProgramInputs before;

    /**
     * The inputs of a run that has ended.
     *
     * @param inputs their digests after the run
     * @param unsettled the paths of those that the program may have seen in another state
     */
    public record Recording(ProgramInputs inputs, List<String> unsettled) {}

    /** Reads the program and the {@code known} inputs as they are on the disk. */
    public InputRecorder(ReadableRoots roots, Path program, NimSettings settings, ProgramInputs known) {
        this.roots = roots;
        this.program = program;
        this.settings = settings;
        this.before = read(known.files().keySet(), !known.book().isEmpty(), newDigests());
    }

    public ProgramInputs before() {
        return before;
    }

    /** Waits, and returns whether the known inputs are still as they were when this recorder was made. */
    public boolean staysUnchanged(Duration time) throws InterruptedException {
        Thread.sleep(time.toMillis());
        InputDigests digests = newDigests();
        return before.files().entrySet().stream()
                .allMatch(file -> digests.of(file.getKey()).equals(file.getValue()));
    }

    /**
     * Reads the inputs of the run that has ended.
     *
     * @param strict whether a known input also counts as changed if it was written with its earlier content. A repeat
     *     is not strict, so a program may rewrite an input with the same bytes.
     */
    public Recording finish(ProgramResult result, RecentChanges recent, boolean strict) {
        // A file that a child process has written for the program is an output, even if the program reads it.
        Set<Path> paths = new HashSet<>(result.inputs());
        result.files().forEach(file -> paths.remove(settings.homeDir().resolve(file.name())));
        Set<String> names = new HashSet<>();
        paths.forEach(path -> names.add(name(path)));
        if (result.failed()) {
            // The program has stopped early, perhaps before it could tell what it had read.
            names.addAll(before.files().keySet());
        }
        InputDigests digests = newDigests();
        ProgramInputs after = read(names, result.readsBook(), digests);
        List<String> unsettled = new ArrayList<>();
        after.files().forEach((name, digest) -> {
            String earlier = before.files().get(name);
            boolean written = digests.find(name)
                    .filter(path -> earlier == null || (strict && Files.isRegularFile(path)))
                    .filter(recent::includes)
                    .isPresent();
            if (written || (earlier != null && !earlier.equals(digest))) {
                unsettled.add(name);
            }
        });
        return new Recording(after, unsettled);
    }

    private ProgramInputs read(Collection<String> names, boolean readsBook, InputDigests digests) {
        SortedMap<String, String> files = new TreeMap<>();
        SortedMap<String, String> inClone = new TreeMap<>();
        files.put(name(program), digests.of(name(program)));
        for (String name : names) {
            if (RecordedRun.isRelativePath(name) && digests.find(name).isPresent()) {
                String digest = digests.of(name);
                files.put(name, digest);
                String cloned = digest.equals(InputDigests.MISSING) ? digest : digests.inClone(name);
                if (!cloned.equals(digest)) {
                    inClone.put(name, cloned);
                }
            }
        }
        return new ProgramInputs(
                ProgramInputs.foldersDigest(roots.root(), settings),
                readsBook ? ProgramInputs.bookDigest(settings) : "",
                files,
                inClone);
    }

    /** Uses a separate source tree, because the book's tree learns of a change only when the watcher reports it. */
    private InputDigests newDigests() {
        return new InputDigests(new SourceTree(roots).newReader());
    }

    private String name(Path path) {
        return ProgramInputs.name(roots.name(path));
    }
}
