package dev.galley.run.nim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.galley.diagnostic.Problem;
import dev.galley.run.RequiredPrograms;
import dev.galley.run.model.Artifact;
import dev.galley.run.program.EmittedBlock;
import dev.galley.run.program.NimSettings;
import dev.galley.run.program.ProgramResult;
import dev.galley.run.session.BookTempDirectory;
import dev.galley.source.ReadableRoots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class NimCompilerTest {
    /** The file {@code mode.txt} chooses how the program ends, so that one compilation serves for every ending. */
    private static final String PAGE = """
            import std/os, pkg/nimib, helper, ../../outside
            const notes = staticRead("notes.md")
            nbInit
            case readFile("mode.txt")
            of "raise": fail()
            of "signal": echo cast[ptr int](0)[]
            of "status": quit("bad data", 3)
            of "loop":
              while true: sleep 10
            nbText: notes
            nbCode:
              for line in lines("../README.md"): echo line
              echo greeting, " ", fileExists("absent.txt"), " ", getCurrentDir(), " ", currentSourcePath()
              echo fileExists("exported.html"), " ", readFile(".large/data.txt")
              for file in walkFiles("../data/*.csv"): echo file
            createDir "images/deep"
            writeFile "images/deep/new.txt", "new"
            writeFile "images/plot.png", readFile("images/deep/new.txt")
            discard execShellCmd("echo child > child.txt")
            writeFile ".large/data.txt", "changed"
            writeFile "../README.md", "changed"
            writeFile "../book/litter.txt", "litter"
            removeFile "../src/nimib.nim"
            open(currentSourcePath().parentDir / "runs.log", fmAppend).write 'x'
            if readFile("mode.txt") != "unsaved": nbSave
            """;

    private Path root;
    private ReadableRoots roots;
    private BookTempDirectory temp;
    private NimCompiler compiler;
    private NimSettings settings;

    @BeforeEach
    void openBook(@TempDir Path folder) throws IOException {
        roots = ReadableRoots.around(Files.createDirectory(folder.resolve("my book")), List.of());
        root = roots.root();
        temp = new BookTempDirectory(root, System.getenv());
        compiler = new NimCompiler(temp, roots);
        settings = new NimSettings(root.resolve("book"), root.resolve("docs"), Map.of(), List.of());
    }

    @AfterEach
    void closeBook() {
        temp.close();
    }

    @Test
    void aProgramRunsBesideTheBookAndEachWayOfEndingHasItsLine() throws Exception {
        RequiredPrograms.require("nim");
        write("nim.cfg", "--path:\"src\"\n--define:\"greeting=hello\"\n--outdir:\"bin\"\n--run\n--hints:off\n");
        write("src/nimib.nim", "{.error: \"the book's copy was used\".}");
        write(
                "src/helper.nim",
                "const greeting* {.strdefine.} = \"\"\nproc fail*() =\n  raise newException(IOError, \"no\")");
        write("book/page.nim", PAGE);
        write("../outside.nim", "");
        write("book/notes.md", "Notes");
        write("data/1.csv", "");
        write("README.md", "Read me");
        write("docs/mode.txt", "");
        write("docs/images/plot.png", "old");
        write("docs/child.txt", "old");
        write("docs/.large/data.txt", "linked");
        write("docs/exported.html", "");
        write("docs/.galley-manifest.json", "{\"files\": [\"exported.html\"]}");
        write("book/runs.log", "");
        Map<Path, String> expected = snapshot();
        expected.put(root.resolve("book/runs.log"), "x");

        ProgramResult result = run();

        assertThat(result.problems())
                .allMatch(Problem::isNote)
                .extracting(Problem::message)
                .containsExactly(
                        "the page does not run again when the module outside.nim changes, because the module is outside the book",
                        "the program changes book/runs.log in the book itself");
        assertThat(result.page().blocks())
                .filteredOn(block -> block.kind() != EmittedBlock.Kind.CODE)
                .extracting(
                        block -> block.text().strip(), block -> block.location().toString())
                .containsExactly(
                        tuple("Notes", "book/page.nim:10"),
                        tuple(
                                "Read me\nhello false docs book/page.nim\nfalse linked\n../data/1.csv",
                                "book/page.nim:11"));
        assertThat(result.files())
                .extracting(Artifact::name, Artifact::text)
                .containsExactly(
                        tuple("child.txt", "child\n"),
                        tuple("images/deep/new.txt", "new"),
                        tuple("images/plot.png", "new"));
        assertThat(inputs(result))
                .contains(
                        "book/page.nim", "src/helper.nim", "book/notes.md", "nim.cfg", "config.nims", "book/page.nims")
                .contains("README.md", "data", "docs/mode.txt", "docs/absent.txt", "book/helper.nim")
                .doesNotContain("src/nimib.nim", "docs/images", "docs/images/deep/new.txt", "docs/exported.html")
                .noneMatch(name -> name.startsWith("..") || name.endsWith("runs.log"));
        assertThat(snapshot()).isEqualTo(expected);

        assertThat(errorInMode("raise")).isEqualTo("src/helper.nim:3: error: the program failed: no [IOError]");
        assertThat(errorInMode("signal")).startsWith("book/page.nim:6: error: the program failed: SIGSEGV");
        assertThat(errorInMode("status"))
                .startsWith("book/page.nim:7: error: the program exited with status 3: bad data");
        assertThat(errorInMode("unsaved")).contains("error: the program ended before it reached nbSave");
        write("docs/mode.txt", "loop");
        assertThat(compiler.run(root.resolve("book/page.nim"), settings, Duration.ofSeconds(1))
                        .problems())
                .filteredOn(Problem::isError)
                .extracting(Problem::message)
                .containsExactly("the program timed out, and was stopped after 1 s");

        // Neither the size nor the time of modification shows this edit.
        Path helper = root.resolve("src/helper.nim");
        FileTime modified = Files.getLastModifiedTime(helper);
        write("src/helper.nim", ("%-" + Files.size(helper) + "s").formatted("import tools/missing"));
        Files.setLastModifiedTime(helper, modified);
        ProgramResult failed = run();
        assertThat(failed.problems())
                .singleElement()
                .asString()
                .startsWith("src/helper.nim:1: error: Nim cannot find the module tools/missing")
                .contains("nimble install tools");
        assertThat(inputs(failed)).contains("src/helper.nim", "src/tools/missing.nim", "book/notes.md", "nim.cfg");
    }

    @Test
    void aMissingCompilerIsAnErrorOfThePage() throws Exception {
        write("book/page.nim", "");
        try (BookTempDirectory withoutNim = new BookTempDirectory(root, Map.of("PATH", root.toString()))) {
            compiler = new NimCompiler(withoutNim, roots);
            assertThat(run().problems())
                    .singleElement()
                    .asString()
                    .startsWith("book/page.nim: error: cannot run the page: nim was not found")
                    .contains("--no-run");
        }
    }

    private ProgramResult run() throws Exception {
        return compiler.run(root.resolve("book/page.nim"), settings);
    }

    private String errorInMode(String mode) throws Exception {
        write("docs/mode.txt", mode);
        ProgramResult result = run();
        assertThat(inputs(result)).contains("docs/mode.txt");
        List<Problem> errors =
                result.problems().stream().filter(Problem::isError).toList();
        assertThat(errors).hasSize(1);
        return errors.get(0).toString();
    }

    private List<String> inputs(ProgramResult result) {
        return result.inputs().stream().map(roots::name).toList();
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), text);
    }

    private Map<Path, String> snapshot() throws IOException {
        Map<Path, String> contents = new HashMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.toList()) {
                contents.put(file, Files.isDirectory(file) ? "" : Files.readString(file));
            }
        }
        return contents;
    }
}
