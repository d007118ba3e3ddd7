package dev.galley.preprocess;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;
import static dev.galley.run.store.SavedJson.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.galley.book.settings.PreprocessorSettings.Step;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.run.store.OutputsFile;
import dev.galley.run.store.SavedJson;
import dev.galley.run.store.SavedOutputs;
import dev.galley.source.FileQuery;
import dev.galley.source.FileStatus;
import dev.galley.support.Json;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The file that keeps one preprocessor's results, and its JSON format. Books commit these files, so the names of the
 * records' components, which are the keys, must not change. Text is stored as a list of lines, so that it diffs well.
 */
final class SavedResultsFile {
    private static final long VERSION = 1;

    /** How a file that this Galley wrote begins, which spares each save from parsing it to learn its format. */
    private static final String HEADER = "{\n  \"format\": " + VERSION + ",";

    /** A query, so that the file is parsed again only when it has changed. */
    static final FileQuery<Content> CONTENT = new FileQuery<>("preprocessor results", SavedResultsFile::read);

    /** What a file holds. */
    sealed interface Content {}

    record Usable(SavedResults results) implements Content {}

    enum Unusable implements Content {
        MISSING(""),
        DAMAGED("its saved results are damaged"),
        NEWER("its saved results are in the format of a later Galley");

        /** A clause for a finding, or empty. */
        final String fault;

        Unusable(String fault) {
            this.fault = fault;
        }
    }

    /** The whole file. The fingerprints are those of {@link PreprocessorInputs}. */
    private record FileJson(
            long format,
            String table,
            Map<String, String> files,
            String settings,
            String contents,
            boolean declined,
            Map<String, ChapterJson> chapters,
            @JsonInclude(NON_NULL) @Nullable List<Object> outline) {}

    /** A chapter that the preprocessor made has no {@code input}, and one that it left alone has no {@code text}. */
    private record ChapterJson(
            @JsonInclude(NON_NULL) @Nullable String input,
            @JsonInclude(NON_NULL) @Nullable List<String> text) {}

    private SavedResultsFile() {}

    static Path pathFor(Path root, Step step) {
        String name = URLEncoder.encode(step.name(), UTF_8).replace("*", "%2A");
        return root.resolve(SavedOutputs.FOLDER).resolve("_preprocessors").resolve(name + ".json");
    }

    /** Writes the file unless it is of a later format, and returns a note if the results are not saved. */
    static List<Problem> save(OutputsFile file, SavedResults results) {
        try {
            if (file.read()
                    .filter(json -> !json.startsWith(HEADER) && parse(json) == Unusable.NEWER)
                    .isPresent()) {
                return List.of(file.location()
                        .note("these saved results are in the format of a later Galley, so they are left alone")
                        .withHint("use a newer Galley, or delete the file"));
            }
            file.write(write(results));
            return List.of();
        } catch (IOException e) {
            return List.of(file.location()
                    .note("cannot save the preprocessor's results: " + UnreadableFileException.reason(e))
                    .withHint("only --no-run and a machine without the preprocessor need them"));
        }
    }

    private static String write(SavedResults results) {
        PreprocessorInputs inputs = results.inputs();
        Map<String, ChapterJson> chapters = new TreeMap<>();
        inputs.chapters().forEach((path, input) -> chapters.put(path, new ChapterJson(input, null)));
        results.texts()
                .forEach((path, text) -> chapters.put(
                        path, new ChapterJson(inputs.chapters().get(path), List.of(text.split("\n", -1)))));
        List<BookItem> outline = results.outline();
        return Json.indented(new FileJson(
                VERSION,
                inputs.table(),
                inputs.files(),
                inputs.settings(),
                inputs.contents(),
                results.declined(),
                chapters,
                outline == null ? null : PreprocessorProtocol.toJson(outline, List.of())));
    }

    private static Content read(FileStatus status) {
        return status.isFile()
                ? OutputsFile.read(status).map(SavedResultsFile::parse).orElse(Unusable.DAMAGED)
                : Unusable.MISSING;
    }

    private static Content parse(String json) {
        try {
            Map<?, ?> file = require(Map.class, Json.read(json));
            long format = require(Long.class, file.get("format"));
            if (format != VERSION) {
                return format > VERSION ? Unusable.NEWER : Unusable.DAMAGED;
            }
            return new Usable(toResults(file));
        } catch (IOException e) {
            return Unusable.DAMAGED;
        }
    }

    private static SavedResults toResults(Map<?, ?> file) throws IOException {
        Map<String, String> files = new HashMap<>();
        Map<?, ?> savedFiles = require(Map.class, file.get("files"));
        for (Map.Entry<?, ?> entry : savedFiles.entrySet()) {
            files.put(entry.getKey().toString(), require(String.class, entry.getValue()));
        }
        Map<String, String> chapterInputs = new HashMap<>();
        Map<String, String> texts = new HashMap<>();
        Map<?, ?> chapters = require(Map.class, file.get("chapters"));
        for (Map.Entry<?, ?> entry : chapters.entrySet()) {
            Map<?, ?> chapter = require(Map.class, entry.getValue());
            if (chapter.containsKey("input")) {
                chapterInputs.put(entry.getKey().toString(), require(String.class, chapter.get("input")));
            }
            if (chapter.containsKey("text")) {
                texts.put(entry.getKey().toString(), SavedJson.joinLines(chapter.get("text")));
            }
        }
        return new SavedResults(
                new PreprocessorInputs(
                        require(String.class, file.get("table")),
                        files,
                        require(String.class, file.get("settings")),
                        require(String.class, file.get("contents")),
                        chapterInputs),
                require(Boolean.class, file.get("declined")),
                texts,
                file.containsKey("outline") ? PreprocessorProtocol.readItems(file.get("outline"), 0) : null);
    }
}
