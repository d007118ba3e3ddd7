package dev.galley.run.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.run.model.Artifact;
import dev.galley.run.model.PageResults;
import dev.galley.run.model.StepResult;
import dev.galley.support.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A page's results as JSON. Text is a list of lines, so that it diffs well. */
final class SavedOutputsFormat {
    static final long FORMAT = 1;

    /** A file that a later Galley wrote. */
    static final class NewerFormatException extends Exception {
        private static final long serialVersionUID = 1L;

        NewerFormatException(long format) {
            super("these saved outputs have format " + format + ", and this Galley knows only format " + FORMAT);
        }
    }

    private SavedOutputsFormat() {}

    static String write(PageResults results) {
        Map<String, Object> file = Json.object("format", FORMAT);
        if (!results.classpathDigest().isEmpty()) {
            file.put("classpath", results.classpathDigest());
        }
        file.put(
                "blocks",
                results.stepResults().stream().map(SavedOutputsFormat::block).toList());
        return Json.indented(file);
    }

    private static Map<String, Object> block(StepResult result) {
        Map<String, Object> block = Json.object(
                "key",
                result.key(),
                "code",
                result.codeDigest(),
                "status",
                label(result.status()),
                "output",
                lines(result.output()));
        if (!result.artifacts().isEmpty()) {
            block.put(
                    "files",
                    result.artifacts().stream().map(SavedOutputsFormat::file).toList());
        }
        return block;
    }

    private static Map<String, Object> file(Artifact artifact) {
        String text = artifact.text();
        return Arrays.equals(text.getBytes(UTF_8), artifact.bytes())
                ? Json.object("name", artifact.name(), "text", lines(text))
                : Json.object(
                        "name", artifact.name(), "base64", Base64.getEncoder().encodeToString(artifact.bytes()));
    }

    private static String label(StepResult.Status status) {
        return status == StepResult.Status.FAILS_AS_MARKED
                ? "fails"
                : status.name().toLowerCase(Locale.ROOT);
    }

    private static List<String> lines(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split("\n", -1));
    }

    /** Throws an {@code IOException} if it is damaged. */
    static PageResults read(String json) throws IOException, NewerFormatException {
        Map<?, ?> file = as(Map.class, Json.read(json));
        long format = as(Long.class, file.get("format"));
        if (format > FORMAT) {
            throw new NewerFormatException(format);
        }
        if (format < FORMAT) {
            throw new IOException("no such format");
        }
        List<StepResult> results = new ArrayList<>();
        for (Object block : as(List.class, file.get("blocks"))) {
            results.add(result(as(Map.class, block)));
        }
        return new PageResults(List.copyOf(results), file.get("classpath") instanceof String digest ? digest : "");
    }

    private static StepResult result(Map<?, ?> block) throws IOException {
        List<Artifact> artifacts = new ArrayList<>();
        if (block.containsKey("files")) {
            for (Object file : as(List.class, block.get("files"))) {
                artifacts.add(artifact(as(Map.class, file)));
            }
        }
        StepResult.Status status = Arrays.stream(StepResult.Status.values())
                .filter(known -> label(known).equals(block.get("status")))
                .findFirst()
                .orElseThrow(() -> new IOException("no such status"));
        return new StepResult(
                as(String.class, block.get("key")),
                as(String.class, block.get("code")),
                status,
                text(block.get("output")),
                List.copyOf(artifacts),
                null);
    }

    private static Artifact artifact(Map<?, ?> file) throws IOException {
        String name = as(String.class, file.get("name"));
        if (!Artifact.isSupported(name)) {
            throw new IOException("not the name of an image or of HTML");
        }
        try {
            return new Artifact(
                    name,
                    file.get("base64") instanceof String encoded
                            ? Base64.getDecoder().decode(encoded)
                            : text(file.get("text")).getBytes(UTF_8));
        } catch (IllegalArgumentException e) {
            throw new IOException(e);
        }
    }

    private static String text(@Nullable Object value) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Object line : as(List.class, value)) {
            lines.add(as(String.class, line));
        }
        return String.join("\n", lines);
    }

    private static <T> T as(Class<T> type, @Nullable Object value) throws IOException {
        if (value == null || !type.isInstance(value)) {
            throw new IOException("expected a " + type.getSimpleName());
        }
        return type.cast(value);
    }
}
