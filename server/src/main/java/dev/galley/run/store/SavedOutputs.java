package dev.galley.run.store;

import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.run.model.PageResults;
import dev.galley.source.ReadableRoots;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The file that keeps one page's results. */
public final class SavedOutputs {
    /** The folder of all saved outputs, relative to the book's folder. */
    public static final String FOLDER = ".galley/outputs";

    private final OutputsFile file;

    /** The saved results, and a warning if the file has a newer format and so must not be overwritten. */
    public record LoadResult(PageResults results, List<Problem> warnings) {}

    public SavedOutputs(ReadableRoots roots, Path page) {
        // A page that a preprocessor has made up has no file.
        this.file = new OutputsFile(roots, pathFor(roots.root(), page), Files.exists(page) ? page : roots.root());
    }

    /**
     * The file for a page: {@code src/a.md} is saved in {@code .galley/outputs/src/a.md.json}. For a page outside the
     * book's folder, each {@code ..} becomes {@code _up}.
     */
    public static Path pathFor(Path root, Path page) {
        String name = FileNames.relative(root, page).replaceAll("(?<![^/])\\.\\./|^[A-Za-z]:/", "_up/");
        return root.resolve(FOLDER).resolve(name + ".json");
    }

    /** Records the file as a dependency, so that the page goes stale when the file is written. */
    public void trackChanges(TrackedReader reader) {
        reader.stamp(file.file());
    }

    /** Reads the file. A file that is missing, damaged or over 64 MiB gives no results. */
    public LoadResult load() {
        try {
            Optional<String> json = file.read();
            return new LoadResult(json.isPresent() ? SavedOutputsFormat.read(json.get()) : PageResults.NONE, List.of());
        } catch (SavedOutputsFormat.NewerFormatException e) {
            Problem newer = file.location()
                    .warning(e.getMessage() + ", so they are left alone")
                    .withHint("use a newer Galley, or delete the file");
            return new LoadResult(PageResults.NONE, List.of(newer));
        } catch (IOException e) {
            return new LoadResult(PageResults.NONE, List.of());
        }
    }

    /** Writes the file, unless it is of a later format, and returns any warnings. */
    public List<Problem> save(PageResults results) {
        List<Problem> newer = load().warnings();
        if (!newer.isEmpty()) {
            return newer;
        }
        try {
            file.write(SavedOutputsFormat.write(results));
            return List.of();
        } catch (IOException e) {
            return List.of(file.location().warning("cannot save the outputs: " + UnreadableFileException.reason(e)));
        }
    }
}
