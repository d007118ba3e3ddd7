package dev.galley.run.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.run.model.PageResults;
import dev.galley.run.program.RecordedRun;
import dev.galley.source.ReadableRoots;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import dev.galley.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The file that keeps one page's results: those of its cells, or that of the program that the page is. */
public final class SavedOutputs<T> {
    /** The folder of all saved outputs, relative to the book's folder. */
    public static final String FOLDER = ".galley/outputs";

    private final OutputsFile file;
    private final SavedJson.ObjectReader<T> reader;
    private final Function<T, String> writer;
    private final T none;

    /** The saved results, and a warning if the file has a newer format and so must not be overwritten. */
    public record LoadResult<T>(T results, List<Problem> warnings) {}

    public static SavedOutputs<PageResults> ofCells(ReadableRoots roots, Path page) {
        return new SavedOutputs<>(
                roots, page, page, SavedOutputsFormat::read, SavedOutputsFormat::write, PageResults.NONE);
    }

    public static SavedOutputs<RecordedRun> ofProgram(ReadableRoots roots, Path program) {
        return ofRun(roots, program, program);
    }

    /** The inputs with which a program last failed. They have a file of their own, beside its last good result. */
    public static SavedOutputs<RecordedRun> ofFailedProgram(ReadableRoots roots, Path program) {
        return ofRun(roots, program, program.resolveSibling(FileNames.name(program) + ".failed"));
    }

    private static SavedOutputs<RecordedRun> ofRun(ReadableRoots roots, Path program, Path savedAs) {
        SavedProgramFormat format = new SavedProgramFormat(roots.name(program));
        return new SavedOutputs<>(roots, program, savedAs, format::read, format::write, RecordedRun.NONE);
    }

    private SavedOutputs(
            ReadableRoots roots,
            Path page,
            Path savedAs,
            SavedJson.ObjectReader<T> reader,
            Function<T, String> writer,
            T none) {
        this.reader = reader;
        this.writer = writer;
        this.none = none;
        // A page that a preprocessor has made up has no file.
        this.file = new OutputsFile(roots, pathFor(roots.root(), savedAs), Files.exists(page) ? page : roots.root());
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
    public void trackChanges(TrackedReader page) {
        page.stamp(file.file());
    }

    /** Reads the file. A file that is missing, damaged or over 64 MiB gives no results. */
    public LoadResult<T> load() {
        try {
            Map<?, ?> fields =
                    SavedJson.require(Map.class, Json.read(file.read().orElse("{}")));
            long format = SavedJson.require(Long.class, fields.get("format"));
            if (format > SavedJson.VERSION) {
                Problem newer = file.location()
                        .warning("these saved outputs have format " + format + ", and this Galley knows only format "
                                + SavedJson.VERSION + ", so they are left alone")
                        .withHint("use a newer Galley, or delete the file");
                return new LoadResult<>(none, List.of(newer));
            }
            return new LoadResult<>(format == SavedJson.VERSION ? reader.read(fields) : none, List.of());
        } catch (IOException e) {
            return new LoadResult<>(none, List.of());
        }
    }

    /** Deletes the file if it can. */
    public void delete() {
        try {
            file.delete();
        } catch (IOException e) {
            // The file counts only while its inputs match, and never against a result that is current.
        }
    }

    /** Writes the file, unless it is of a later format or could not be read back, and returns any problems. */
    public List<Problem> save(T results) {
        List<Problem> newer = load().warnings();
        if (!newer.isEmpty()) {
            return newer;
        }
        String json = writer.apply(results);
        if (json.getBytes(UTF_8).length > OutputsFile.MAX_BYTES) {
            return List.of(file.location()
                    .note("the outputs are not saved, because they are over the limit of 64 MiB")
                    .withHint("the page runs at every start, and --no-run cannot show it"));
        }
        try {
            file.write(json);
            return List.of();
        } catch (IOException e) {
            return List.of(file.location().warning("cannot save the outputs: " + UnreadableFileException.reason(e)));
        }
    }
}
