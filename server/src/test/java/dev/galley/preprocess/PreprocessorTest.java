package dev.galley.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.testing.Await;
import dev.galley.testing.RunningPreview;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The preprocessors here are Node scripts, because Galley's own build already needs Node. */
class PreprocessorTest {
    private TestBook book;

    @BeforeEach
    void start(@TempDir Path temp) {
        book = TestBook.in(temp);
    }

    /**
     * Writes a preprocessor. Its {@code body} can use {@code context}, {@code book}, and {@code each(items, change)},
     * which visits the chapters.
     */
    private void writeScript(String name, String body) {
        book.file(name + ".cjs", """
                const fs = require("fs");
                fs.appendFileSync(".calls", process.argv.slice(2).join(" ") + "\\n");
                if (process.argv[2] === "supports") process.exit(0);
                let [context, book] = JSON.parse(fs.readFileSync(0, "utf8"));
                const each = (items, change) =>
                  items.filter((item) => item.Chapter).forEach(({ Chapter }) => {
                    change(Chapter);
                    each(Chapter.sub_items, change);
                  });
                %s
                console.log(JSON.stringify(book));
                """.formatted(body));
    }

    private static String preprocessorTable(String name, String more) {
        return "[preprocessor." + name + "]\ncommand = \"node '" + name + ".cjs'\"\n" + more + "\n";
    }

    private static String replacing(String key, String from, String to) {
        return "each(book." + key + ", (c) => { c.content = c.content.replaceAll('" + from + "', '" + to + "'); });";
    }

    @Test
    void aPreprocessorReceivesTheSameInputAsFromMdBook() throws IOException {
        writeScript("p", "fs.writeFileSync('.input', JSON.stringify([context, book]));");
        book.settings("[book]\ntitle = \"T\"\nmultilingual = false\n[galley]\nmath = true\n"
                        + preprocessorTable("p", "own = 3\ngalley-timeout = 90"))
                .summary("[Pre](README.md)\n\n# Part\n\n- [A](a.md)\n  - [B](d/b.md)\n  - [Draft]()\n\n---\n")
                .file("src/README.md", "r")
                .file("src/a.md", "{{#include d/b.md}}")
                .file("src/d/b.md", "é")
                .build()
                .clean();
        ObjectMapper json = new ObjectMapper();
        JsonNode input = json.readTree(book.read(".input"));
        assertThat(book.read(".calls")).isEqualTo("supports html\n\n");
        assertThat(input.get(0)).isEqualTo(json.readTree("""
                {"root": "%s", "renderer": "html", "mdbook_version": "0.5.0", "config": {
                  "book": {"title": "T", "authors": [], "language": "en", "src": "src"},
                  "preprocessor": {"p": {"command": "node 'p.cjs'", "own": 3}}}}
                """.formatted(book.root())));
        assertThat(input.at("/1/sections")).isEqualTo(input.at("/1/items")).isEqualTo(json.readTree("""
                [{"Chapter": {"name": "Pre", "content": "r", "number": null, "sub_items": [],
                              "path": "index.md", "source_path": "README.md", "parent_names": []}},
                 {"PartTitle": "Part"},
                 {"Chapter": {"name": "A", "content": "é\\n", "number": [1], "path": "a.md", "source_path": "a.md",
                              "parent_names": [], "sub_items": [
                   {"Chapter": {"name": "B", "content": "é", "number": [1, 1], "sub_items": [],
                                "path": "d/b.md", "source_path": "d/b.md", "parent_names": ["A"]}},
                   {"Chapter": {"name": "Draft", "content": "", "number": [1, 2], "sub_items": [],
                                "path": null, "source_path": null, "parent_names": ["A"]}}]}},
                 "Separator"]
                """));
        assertThat(input.at("/1/__non_exhaustive").isNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"sections,", "items,", "sections,delete book.items;", "items,book = {items: book.items};"})
    void aResponseInTheFormatOfEitherMdBookVersionIsAccepted(String key, String then) {
        writeScript("p", replacing(key, "old", "*new*") + Objects.toString(then, ""));
        assertThat(book.settings(preprocessorTable("p", "renderers = [\"html\"]"))
                        .render("old")
                        .select("em")
                        .text())
                .isEqualTo("new");
        assertThat(book.read(".calls")).doesNotContain("supports");
    }

    @Test
    void beforeAndAfterOrderPreprocessorsAroundIncludes() {
        writeScript("a", replacing("items", "two", "three"));
        writeScript("z", replacing("items", "WHICH", "part"));
        book.settings(preprocessorTable("a", "after = [\"links\"]") + preprocessorTable("z", "before = [\"links\"]"));
        assertThat(book.file("src/part.txt", "two")
                        .render("{{#include WHICH.txt}} \\{{#include x}}")
                        .text())
                .isEqualTo("three {{#include x}}");
    }

    @Test
    void aPreprocessorMayRenameAddAndDropChapters() {
        writeScript("p", """
                book.items[0].Chapter.name = "Renamed";
                book.items.splice(1, 1);
                book.items.push({Chapter: {name: "Made", content: "# Made\\n[a](../a.md)", number: [9], path: "g/made.md"}});
                """);
        book.settings(preprocessorTable("p", ""))
                .chapter("a.md", "[m](g/made.md#made)")
                .chapter("b.md", "b");
        book.summary(book.read("src/SUMMARY.md") + "- [Out](https://example.com/)\n")
                .build()
                .clean();
        assertThat(book.page("_galley/contents.html").select("a").eachText())
                .containsExactly("1. Renamed", "2. Out", "3. Made");
        assertThat(book.page("g/made.html").select("main p a").attr("href")).isEqualTo("../a.html");
        assertThat(book.files("book")).doesNotContainKey("b.html");
    }

    @Test
    void aProblemInRewrittenTextNamesTheAuthorsLine() {
        writeScript("p", "each(book.items, (c) => { c.content = 'Added\\n\\nlines\\n\\n' + c.content; });");
        book.settings(preprocessorTable("p", ""))
                .file("src/part.md", "\n[x](gone.md)")
                .chapter("a.md", "# A\n\n{{#include part.md}}\n\n[y](lost.md)");
        assertThat(book.build().succeeded().problems())
                .containsExactly(
                        "src/a.md:5: warning: dead link to lost.md", "src/part.md:2: warning: dead link to gone.md");
    }

    @Test
    void thePreviewRendersOnlyTheChaptersThatCameBackDifferent() {
        String count = "book.items[1].Chapter.content += ' ' + book.items[0].Chapter.content.trim().length;";
        writeScript("p", count);
        book.settings(preprocessorTable("p", ""))
                .chapter("a.md", "one")
                .chapter("b.md", "Length")
                .chapter("c.md", "c");
        try (RunningPreview served = book.serve()) {
            long before = served.awaitText("b.html", "Length 3").renders();
            book.file("src/a.md", "two");
            assertThat(served.awaitText("a.html", "two").renders()).isEqualTo(before + 1);
            book.file("src/a.md", "three");
            assertThat(served.awaitText("b.html", "Length 5").renders()).isEqualTo(before + 3);
            assertThat(book.read(".calls").lines().filter(line -> line.startsWith("supports")))
                    .hasSize(1);
            writeScript("p", count.replace("' '", "' is '"));
            served.awaitText("b.html", "Length is 5");
            book.settings("");
            Await.until(() -> assertThat(served.get("b.html").main()).isEqualTo("Length"));
        }
    }

    @Test
    void eachKindOfFailureIsAnErrorAtThePreprocessorsTable() {
        writeScript("crash", "console.error('bad input'); process.exit(3);");
        writeScript("noise", "console.log('hello');");
        writeScript("slow", "for (;;);");
        writeScript("stray", "book.items[0].Chapter.path = '../../x.md';");
        book.settings(preprocessorTable("crash", "") + preprocessorTable("noise", "")
                        + preprocessorTable("slow", "galley-timeout = 1\nrenderers = [\"html\"]")
                        + preprocessorTable("stray", "")
                        + preprocessorTable("gone", "") + "[preprocessor.nothing-such]")
                .chapter("a.md", "kept");
        assertThat(book.build().exited(1).problems())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .isEqualTo(
                                        "book.toml:1: error: the preprocessor crash failed: it exited with status 3 (bad input)"),
                        line -> assertThat(line)
                                .startsWith(
                                        "book.toml:4: error: the preprocessor noise failed: what it wrote is not a book"),
                        line -> assertThat(line)
                                .startsWith(
                                        "book.toml:7: error: the preprocessor slow failed: it was stopped after 1 s"),
                        line -> assertThat(line)
                                .contains("book.toml:11: error", "../../x.md is not below the source folder"),
                        line -> assertThat(line).contains("book.toml:14: error", "asked whether it supports html"),
                        line -> assertThat(line)
                                .contains("book.toml:17: error", "mdbook-nothing-such is not installed"));
    }

    @Test
    void aPreprocessorThatIsBuiltInDeclinesOrIsForAnotherBackendChangesNothing() {
        book.file("no.cjs", "process.exit(1)")
                .settings(preprocessorTable("no", "") + preprocessorTable("other", "renderers = [\"epub\"]") + """
                        [preprocessor.mermaid]
                        command = 'C:\\tools\\MdBook_Mermaid.exe --quiet'
                        [preprocessor.katex]
                        command = 'cargo run --package=mdbook-katex --'
                        [preprocessor.toc]
                        command = '"../my tools/mdbook-toc"'
                        """);
        assertThat(book.render("text").text()).isEqualTo("text");
    }

    @Test
    void aMissingOptionalPreprocessorAndALoggedWarningAreWarnings() {
        writeScript("p", "console.error('Reading Error codes\\nWARN no such term\\nsaw an error');");
        book.settings("[preprocessor.nothing-such]\noptional = true\n" + preprocessorTable("p", ""))
                .summary("- [Error codes](a.md)")
                .file("src/a.md", "a");
        assertThat(book.build().succeeded().problems())
                .containsExactlyInAnyOrder(
                        "book.toml:3: note: the preprocessor p says: saw an error"
                                + " (it succeeded, but check that the pages it changes are right)",
                        "book.toml:1: warning: the optional preprocessor nothing-such was not run: mdbook-nothing-such is not installed"
                                + ", so any syntax of its own is left as text, and what it adds is missing (install it, which for most"
                                + " plugins is cargo install mdbook-nothing-such; or build once where it is installed, and commit"
                                + " .galley/outputs)",
                        "book.toml:3: warning: the preprocessor p says: WARN no such term");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--no-run", "--safe"})
    void noPreprocessorIsStartedWhenRunningIsOff(String flag) {
        writeScript("p", "");
        assertThat(book.settings(preprocessorTable("p", ""))
                        .chapter("a.md", "a")
                        .build(flag)
                        .succeeded()
                        .err())
                .startsWith("book.toml:1: warning: the preprocessor p was not run");
        assertThat(book.path(".calls")).doesNotExist();
    }

    @Test
    void theItemsListWinsWhenAPreprocessorChangesBothLists() {
        writeScript("p", """
                let count = 0;
                Object.values(book).filter(Array.isArray).forEach((list) => each(list, (c) => { c.content += ++count; }));
                """);
        assertThat(book.settings(preprocessorTable("p", "")).render("Figure").text())
                .matches("Figure ?1");
    }

    @ParameterizedTest
    @CsvSource({"0.4.52, sections __non_exhaustive, 3", "0.5.2, items, undefined"})
    void aPreprocessorWithAnMdBookVersionReceivesOnlyThatFormat(String version, String keys, String custom) {
        writeScript("p", """
                each(book.items ?? book.sections, (c) => {
                  c.content = ["`", context.mdbook_version, ...Object.keys(book), String(context.config.own?.size),
                    ...Object.keys(context.config.preprocessor.p), "`"].join(" ");
                });
                """);
        book.settings(preprocessorTable("p", "galley-mdbook-version = \"" + version + "\"") + "[own]\nsize = 3\n")
                .chapter("a.md", "a")
                .build()
                .succeeded();
        assertThat(book.page("a.html").select("main code").text())
                .isEqualTo(String.join(" ", version, keys, custom, "command"));
    }

    @Test
    void anUnsupportedMdBookVersionIsAnError() {
        writeScript("p", "");
        book.settings(preprocessorTable("p", "galley-mdbook-version = 0.4")).chapter("a.md", "a");
        assertThat(book.build().exited(1).err())
                .startsWith("book.toml:1: error: the preprocessor p failed: galley-mdbook-version is no version");
    }
}
