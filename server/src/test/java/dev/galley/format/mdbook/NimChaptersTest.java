package dev.galley.format.mdbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.support.Json;
import dev.galley.testing.CommandResult;
import dev.galley.testing.LiveSocket;
import dev.galley.testing.RunningPreview;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A book that lists {@code .nim} chapters. Their results are written by hand, so that no compiler is started. */
class NimChaptersTest {
    private static final String SETTING = "[galley]\nnim-chapters = true\n";

    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp);
    }

    @Test
    void withoutTheSettingAListedProgramIsMarkdownAndGetsAWarning() {
        CommandResult result = book.chapter("a.nim", "# A comment").build().succeeded();

        assertThat(result.err())
                .contains("src/SUMMARY.md:1: warning: src/a.nim is read as Markdown", "nim-chapters = true");
        assertThat(book.page("a.html").select("main h1").text()).isEqualTo("A comment");
    }

    @Test
    void initCreatesAMissingProgramThatMakesAPage() {
        book.settings(SETTING)
                .file("src/SUMMARY.md", "- [Say \"C#\"](a.nim)")
                .run("init")
                .succeeded();

        assertThat(book.read("src/a.nim")).containsSubsequence("nbInit", "nbText: \"# Say \\\"C\\\\#\\\"\"", "nbSave");
    }

    @Test
    void listedProgramsArePagesAndOtherNimFilesAreAssets() {
        book.settings(SETTING)
                .chapter(
                        "links.md",
                        "[1](index.nim) [2](d/a.nim#top-of-a) [3](d/a.html) [4](d/a) [5](d/) [6](lib.nim)"
                                + " [7](never.nim#unknown) [8](d/a.nim#absent) ![](plot.svg)")
                .file("src/lib.nim", "")
                .file("src/config.nims", "")
                .file("src/d/nim.cfg", "");
        program("index.nim", "<p>Home</p>", Map.of());
        program("d/a.nim", "<p id=top-of-a>A</p>", Map.of());
        program("d/README.nim", "<p>Folder</p>", Map.of());
        book.chapter("never.nim", "");

        assertThat(findings(book.build("--no-run")))
                .containsExactly(
                        "src/links.md:1: warning: dead link to d/a.nim#absent: src/d/a.nim has no such anchor",
                        "src/links.md:1: warning: missing file plot.svg (src/never.nim has no result yet, and may write the file)");
        assertThat(book.page("links.html").select("main a").eachAttr("href"))
                .containsExactly(
                        "index.html",
                        "d/a.html#top-of-a",
                        "d/a.html",
                        "d/a.html",
                        "d/index.html",
                        "lib.nim",
                        "never.html#unknown",
                        "d/a.html#absent");
        assertThat(book.page("index.html").select("main").text()).endsWith("Home");
        assertThat(book.files("book").keySet())
                .filteredOn(path -> path.matches(".*\\.(nims?|cfg)"))
                .containsExactly("lib.nim");
        assertThat(book.read("book/_galley/source/d/a.html.js")).contains("src/d/a.nim", "# source of d/a.nim");
    }

    @Test
    void aWrittenFileIsPublishedIfItIsUsedAndReplacesOnlyAStaleCopy() {
        book.settings(SETTING)
                .chapter("b.md", "![](/out/b%20b.svg) [demo](demo/) [print](print.html)")
                .file("src/out/stale.svg", "stale");
        program(
                "d/a.nim",
                "<img src=../out/a.svg><a href=notes.md>Notes</a>",
                Map.of(
                        "d/notes.md",
                        "# Notes",
                        "out/a.svg",
                        "a",
                        "out/b b.svg",
                        "b",
                        "out/stale.svg",
                        "fresh",
                        "out/unused.svg",
                        "unused"));
        program(
                "demo.nim",
                "<p>Demo</p>",
                Map.of(
                        "demo/index.html",
                        "demo",
                        "demo/data.json",
                        "data",
                        "out/a.svg",
                        "another",
                        "b.html",
                        "taken",
                        "print.html",
                        "taken",
                        "book.json",
                        "taken",
                        "_galley/x.js",
                        "taken"));

        assertThat(findings(book.build("--no-run")))
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line)
                                .startsWith(
                                        "src/demo.nim: warning: this page's out/a.svg is left out of the site: src/d/a.nim writes"),
                        line -> assertThat(line)
                                .startsWith(
                                        "src/demo.nim: note: the b.html that this page writes is left out of the site: src/b.md"));
        assertThat(book.page("d/a.html").select("main a").attr("href")).isEqualTo("notes.md");
        assertThat(book.read("book/d/notes.md")).isEqualTo("# Notes");
        assertThat(book.files("book/out").keySet()).containsExactly("a.svg", "b b.svg", "stale.svg");
        assertThat(Stream.of("out/a.svg", "out/stale.svg", "demo/data.json").map(path -> book.read("book/" + path)))
                .containsExactly("a", "fresh", "data");
        assertThat(book.files("book").values()).noneMatch(bytes -> Arrays.equals(bytes, "taken".getBytes(UTF_8)));
    }

    @Test
    void onThePrintPageAScriptDoesNotRunIfAnotherChapterHasItsIds() {
        book.settings(SETTING);
        program("a.nim", "<div id=app></div><script>a()</script>", Map.of());
        program("b.nim", "<div id=app></div><script type=module>b()</script>", Map.of());
        book.build("--no-run").succeeded();

        Document print = book.page("print.html");
        assertThat(print.select("main script"))
                .map(script -> script.attr("type"))
                .containsExactly("", "text/plain");
    }

    @Test
    void aPreprocessorNeitherSeesNorChangesAProgram() {
        book.settings(SETTING + "[preprocessor.echo]\ncommand = 'sh echo.sh'\n")
                .file(
                        "echo.sh",
                        "[ \"$1\" = supports ] && exit 0\n"
                                + "tee request.json | python3 -c 'import json,sys; print(json.dumps(json.load(sys.stdin)[1]))'"
                                + " | sed 's/\"content\": \"/&changed /g'")
                .chapter("b.md", "text");
        program("a.nim", "<p>Emitted</p>", Map.of());
        book.build("--only", "src/b.md").succeeded();

        assertThat(book.read("request.json")).contains("a.nim").doesNotContain("source of");
        assertThat(book.page("b.html").select("main").text()).isEqualTo("changed text");
        assertThat(book.page("print.html").select("#chapter-a").text())
                .endsWith("Emitted")
                .doesNotContain("changed");
    }

    @Test
    void thePreviewReloadsAWrittenFileAndFollowsAChangedResult() {
        book.settings(SETTING).chapter("b.md", "![](plot.svg)").file("src/plot.svg", "stale");
        program("a.nim", "<p>One</p>\n<p>first</p>", Map.of("plot.svg", "first"));
        try (RunningPreview preview = book.serve("--no-run");
                LiveSocket tab = preview.open("b.html")) {
            String saved = ".galley/outputs/src/a.nim.json";
            book.file(saved, book.read(saved).replace("first", "second"));

            assertThat(tab.next("assets").get("urls").toString()).isEqualTo("[\"plot.svg\"]");
            assertThat(tab.next("edited").toString()).contains("\"page\":\"a.html\",\"block\":[2]");
            assertThat(preview.get("plot.svg").text()).isEqualTo("second");
        }
    }

    /** Lists a program, with a saved result of an earlier version that has one block of HTML. */
    private void program(String name, String html, Map<String, String> files) {
        book.chapter(name, "# source of " + name)
                .file(
                        ".galley/outputs/src/" + name + ".json",
                        Json.write(Map.of(
                                "format", 1,
                                "inputs", Map.of("src/" + name, "earlier"),
                                "blocks", List.of(Map.of("line", 1, "kind", "html", "text", List.of(html))),
                                "files",
                                        files.entrySet().stream()
                                                .map(file ->
                                                        Map.of("name", file.getKey(), "text", List.of(file.getValue())))
                                                .toList())));
    }

    /** The problems other than those of the programs that were not run. */
    private static List<String> findings(CommandResult result) {
        return result.succeeded().problems().stream()
                .filter(line -> !line.contains("not run"))
                .toList();
    }
}
