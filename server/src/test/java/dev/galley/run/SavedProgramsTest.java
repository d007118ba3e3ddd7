package dev.galley.run;

import static dev.galley.run.CodeRunner.Mode.SAVED;
import static dev.galley.run.CodeRunner.Mode.WAIT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.diagnostic.Location;
import dev.galley.run.program.EmittedPage;
import dev.galley.run.program.NimSettings;
import dev.galley.run.program.ProgramOutput;
import dev.galley.run.program.RecordedRun;
import dev.galley.run.program.TocEntry;
import dev.galley.run.store.SavedOutputs;
import dev.galley.source.ReadableRoots;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The saved results of pages that are programs. */
class SavedProgramsTest {
    private static final String FILE = ".galley/outputs/a.nim.json";
    private static final String MISSING = "missing: [the program was not run, and its saved output is missing]";

    private TestBook book;

    @BeforeEach
    void createBook(@TempDir Path temp) {
        book = TestBook.in(temp.resolve("first"));
    }

    /** Starts Galley, and returns the number of runs and the page. */
    private String start(CodeRunner.Mode mode, boolean rerun, String modules) throws IOException {
        try (ScriptedPrograms programs = new ScriptedPrograms(book, mode, rerun)) {
            programs.modules = modules;
            String page = programs.show("a.nim");
            return mode == SAVED ? page : programs.runs.size() + " " + page;
        }
    }

    private String start(CodeRunner.Mode mode) throws IOException {
        return start(mode, false, "1");
    }

    @Test
    void theFormatIsFixedAndKeepsAllOfAResult() throws IOException {
        book.file("a.nim", "book\nread m.nim\nread ../library.nim\nnote\nwrite img/p.png")
                .file("m.nim", "1\n2");
        TocEntry entry = new TocEntry("A", "a.nim", 1, true, new Location("a.nim", 7));
        NimSettings settings = new NimSettings(book.root(), book.path("docs"), Map.of("title", "T"), List.of(entry));
        try (ScriptedPrograms programs = new ScriptedPrograms(book, WAIT, false);
                ScriptedPrograms saved = new ScriptedPrograms(book, SAVED, false)) {
            programs.configure(settings);
            saved.configure(settings);
            ProgramOutput fresh = programs.output("a.nim");
            assertThat(saved.output("a.nim")).isEqualTo(fresh);
        }
        assertThat(book.read(FILE)).isEqualToIgnoringWhitespace("""
                {"format": 1, "modules": "1", "folders": "640785b5f1b7fda4", "book": "31ec2948210131f5",
                 "inputs": {"a.nim": "22c6e6b80901aa98", "config.nims": "missing", "m.nim": "e8d0efbf3f4a7d8a"},
                 "latex": true,
                 "blocks": [
                   {"line": 1, "kind": "markdown", "text": ["T1"]},
                   {"file": "m.nim", "line": 1, "kind": "markdown", "text": ["1", "2"]},
                   {"file": "../library.nim", "line": 1, "kind": "markdown", "text": ["-"]},
                   {"line": 4, "kind": "markdown", "text": ["note"]},
                   {"line": 5, "kind": "markdown", "text": ["write img/p.png"]}],
                 "contents": [{"line": 7, "title": "A", "path": "a.nim", "depth": 1, "numbered": true}],
                 "problems": [{"line": 4, "severity": "note", "message": "noted", "hint": "a hint"}],
                 "files": [{"name": "img/p.png", "base64": "/wA="}]}
                """);
    }

    @Test
    void aResultIsUsedUntilItsInputsOrGalleysModulesChange() throws IOException {
        book.file("a.nim", "read x").file("x", "one");
        assertThat(start(SAVED)).isEqualTo(MISSING);
        assertThat(start(WAIT)).isEqualTo("1 done: one");
        assertThat(start(WAIT)).isEqualTo("0 done: one");
        assertThat(start(WAIT, true, "1")).isEqualTo("1 done: one");
        assertThat(start(SAVED, false, "2")).isEqualTo("done: one");
        assertThat(start(WAIT, false, "2")).isEqualTo("1 done: one");
        book.file("x", "two");
        assertThat(start(SAVED))
                .isEqualTo(
                        "outdated: one [the program was not run, and its saved output is outdated by a change to x]");
    }

    @Test
    void aResultIsSavedUpToItsLimit() throws IOException {
        book.file("a.nim", "");
        SavedOutputs<RecordedRun> saved =
                SavedOutputs.ofProgram(ReadableRoots.around(book.root(), List.of()), book.path("a.nim"));
        start(WAIT);
        RecordedRun run = saved.load().results();

        // Jackson's default limit for a string is 20 million characters.
        assertThat(saved.save(withTitleOfLength(run, 20_100_000))).isEmpty();
        assertThat(saved.save(withTitleOfLength(run, 64 << 20)))
                .singleElement()
                .asString()
                .contains("note: the outputs are not saved");
        assertThat(saved.load().results().page().title().length()).isEqualTo(20_100_000);
    }

    private static RecordedRun withTitleOfLength(RecordedRun run, int length) {
        EmittedPage page = new EmittedPage("x".repeat(length), false, false, List.of(), List.of());
        return new RecordedRun(run.inputs(), run.modules(), page, List.of(), List.of());
    }

    @Test
    void aFailedPageKeepsItsLastGoodResultAndRunsAgainAtTheNextStart() throws IOException {
        book.file("a.nim", "good");
        start(WAIT);
        book.file("a.nim", "fail");
        assertThat(start(WAIT)).isEqualTo("1 done: good [failed]");
        assertThat(start(WAIT)).isEqualTo("1 done: good [failed]");

        book.file("a.nim", "good");
        try (ScriptedPrograms programs = new ScriptedPrograms(book, WAIT, true)) {
            programs.failsAnyway = true;
            assertThat(programs.show("a.nim")).isEqualTo("done: good [failed]");
        }
        assertThat(start(SAVED)).startsWith("outdated: good");
        assertThat(start(WAIT)).isEqualTo("1 done: good");
    }

    @Test
    void aCloneNeedsNeitherTheSameLineEndingsNorIgnoredFilesNorTheWorkTree() throws IOException {
        String program = "read paths\nread deps/m.nim\nread data\nread ../README.md\nread long\n";
        String longText = "x\n".repeat(20_000);
        book.file("../.git/HEAD", "")
                .file("../README.md", "readme")
                .file(".gitignore", "paths\ndeps/\n*.tmp\n")
                .file("a.nim", program)
                .file("long", longText)
                .file("paths", "local")
                .file("deps/m.nim", "library")
                .file("data/1.csv", "")
                .file("data/2.tmp", "");
        start(WAIT);
        String saved = book.read(FILE);

        book = TestBook.in(book.path("../../clone"))
                .file(FILE, saved.replace("\n", "\r\n"))
                .file("a.nim", program.replace("\n", "\r\n"))
                .file("long", longText.replace("\n", "\r\n"))
                .file("data/1.csv", "");
        assertThat(start(SAVED)).startsWith("done: local library - readme x").doesNotContain("[");
        book.file("paths", "edited").file("data/3.csv", "");
        assertThat(start(SAVED)).endsWith("a change to data, paths]");
    }

    @Test
    void aDamagedOrUnsafeFileCountsAsMissingAndANewerFileIsLeftAlone() throws IOException {
        book.file("a.nim", "note\nwrite p.png");
        start(WAIT);
        String good = book.read(FILE);
        List<String> damaged = List.of(
                good.substring(0, good.length() / 2),
                "{\"format\": 1, \"blocks\": []}",
                good.replace("\"p.png\"", "\"../p.png\""),
                good.replace("\"p.png\"", "\"/p.png\""),
                good.replace("\"p.png\"", "\"a\\\\..\\\\..\\\\p.png\""),
                good.replace("\"p.png\"", "\"C:p.png\""),
                good.replace("\"p.png\"", "\".git/config\""),
                good.replace("\"config.nims\"", "\"/config.nims\""),
                good.replace("\"config.nims\"", "\"a\\u0000\""),
                good.replace("\"line\": 1", "\"line\": -1"),
                good.replace("\"markdown\"", "\"other\""),
                good.replace("\"severity\": \"note\"", "\"severity\": \"error\""));
        for (String json : damaged) {
            book.file(FILE, json);
            assertThat(start(SAVED)).as(json).isEqualTo(MISSING);
        }
        assertThat(start(WAIT)).startsWith("1 done:");
        assertThat(book.read(FILE)).isEqualTo(good);

        book.file(FILE, "{\"format\": 2}");
        assertThat(start(WAIT)).startsWith("1 done:").contains("have format 2");
        assertThat(start(SAVED)).startsWith("missing:").contains("have format 2");
        assertThat(book.read(FILE)).isEqualTo("{\"format\": 2}");
    }
}
