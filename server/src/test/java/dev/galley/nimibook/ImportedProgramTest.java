package dev.galley.nimibook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.CommandResult;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which pages stay programs, and what is copied for them. */
class ImportedProgramTest {
    private NimibookFixture book;
    private TestBook imported;

    @BeforeEach
    void start(@TempDir Path temp) {
        book = NimibookFixture.in(temp);
        imported = book.imported();
    }

    /** @param line counted from the first of the statements; -2 for a reason that has no line */
    private record Reason(String statements, int line, String words) {}

    @Test
    void aPageThatMarkdownCannotExpressStaysAProgramWithANoteAtTheCause() {
        List<Reason> reasons = List.of(
                new Reason("for i in 1 .. 2:\n  nbText: $i", 2, "uses nbText"),
                new Reason("let n = 1 + 1\nnbText: fmt\"{n}\"", 2, "this text"),
                new Reason("let a = \"x\"\nblock:\n  var a = f()\n  nbText a", 4, "this text"),
                new Reason("const a {.strdefine.} = \"x\"\nnbText a", 2, "this text"),
                new Reason("writeFile(\"data/a.csv\", f())\nnbText readFile(\"data/a.csv\")", 2, "this text"),
                new Reason("nbText \"[a]: b\"\nnbText \"[a]: c\"", 2, "two targets"),
                new Reason("nbVideo(\"a.mp4\", loop = f())", 1, "this block's loop"),
                new Reason("nbFile(\"a.txt\"): f()", 1, "this block's content"),
                new Reason("nbCode: echo nb.filename", 1, "uses nb,"),
                new Reason("nbJsFromCode: echo 1", 1, "uses nbJsFromCode"),
                new Reason("nbChart(data)", 1, "nbChart may add"),
                new Reason("import charts\naside \"Careful\"", 2, "aside may add"),
                new Reason("nbCode: echo readFile(name)", 1, "readFile uses files"),
                new Reason("nbCode: echo load(\"data/\" & name)", 1, "which files it uses in data"),
                new Reason("nbCode: plot(\"a.png\")\nnbText \"![](a.png)\"", 2, "may generate a.png"),
                new Reason("nbFile(\"a.txt\", \"a\")\nnbCode: echo readFile(\"a.txt\")", 2, "line break"),
                new Reason("block a:\n  nbText \"a\"\n  if done: break a\n  nbText \"b\"", 3, "break acts"),
                new Reason("nbCodeInBlock:\n  echo '''a\nb'''", 2, "would indent"),
                new Reason("import kit\ntrimmed \"a.md\"", 2, "this text"),
                new Reason("import kit\nstyled \"a\"", 2, "also does this: nb.blk.command"),
                new Reason("import kit\ntried: echo 1", 2, "what tried adds"),
                new Reason("import kit\nnbCode: echo secret", 1, "may use kit"),
                new Reason("nbCode:\n  import kit", 2, "may use kit"),
                new Reason("import kit\nnbInit(theme = loud)", 2, "this nbInit"),
                new Reason("import banner\nnbText \"a\"", 1, "banner.nim uses nimib"),
                new Reason("import nimib/renders\nnbCode: echo paint(1)", 1, "may use nimib/renders"),
                new Reason("import charts\nplot 1", -2, "what it shows"));
        book.file("docs/data/a.csv", "").file("book/a.md", "Text").file("book/banner.nim", "import nimib\nnbInit");
        book.file("book/kit.nim", """
                import nimib
                const secret* = 1
                template trimmed*(name) = nbText readFile("../book" / name).replace("a", "b")
                template styled*(text) =
                  nbText text
                  nb.blk.command = "aside"
                template tried*(code) = nbCode: code
                proc shout(doc: var NbDoc) = doc.partials["nbText"] = "!"
                proc loud*(doc: var NbDoc) = shout doc
                """);
        List<String> names =
                IntStream.range(0, reasons.size()).mapToObj(i -> "p" + (10 + i)).toList();
        IntStream.range(0, names.size())
                .forEach(i -> book.page(names.get(i) + ".nim", reasons.get(i).statements()));

        CommandResult run = book.entries(names.toArray(String[]::new)).run().succeeded();

        List<String> notes =
                run.err().lines().filter(line -> line.contains(": note: ")).toList();
        assertThat(notes).hasSameSizeAs(reasons);
        for (int i = 0; i < names.size(); i++) {
            String page = names.get(i) + ".nim";
            int line = reasons.get(i).line() + 2;
            assertThat(notes.get(i))
                    .startsWith("book/" + page + (line > 0 ? ":" + line : "") + ": note: stays a program: ")
                    .contains(reasons.get(i).words());
            assertThat(imported.read("src/" + page)).isEqualTo(book.old().read("book/" + page));
            assertThat(imported.read("src/SUMMARY.md")).contains("(" + page + ")");
        }
        assertThat(run.out()).contains("0 errors and 0 warnings", "27 pages that stayed .nim");
        assertThat(imported.read("book.toml")).contains("nim-chapters = true");
    }

    @Test
    void aProgramKeepsItsModulesAndFilesWhereItsPathsLead() {
        book.page("in/a.nim", """
                import ../kit, dough
                when defined(linux):
                  include "parts/one.nim"
                for name in ["../README.md", "../../far.txt", "../gone.txt", "in/a.md"]:
                  nbText readFile(name)
                nbText readFile("../samples/" & f()) & "![](a.png)"
                """);
        book.file("book/kit.nim", "const logo* = staticRead(\"../art/logo.svg\")")
                .file("book/in/nim.cfg", "path = \"$projectDir/../../lib\"")
                .file("lib/dough.nim", "import dough/[rye]");
        Stream.of(
                        "book/in/parts/one.nim",
                        "lib/dough/rye.nim",
                        "lib/unused.nim",
                        "art/logo.svg",
                        "README.md",
                        "../far.txt",
                        "book/in/a.md",
                        "book/in/a.png",
                        "samples/x.txt",
                        "docs/any.csv",
                        "docs/in/a.html",
                        "book/templates/note.mustache")
                .forEach(name -> book.file(name, ""));

        assertThat(book.entries("in/a").run().succeeded().problems())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .contains("a.nim:6: warning: cannot find ../../far.txt", "--allow-read"),
                        line -> assertThat(line).contains("a.nim:6: warning: cannot find ../gone.txt"),
                        line -> assertThat(line).contains("a.nim:7: note: stays a program"));
        assertThat(imported.files(".").keySet())
                .containsExactlyInAnyOrder(
                        "book.toml",
                        "README.md",
                        "art/logo.svg",
                        "lib/dough.nim",
                        "lib/dough/rye.nim",
                        "samples/x.txt",
                        "src/SUMMARY.md",
                        "src/any.csv",
                        "src/kit.nim",
                        "src/in/a.nim",
                        "src/in/a.md",
                        "src/in/a.png",
                        "src/in/nim.cfg",
                        "src/in/parts/one.nim",
                        "src/templates/note.mustache");
        assertThat(imported.read("book.toml"))
                .contains("\"src/kit.nim\"", "\"src/in/a.md\"")
                .doesNotContain("a.nim");
    }

    @Test
    void filesThatAProgramReadsThroughSrcDirAreKeptOutOfTheExportsFolder() {
        book.singlePage("for name in names:\n  nbText readFile(\"../book/\" & name)")
                .file("book/b.txt", "Rye");
        book.run().succeeded();

        imported.build("--no-run").succeeded();
        assertThat(imported.files("book")).containsOnlyKeys("b.txt");
        assertThat(imported.files("_site")).containsKey("a.html");
    }

    @Test
    void anExportOfTheBookInPlaceIsNotImported() {
        book.entries("a", "b.md").page("a.nim", "nbText f()").file("book/b.md", "![](c.svg)");
        book.file("book/c.svg", "old")
                .old()
                .run("build", "nimib.toml", "--no-run")
                .succeeded();
        book.file("book/c.svg", "edited").run().succeeded();

        assertThat(imported.files("src")).containsOnlyKeys("SUMMARY.md", ".nojekyll", "a.nim", "b.md", "c.svg");
        assertThat(imported.read("src/c.svg")).isEqualTo("edited");
    }

    @Test
    void lostTextAndEmptyPagesAreErrors() {
        book.page("a.nim", "nbText: '''never closed").page("b.nim", "nbText readFile(\"../gone.md\")");
        book.page("c.nim", "let unused = 1 + 1").file("book/d.md", "\n").page("e.nim", "import math");

        assertThat(book.entries("a", "b", "c", "d.md", "e")
                        .run()
                        .exited(1)
                        .err()
                        .lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith("book/a.nim:3: error: cannot read this as Nim: this string"),
                        line -> assertThat(line).startsWith("book/b.nim:3: warning: cannot find ../gone.md"),
                        line -> assertThat(line).startsWith("book/b.nim:3: error: cannot read gone.md"),
                        line -> assertThat(line).startsWith("book/c.nim: error: this page comes out empty"),
                        line -> assertThat(line).startsWith("book/d.md: error: this page comes out empty"),
                        line -> assertThat(line).startsWith("book/e.nim: error: this page comes out empty"));
        assertThat(imported.files("src")).containsOnlyKeys("SUMMARY.md", "a.nim", "b.nim", "c.md", "d.md", "e.md");
    }
}
