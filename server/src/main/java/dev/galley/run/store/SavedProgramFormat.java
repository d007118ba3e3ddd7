package dev.galley.run.store;

import static dev.galley.run.store.SavedJson.joinLines;
import static dev.galley.run.store.SavedJson.require;
import static dev.galley.run.store.SavedJson.splitLines;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.run.program.EmittedBlock;
import dev.galley.run.program.EmittedPage;
import dev.galley.run.program.ProgramInputs;
import dev.galley.run.program.RecordedRun;
import dev.galley.run.program.TocEntry;
import dev.galley.support.Json;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The JSON format of a program's saved result. Books commit these files, so the keys and labels must not change. Text
 * is stored as a list of lines, so that it diffs well. A key whose value is empty or false is left out, and so is the
 * {@code file} of a place in the program itself.
 */
final class SavedProgramFormat {
    private static final Set<Object> EMPTY_VALUES = Set.of("", false, List.of(), Map.of());

    /** The program's path from the book's folder. */
    private final String program;

    /** A JSON object that keeps the order of its keys, and leaves out empty values. */
    private static final class Fields {
        private final Map<String, Object> map = new LinkedHashMap<>();

        Fields put(String key, Object value) {
            if (!EMPTY_VALUES.contains(value)) {
                map.put(key, value);
            }
            return this;
        }
    }

    SavedProgramFormat(String program) {
        this.program = program;
    }

    String write(RecordedRun run) {
        EmittedPage page = run.page();
        return Json.indented(new Fields()
                .put("format", SavedJson.VERSION)
                .put("modules", run.modules())
                .put("folders", run.inputs().folders())
                .put("book", run.inputs().book())
                .put("inputs", run.inputs().files())
                .put("inputsInClone", run.inputs().inClone())
                .put("title", page.title())
                .put("latex", page.latex())
                .put("mathJax", page.mathJax())
                .put("blocks", writeAll(page.blocks(), this::writeBlock))
                .put("contents", writeAll(page.contents(), this::writeEntry))
                .put("problems", writeAll(run.problems(), this::writeProblem))
                .put("files", run.files().stream().map(SavedFile::of).toList())
                .map);
    }

    private static <T> List<Map<String, Object>> writeAll(List<T> items, Function<T, Fields> write) {
        return items.stream().map(item -> write.apply(item).map).toList();
    }

    private Fields writeBlock(EmittedBlock block) {
        return at(block.location())
                .put("kind", label(block.kind()))
                .put("language", block.language())
                .put("title", block.title())
                .put("text", splitLines(block.text()));
    }

    private Fields writeEntry(TocEntry entry) {
        return at(entry.location())
                .put("title", entry.title())
                .put("path", entry.path())
                .put("depth", entry.depth())
                .put("numbered", entry.numbered());
    }

    private Fields writeProblem(Problem problem) {
        return at(problem.location())
                .put("severity", problem.isNote() ? "note" : "warning")
                .put("message", problem.message())
                .put("hint", problem.hint());
    }

    private Fields at(Location location) {
        return new Fields()
                .put("file", location.path().equals(program) ? "" : location.path())
                .put("line", location.line());
    }

    /** The labels are part of the format, so they do not depend on the names of the constants. */
    private static String label(EmittedBlock.Kind kind) {
        return switch (kind) {
            case MARKDOWN -> "markdown";
            case CODE -> "code";
            case OUTPUT -> "output";
            case HTML -> "html";
            case SCRIPT -> "script";
        };
    }

    /**
     * Reads a file, and ignores keys that it does not know.
     *
     * @throws IOException if the file is damaged, or is not of this program
     */
    RecordedRun read(Map<?, ?> file) throws IOException {
        ProgramInputs inputs = new ProgramInputs(
                string(file, "folders"), string(file, "book"), digests(file, "inputs"), digests(file, "inputsInClone"));
        if (!inputs.files().containsKey(ProgramInputs.name(program))) {
            throw new IOException("the program is not among the inputs");
        }
        EmittedPage page = new EmittedPage(
                string(file, "title"),
                flag(file, "latex"),
                flag(file, "mathJax"),
                SavedJson.readObjects(file, "blocks", this::readBlock),
                SavedJson.readObjects(file, "contents", this::readEntry));
        return new RecordedRun(
                inputs,
                string(file, "modules"),
                page,
                SavedJson.readObjects(file, "files", saved -> SavedFile.read(saved, RecordedRun::isPublishable)),
                SavedJson.readObjects(file, "problems", this::readProblem));
    }

    private EmittedBlock readBlock(Map<?, ?> block) throws IOException {
        EmittedBlock.Kind kind = Arrays.stream(EmittedBlock.Kind.values())
                .filter(known -> label(known).equals(block.get("kind")))
                .findFirst()
                .orElseThrow(() -> new IOException("no such kind of block"));
        String text = block.containsKey("text") ? joinLines(block.get("text")) : "";
        return new EmittedBlock(kind, text, string(block, "language"), string(block, "title"), location(block));
    }

    private TocEntry readEntry(Map<?, ?> entry) throws IOException {
        return new TocEntry(
                string(entry, "title"),
                string(entry, "path"),
                count(entry, "depth"),
                flag(entry, "numbered"),
                location(entry));
    }

    private Problem readProblem(Map<?, ?> problem) throws IOException {
        Problem.Severity severity = switch (string(problem, "severity")) {
            case "note" -> Problem.Severity.NOTE;
            case "warning" -> Problem.Severity.WARNING;
            default -> throw new IOException("no such severity");
        };
        return new Problem(severity, location(problem), string(problem, "message"), string(problem, "hint"));
    }

    private Location location(Map<?, ?> fields) throws IOException {
        String file = string(fields, "file");
        return new Location(file.isEmpty() ? program : relativePath(file), count(fields, "line"));
    }

    private static SortedMap<String, String> digests(Map<?, ?> file, String key) throws IOException {
        SortedMap<String, String> digests = new TreeMap<>();
        Map<?, ?> saved = file.containsKey(key) ? require(Map.class, file.get(key)) : Map.of();
        for (Map.Entry<?, ?> input : saved.entrySet()) {
            digests.put(relativePath(input.getKey().toString()), require(String.class, input.getValue()));
        }
        return digests;
    }

    private static String relativePath(String path) throws IOException {
        if (!RecordedRun.isRelativePath(path)) {
            throw new IOException("not a relative path");
        }
        return path;
    }

    private static String string(Map<?, ?> fields, String key) throws IOException {
        return fields.containsKey(key) ? require(String.class, fields.get(key)) : "";
    }

    private static boolean flag(Map<?, ?> fields, String key) throws IOException {
        return fields.containsKey(key) && require(Boolean.class, fields.get(key));
    }

    private static int count(Map<?, ?> fields, String key) throws IOException {
        long value = require(Long.class, fields.get(key));
        if (value < 0 || value > Integer.MAX_VALUE) {
            throw new IOException("out of range");
        }
        return (int) value;
    }
}
