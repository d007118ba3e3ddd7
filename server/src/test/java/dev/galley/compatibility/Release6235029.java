package dev.galley.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/**
 * Copies the books that release 6235029 stored into a scratch folder, and runs the packaged jar there.
 *
 * <p>This class and the tests that use it are never edited, so they use no other class of Galley.
 */
final class Release6235029 {
    static final Path STORED = Path.of(System.getProperty("galley.checkout"), "server/src/test/releases/6235029");
    static final ObjectMapper JSON = new ObjectMapper();
    static final int TIMEOUT_SECONDS = 300;

    private final Path scratch;
    private final Path traces;

    /** The exit status and the output of a command that has ended. */
    record FinishedCommand(int status, String out, String err) {}

    Release6235029(Path scratch) throws IOException {
        this.scratch = scratch;
        this.traces = Files.createDirectory(scratch.resolve("traces"));
    }

    Path copy(String book) throws IOException {
        Path copy = scratch.resolve(book);
        for (String name : files(STORED.resolve(book))) {
            write(copy.resolve(name), Files.readAllBytes(STORED.resolve(book).resolve(name)));
        }
        return copy;
    }

    /** The names of the blocks that have run. Each block of the stored books leaves a file when it runs. */
    List<String> blocksThatRan() throws IOException {
        return files(traces);
    }

    /** A command in the scratch folder, which no variable of the surrounding build can configure. */
    ProcessBuilder command(List<String> words) {
        ProcessBuilder command = new ProcessBuilder(words).directory(scratch.toFile());
        command.environment().keySet().removeIf(name -> name.matches("(GALLEY|MDBOOK|GIT)_.*"));
        command.environment().put("BLOCK_TRACES", traces.toString());
        return command;
    }

    ProcessBuilder galley(String... arguments) {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                System.getProperty("galley.jar")));
        words.addAll(List.of(arguments));
        return command(words);
    }

    FinishedCommand run(ProcessBuilder command) throws IOException, InterruptedException {
        Path out = Files.createTempFile(scratch, "out", ".log");
        Path err = Files.createTempFile(scratch, "err", ".log");
        Process process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            assertThat(process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS))
                    .as("%s ends", command.command())
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new FinishedCommand(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    /** Runs a command that must succeed, and returns its standard output. */
    String succeed(ProcessBuilder command) throws IOException, InterruptedException {
        FinishedCommand finished = run(command);
        assertThat(finished.status()).as("%s: %s", command.command(), finished).isZero();
        return finished.out();
    }

    /** The lines of a stored list, without its comments. */
    static List<String> lines(String name) throws IOException {
        List<String> lines = Files.readAllLines(STORED.resolve(name)).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
        assertThat(lines).as(name).isNotEmpty();
        return lines;
    }

    /** The relative paths of all files below a folder, in order. */
    static List<String> files(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }

    /** The bytes of all files below a folder, in Base64 so that two folders can be compared. */
    static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (String name : files(folder)) {
            contents.put(name, Base64.getEncoder().encodeToString(Files.readAllBytes(folder.resolve(name))));
        }
        return contents;
    }

    static void write(Path file, byte[] bytes) throws IOException {
        Files.createDirectories(file.getParent());
        Files.write(file, bytes);
    }

    static JsonNode json(Path file) throws IOException {
        return JSON.readTree(file.toFile());
    }

    static Document html(Path file) throws IOException {
        return Jsoup.parse(Files.readString(file));
    }

    /** Asserts that every stored field is still there with its value. An object may have gained fields. */
    static void assertKeepsFields(String path, JsonNode stored, JsonNode actual) {
        assertThat(actual.getNodeType()).as(path).isEqualTo(stored.getNodeType());
        if (stored.isObject()) {
            for (Map.Entry<String, JsonNode> field : stored.properties()) {
                assertKeepsFields(path + "." + field.getKey(), field.getValue(), actual.path(field.getKey()));
            }
        } else if (stored.isArray()) {
            assertThat(actual.size()).as("the length of %s", path).isEqualTo(stored.size());
            for (int i = 0; i < stored.size(); i++) {
                assertKeepsFields(path + "[" + i + "]", stored.get(i), actual.get(i));
            }
        } else {
            assertThat(actual.asText()).as(path).isEqualTo(stored.asText());
        }
    }
}
