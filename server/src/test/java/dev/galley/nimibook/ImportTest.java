package dev.galley.nimibook;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.CommandResult;
import dev.galley.testing.ContentsText;
import dev.galley.testing.TestBook;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests {@code galley import} on whole books: the command, the settings, the contents and the copied files. */
class ImportTest {
    private NimibookFixture book;
    private TestBook imported;

    @BeforeEach
    void start(@TempDir Path temp) {
        book = NimibookFixture.in(temp);
        imported = book.imported();
    }

    private void addMarkdownPages(String... names) {
        for (String name : names) {
            book.file("book/" + name, "# " + name + "\n");
        }
    }

    @Test
    void helpHasAnExample() {
        assertThat(imported.run("import", "--help").clean().out()).contains("SRC DEST", "galley import my-nimibook");
    }

    @Test
    void everyFormOfEntryKeepsItsPlaceAndItsUrl() {
        book.contents("""
                entry("Welcome", "index.md", numbered = false)
                section("Bread", "bread/index"): # the ending is optional
                  entry "Flour & <water>", "flour.nim"
                  # entry("Gone", "gone")
                  section "Starters [old]", "starters/rye.md":
                    entry(rfile = "wheat (white).md",
                          label = "Wheat")
                    entry("Up", "../../oven.md")
                  draft("Shaping")
                  en_try("Back", r"back.md")
                section("Later", ""):
                  draft "Cakes"
                draft("Index", numbered = false)
                entry "Thanks", "end\\\\thanks.md", false
                """);
        addMarkdownPages(
                "index.md", "bread/starters/rye.md", "bread/starters/wheat (white).md", "oven.md", "bread/back.md");
        addMarkdownPages("end/thanks.md");
        book.page("bread/index.nim", "nbText: \"Bread\"").page("bread/flour.nim", "nbText: \"Flour\"");

        assertThat(book.run().clean().out()).startsWith("Imported 8 pages and 0 other files to ");
        imported.build().clean();
        assertThat(ContentsText.of(imported).replace(" +\n", "\n").replace("> ../", "> "))
                .isEqualTo("""
                Welcome > index.html
                1. Bread > bread/index.html
                  1.1. Flour & <water> > bread/flour.html
                  1.2. Starters [old] > bread/starters/rye.html
                    1.2.1. Wheat > bread/starters/wheat%20(white).html
                    1.2.2. Up > oven.html
                  1.3. Shaping
                  1.4. Back > bread/back.html
                2. Later
                  2.1. Cakes
                Index
                Thanks > end/thanks.html
                """);
    }

    @Test
    void pagesNamedReadmeSummaryOrPrintKeepTheirUrls() {
        book.contents("""
                entry("Read me", "README.md")
                entry("Tools", "tools/README.md")
                entry("Summary", "summary.md")
                entry("Printing", "print.md")
                """);
        addMarkdownPages("README.md", "tools/README.md", "summary.md", "print.md");
        book.file("book/README.md", "# README.md\n[Tools](tools/README.html) [End](summary.html) {{#include x}}");
        book.run().clean();
        imported.build().clean();
        for (String name : new String[] {"README", "tools/README", "summary", "print"}) {
            assertThat(imported.page(name + ".html").select("main h1").text()).isEqualTo(name + ".md");
        }
        assertThat(imported.page("index.html").select("main p").text()).isEqualTo("Tools End {{#include x}}");
    }

    @Test
    void settingsBecomeBookTomlAndUnknownSettingsAreReported() {
        book.file("nimib.toml", """
                [nimib]
                srcDir = "pages"
                homeDir = "site"

                [nimibook]
                title = "The \\"Loaf\\""
                language = "fr"
                description = "On bread"
                default_theme = "rust"
                gitRepositoryUrl = "https://example.org/loaf"
                plausible_analytics_url = "example.org"
                favicon_escaped = '<link rel="icon" href="data:image/svg+xml,<svg id=%22a%22/>">'
                """);
        book.file("nbook.nim", """
                import nimibook
                var book = init_book_with_toc:
                  entry("A", "a.md")
                book.preferred_dark_theme = "dusk"
                book.description = readDescription()
                nimibook_cli book
                """);
        book.file("pages/a.md", "# A");

        assertThat(book.run().succeeded().problems())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("nbook.nim:4: note: Galley has no colour scheme"),
                        line -> assertThat(line).startsWith("nbook.nim:5: warning: not converted: book.description"),
                        line -> assertThat(line)
                                .startsWith("nimib.toml:11: warning: not converted: nimibook.plausible"));
        assertThat(imported.read("book.toml"))
                .contains(
                        "default-theme = \"rust\"",
                        "preferred-dark-theme = \"navy\"",
                        "url = \"https://example.org/loaf\"")
                .contains("# nbook.nim:5: book.description = readDescription()", "analytics_url = \"example.org\"");
        assertThat(imported.read("theme/favicon.svg")).isEqualTo("<svg id=\"a\"/>\n");
        imported.build().clean();
        assertThat(imported.page("a.html").title()).contains("The \"Loaf\"");
        assertThat(imported.page("a.html").select("html").attr("lang")).isEqualTo("fr");
    }

    @Test
    void contentsInTheEarlySyntaxAreFoundInAnyNimFile() {
        book.old().delete("nimib.toml");
        book.file("about.nim", "echo \"var book = initBookWithToc:\"").file("tools/make.nim", """
                when isMainModule:
                  var book = newBookFromToc("Early", "text"):
                    entry("A", "a.md")
                    draft("B", "b.md")
                  nimibookCli(book)
                """);
        book.file("text/a.md", "# A").file("text/b.md", "# B").run().clean();
        assertThat(imported.read("book.toml")).contains("title = \"Early\"");
        assertThat(imported.read("src/SUMMARY.md")).isEqualTo("# Summary\n\n- [A](a.md)\n\n[B](b.md)\n");
    }

    @Test
    void entriesThatCannotBeConvertedExactlyAreReported() {
        book.contents("""
                section("A", "a.md"):
                  entry("Aside", "b.md", numbered = false)
                entry("Outside", "../notes/c.md")
                entry("Typo", "chaptre.md")
                entry("Twin", "a.nim")
                """);
        addMarkdownPages("a.md", "b.md", "../notes/c.md", "chapter.md");
        CommandResult run = book.page("a.nim", "").run().exited(1);

        assertThat(run.problems())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("book/chapter.md: warning: not copied"),
                        line -> assertThat(line).startsWith("nbook.nim:4: warning: this entry gets a number"),
                        line -> assertThat(line)
                                .startsWith("nbook.nim:5: warning: ../notes/c.md is now at notes/c.html"),
                        line -> assertThat(line)
                                .startsWith("nbook.nim:6: error:")
                                .endsWith("(did you mean chapter.md?)"),
                        line -> assertThat(line)
                                .startsWith("nbook.nim:7: error:")
                                .contains("book/a.md has the same URL"));
        assertThat(run.out()).contains("3 pages", "2 errors and 3 warnings");
        assertThat(imported.read("src/SUMMARY.md")).contains("- [Typo]()", "(notes/c.md)");
    }

    @Test
    void computedContentsAreNotImported() {
        assertThat(book.contents("for name in names:\n  entry(name, name)")
                        .run()
                        .exited(1)
                        .err())
                .startsWith("nbook.nim:3: error: only Nim can work out these contents")
                .contains("galley serve nimib.toml");
        assertThat(imported.files(".")).isEmpty();
    }

    @Test
    void assetsKeepTheirUrlsAndUncopiedFilesAreReported() {
        book.contents("entry(\"A\", \"part/a.md\")").file("book/part/a.md", """
                ![](../img/one%20two.png) [Sheet](sheet.pdf#page=2) [Self](a.html) ![][ref]

                <img srcset="/img/big.png 2x" src="https://example.org/x.png">

                `![](code.png)`
                ![](lost.png)

                [ref]: ref.png
                """);
        for (String name : new String[] {"img/one two.png", "img/big.png", "part/ref.png", "part/code.png", "CNAME"}) {
            book.file("docs/" + name, name);
        }
        book.file("docs/part/a.html", "old")
                .file("docs/assets/css/chrome.css", "")
                .file("docs/book.json", "{}");
        book.file("book/part/sheet.pdf", "%PDF").file("book/head.mustache", "");

        assertThat(book.run().succeeded().problems())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("book/head.mustache: warning: not copied"),
                        line -> assertThat(line).startsWith("book/part/a.md:6: warning: cannot find lost.png"),
                        line -> assertThat(line)
                                .startsWith("docs: warning: not copied: 1 file")
                                .contains("part/code.png"));
        assertThat(imported.files("src"))
                .containsOnlyKeys(
                        "SUMMARY.md",
                        "CNAME",
                        "part/a.md",
                        "img/one two.png",
                        "img/big.png",
                        "part/ref.png",
                        "part/sheet.pdf");
        assertThat(imported.read("src/img/one two.png")).isEqualTo("img/one two.png");
        assertThat(imported.read("src/part/a.md")).isEqualTo(book.old().read("book/part/a.md"));
    }

    @Test
    void commonEncodingsAndLineEndingsAreRead() {
        book.old()
                .file("nimib.toml", "\uFEFF[nimib]\r\nsrcDir = 'book'\r\n[nimibook]\r\ntitle = 'Café'".getBytes(UTF_8))
                .file(
                        "nbook.nim",
                        "var book = initBookWithToc:  \r  entry \"A\", \"a\"\r  entry \"B\", \"b.MD\"".getBytes(UTF_16))
                .file("book/a.nim", "nbText: \"\"\"\r\n# Thé\r\nTwo\r\n\"\"\"".getBytes(UTF_16))
                .file("book/b.MD", "# Crème".getBytes(Charset.forName("windows-1252")));
        assertThat(book.run().succeeded().problems()).singleElement().asString().contains("book/b.MD", "Windows-1252");
        assertThat(imported.read("src/a.md")).isEqualTo("# Thé\nTwo\n");
        assertThat(imported.read("src/b.md")).isEqualTo("# Crème\n");
        assertThat(imported.read("book.toml")).contains("title = \"Café\"");
    }

    @Test
    void theOldBookIsNeverChanged() {
        Map<String, byte[]> before = book.singlePage("nbText: \"A\"").old().files(".");
        book.run().clean();
        assertThat(book.old().run("import", ".", "inside").exited(2).err()).contains("never changed");
        book.old().link("../elsewhere/src", book.old().path("book").toString());
        assertThat(book.old().run("import", ".", "../elsewhere").exited(2).err())
                .contains("never changed");
        assertThat(book.old().files(".")).usingRecursiveComparison().isEqualTo(before);
    }

    @Test
    void nothingIsOverwrittenAndOtherFilesMayStay() {
        imported.file("src/a.md", "mine").file("notes.txt", "mine");
        assertThat(book.singlePage("nbText: \"A\"").run().exited(2).err()).contains("already has src/a.md");
        assertThat(imported.files(".")).containsOnlyKeys("src/a.md", "notes.txt");
        assertThat(imported.read("src/a.md")).isEqualTo("mine");

        imported.delete("src/a.md");
        book.run().clean();
        assertThat(imported.files(".")).containsOnlyKeys("book.toml", "src/SUMMARY.md", "src/a.md", "notes.txt");
    }

    @Test
    void aWriteThatFailsLeavesNothingBehind() {
        imported.file("src", "a file where the folder should be");
        assertThat(book.singlePage("").run().exited(2).err()).contains("cannot write", "nothing was imported");
        assertThat(imported.files(".")).containsOnlyKeys("src");
    }

    @Test
    void aFileOutsideTheBookIsCopiedOnlyIfAllowed() {
        book.singlePage("nbImage \"x.png\"")
                .file("../private/x.png", "private")
                .old()
                .link("docs/x.png", "../../private/x.png");
        assertThat(book.run().succeeded().err()).contains("book/a.nim:3: warning: cannot find x.png");
        assertThat(imported.files("src")).doesNotContainKey("x.png");

        book.old().run("import", ".", "../again", "--allow-read", "../private").clean();
        assertThat(book.old().read("../again/src/x.png")).isEqualTo("private");
    }

    @Test
    void aMissingOrUnreadableBookGivesAClearErrorAndNoFiles() {
        assertThat(imported.run("import", "nowhere", "out").exited(2).err()).contains("nowhere: no such folder");
        assertThat(book.run().exited(2).err()).contains("is not a nimibook book");
        book.contents("entry(\"A\", \"a\"\nentry(\"B\", \"b\")");
        assertThat(book.run().exited(1).err())
                .startsWith("nbook.nim:3: error: cannot read this as Nim: this ( is not closed");
        book.file("nimib.toml", "[nimib]\nsrcDir = book\n");
        assertThat(book.run().exited(1).err()).startsWith("nimib.toml:2: error: the settings are not valid TOML");
        assertThat(imported.files(".")).isEmpty();
    }
}
