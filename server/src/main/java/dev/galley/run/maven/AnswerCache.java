package dev.galley.run.maven;

import dev.galley.support.Fingerprint;
import dev.galley.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Maven's answers, one file for each question, in {@code galley/maven} below the user's cache folder. If that folder
 * cannot be written, the answers last as long as this object.
 */
final class AnswerCache {
    private static final long VERSION = 1;

    /**
     * @param jars the entries that were files when Maven answered
     * @param digest the digest of the build files before Maven ran
     */
    record Answer(List<Path> entries, List<Path> jars, List<Path> buildFiles, String digest) {
        boolean isCurrent() {
            return jars.stream().allMatch(Files::isRegularFile) && digest.equals(digestOf(buildFiles));
        }
    }

    private final Path folder;
    private final Map<String, Answer> inMemory = new ConcurrentHashMap<>();

    AnswerCache(Map<String, String> environment) {
        String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
        Path cache = Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
                .map(variable -> Path.of(environment.getOrDefault(variable, "")))
                .filter(Path::isAbsolute)
                .findFirst()
                .orElse(Path.of(home, ".cache"));
        folder = cache.resolve("galley/maven");
    }

    static String digestOf(List<Path> files) {
        return Fingerprint.of(
                Json.write(files.stream().map(AnswerCache::digestOfFile).toList()));
    }

    private static String digestOfFile(Path file) {
        try {
            return Files.isRegularFile(file) ? Fingerprint.of(Files.readAllBytes(file)) : "";
        } catch (IOException e) {
            return "";
        }
    }

    Optional<Answer> current(String question) {
        return Optional.ofNullable(inMemory.get(question))
                .filter(Answer::isCurrent)
                .or(() -> read(question).filter(Answer::isCurrent));
    }

    void put(String question, Answer answer) {
        inMemory.put(question, answer);
        String json = Json.write(Map.of(
                "version", VERSION,
                "question", question,
                "entries", texts(answer.entries()),
                "jars", texts(answer.jars()),
                "buildFiles", texts(answer.buildFiles()),
                "digest", answer.digest()));
        try {
            Path part = Files.createTempFile(Files.createDirectories(folder), "", ".part");
            try {
                Files.move(Files.writeString(part, json), file(question), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(part);
            }
        } catch (IOException readOnly) {
            // The next start of Galley asks Maven again.
        }
    }

    private Optional<Answer> read(String question) {
        try {
            if (Json.read(Files.readString(file(question))) instanceof Map<?, ?> saved
                    && Long.valueOf(VERSION).equals(saved.get("version"))
                    && question.equals(saved.get("question"))) {
                Answer answer = new Answer(
                        paths(saved.get("entries")),
                        paths(saved.get("jars")),
                        paths(saved.get("buildFiles")),
                        String.valueOf(saved.get("digest")));
                inMemory.put(question, answer);
                return Optional.of(answer);
            }
        } catch (IOException | InvalidPathException missingOrDamaged) {
            // Maven is asked again.
        }
        return Optional.empty();
    }

    private Path file(String question) {
        return folder.resolve(Fingerprint.of(question) + ".json");
    }

    private static List<String> texts(List<Path> paths) {
        return paths.stream().map(Path::toString).toList();
    }

    private static List<Path> paths(@Nullable Object saved) throws IOException {
        if (saved instanceof List<?> texts) {
            return texts.stream().map(text -> Path.of(String.valueOf(text))).toList();
        }
        throw new IOException("not a list");
    }
}
