package dev.galley.run.store;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;
import static dev.galley.run.store.SavedJson.joinLines;
import static dev.galley.run.store.SavedJson.readStrings;
import static dev.galley.run.store.SavedJson.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.galley.run.model.Artifact;
import dev.galley.run.model.PageResults;
import dev.galley.run.model.StepResult;
import dev.galley.support.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The JSON format of a page's saved outputs. Books commit these files, so the names of the records' components, which
 * are the keys, must not change. Text is stored as a list of lines, so that it diffs well.
 */
final class SavedOutputsFormat {
    static final long VERSION = 1;

    /** The file was written by a later release of Galley, in a format that this release cannot read. */
    static final class NewerFormatException extends Exception {
        private static final long serialVersionUID = 1L;

        NewerFormatException(long format) {
            super("these saved outputs have format " + format + ", and this Galley knows only format " + VERSION);
        }
    }

    /** The whole file. The classpath is a digest, and is left out if the page uses none. */
    private record SavedPage(
            long format, @JsonInclude(NON_NULL) @Nullable String classpath, List<SavedBlock> blocks) {}

    /**
     * The result of one step. {@code code} is the digest of its code. {@code files} and {@code unsupported}, which
     * names the files that cannot be shown, are left out if they are empty.
     */
    private record SavedBlock(
            String key,
            String code,
            String status,
            List<String> output,
            @JsonInclude(NON_NULL) @Nullable List<SavedFile> files,
            @JsonInclude(NON_NULL) @Nullable List<String> unsupported) {}

    /** An artifact. It is saved as text if it is valid UTF-8, and in Base64 otherwise. */
    private sealed interface SavedFile {
        record Text(String name, List<String> text) implements SavedFile {}

        record Binary(String name, String base64) implements SavedFile {}
    }

    private SavedOutputsFormat() {}

    static String write(PageResults results) {
        String classpath = results.classpathDigest();
        List<SavedBlock> blocks = results.stepResults().stream()
                .map(SavedOutputsFormat::toSavedBlock)
                .toList();
        return Json.indented(new SavedPage(VERSION, classpath.isEmpty() ? null : classpath, blocks));
    }

    private static SavedBlock toSavedBlock(StepResult result) {
        List<SavedFile> files =
                result.artifacts().stream().map(SavedOutputsFormat::toSavedFile).toList();
        return new SavedBlock(
                result.key(),
                result.codeDigest(),
                label(result.status()),
                splitLines(result.output()),
                files.isEmpty() ? null : files,
                result.unsupportedFiles().isEmpty() ? null : result.unsupportedFiles());
    }

    private static SavedFile toSavedFile(Artifact artifact) {
        String text = artifact.text();
        return Arrays.equals(text.getBytes(UTF_8), artifact.bytes())
                ? new SavedFile.Text(artifact.name(), splitLines(text))
                : new SavedFile.Binary(artifact.name(), Base64.getEncoder().encodeToString(artifact.bytes()));
    }

    /** The labels are part of the format, so they do not depend on the names of the constants. */
    private static String label(StepResult.Status status) {
        return switch (status) {
            case OK -> "ok";
            case FAILS_AS_MARKED -> "fails";
            case ERROR -> "error";
            case SKIPPED -> "skipped";
        };
    }

    private static List<String> splitLines(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split("\n", -1));
    }

    /**
     * Reads a file, and ignores keys that it does not know.
     *
     * @throws IOException if the file is damaged
     */
    static PageResults read(String json) throws IOException, NewerFormatException {
        Map<?, ?> file = require(Map.class, Json.read(json));
        long format = require(Long.class, file.get("format"));
        if (format > VERSION) {
            throw new NewerFormatException(format);
        }
        if (format < VERSION) {
            throw new IOException("no such format");
        }
        List<StepResult> results = new ArrayList<>();
        for (Object block : require(List.class, file.get("blocks"))) {
            results.add(readBlock(require(Map.class, block)));
        }
        return new PageResults(List.copyOf(results), file.get("classpath") instanceof String digest ? digest : "");
    }

    private static StepResult readBlock(Map<?, ?> block) throws IOException {
        List<Artifact> artifacts = new ArrayList<>();
        if (block.containsKey("files")) {
            for (Object file : require(List.class, block.get("files"))) {
                artifacts.add(readFile(require(Map.class, file)));
            }
        }
        StepResult.Status status = Arrays.stream(StepResult.Status.values())
                .filter(known -> label(known).equals(block.get("status")))
                .findFirst()
                .orElseThrow(() -> new IOException("no such status"));
        return new StepResult(
                require(String.class, block.get("key")),
                require(String.class, block.get("code")),
                status,
                joinLines(block.get("output")),
                List.copyOf(artifacts),
                block.containsKey("unsupported") ? readStrings(block.get("unsupported")) : List.of(),
                null);
    }

    private static Artifact readFile(Map<?, ?> file) throws IOException {
        String name = require(String.class, file.get("name"));
        if (!Artifact.isSupported(name)) {
            throw new IOException("not the name of an image or of HTML");
        }
        try {
            return new Artifact(
                    name,
                    file.get("base64") instanceof String encoded
                            ? Base64.getDecoder().decode(encoded)
                            : joinLines(file.get("text")).getBytes(UTF_8));
        } catch (IllegalArgumentException e) {
            throw new IOException(e);
        }
    }
}
