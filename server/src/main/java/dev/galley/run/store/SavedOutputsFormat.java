package dev.galley.run.store;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;
import static dev.galley.run.store.SavedJson.joinLines;
import static dev.galley.run.store.SavedJson.readStrings;
import static dev.galley.run.store.SavedJson.require;
import static dev.galley.run.store.SavedJson.splitLines;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.galley.run.model.Artifact;
import dev.galley.run.model.ClasspathDigests;
import dev.galley.run.model.PageResults;
import dev.galley.run.model.StepResult;
import dev.galley.support.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The JSON format of a page's saved outputs. Books commit these files, so the names of the records' components, which
 * are the keys, must not change. Text is stored as a list of lines, so that it diffs well.
 */
final class SavedOutputsFormat {
    /** The whole file. The two components of the {@link ClasspathDigests} are each left out if they are empty. */
    private record SavedPage(
            long format,
            @JsonInclude(NON_NULL) @Nullable String classpath,
            @JsonInclude(NON_NULL) @Nullable Map<String, String> classpathParts,
            List<SavedBlock> blocks) {}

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

    private SavedOutputsFormat() {}

    static String write(PageResults results) {
        String classpath = results.classpath().setting();
        Map<String, String> parts = new TreeMap<>(results.classpath().parts());
        List<SavedBlock> blocks = results.stepResults().stream()
                .map(SavedOutputsFormat::toSavedBlock)
                .toList();
        return Json.indented(new SavedPage(
                SavedJson.VERSION, classpath.isEmpty() ? null : classpath, parts.isEmpty() ? null : parts, blocks));
    }

    private static SavedBlock toSavedBlock(StepResult result) {
        List<SavedFile> files = result.artifacts().stream().map(SavedFile::of).toList();
        return new SavedBlock(
                result.key(),
                result.codeDigest(),
                label(result.status()),
                splitLines(result.output()),
                files.isEmpty() ? null : files,
                result.unsupportedFiles().isEmpty() ? null : result.unsupportedFiles());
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

    /**
     * Reads a file, and ignores keys that it does not know.
     *
     * @throws IOException if the file is damaged
     */
    static PageResults read(Map<?, ?> file) throws IOException {
        List<StepResult> results = new ArrayList<>();
        for (Object block : require(List.class, file.get("blocks"))) {
            results.add(readBlock(require(Map.class, block)));
        }
        Map<String, String> parts = new TreeMap<>();
        if (file.get("classpathParts") instanceof Map<?, ?> saved) {
            saved.forEach((name, digest) -> parts.put(String.valueOf(name), String.valueOf(digest)));
        }
        String setting = file.get("classpath") instanceof String digest ? digest : "";
        return new PageResults(List.copyOf(results), new ClasspathDigests(setting, parts));
    }

    private static StepResult readBlock(Map<?, ?> block) throws IOException {
        StepResult.Status status = Arrays.stream(StepResult.Status.values())
                .filter(known -> label(known).equals(block.get("status")))
                .findFirst()
                .orElseThrow(() -> new IOException("no such status"));
        return new StepResult(
                require(String.class, block.get("key")),
                require(String.class, block.get("code")),
                status,
                joinLines(block.get("output")),
                SavedJson.readObjects(block, "files", file -> SavedFile.read(file, Artifact::isSupported)),
                block.containsKey("unsupported") ? readStrings(block.get("unsupported")) : List.of(),
                null);
    }
}
