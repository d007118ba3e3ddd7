package dev.galley.format.nimibook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.book.BookDefinition;
import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.run.program.TocEntry;
import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedReader;
import dev.galley.testing.Await;
import dev.galley.testing.CommandResult;
import dev.galley.testing.ContentsText;
import dev.galley.testing.RunningPreview;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests a nimibook book that is read in place. The books have their chapters in src and their homeDir in book. */
class NimibookFormatTest {
    private static final String FOLDERS = "[nimib]\nsrc_dir = \"src\"\nhomeDir = \"book\"\n";

    private TestBook book;

    @BeforeEach
    void start(@TempDir Path temp) {
        book = TestBook.in(temp).file("nimib.toml", FOLDERS).file("src/a.md", "# A");
        contents("nbook.nim", "entry(\"A\", \"a.md\")", "");
    }

    /** Writes a contents file, in which the entries start on line 3. */
    private void contents(String name, String entries, String statements) {
        book.file(
                name,
                "import nimibook\nvar book = initBookWithToc:\n" + entries.indent(2) + statements
                        + "\nnimibookCli(book)\n");
    }

    private CommandResult build(String... options) {
        return book.build(
                Stream.concat(Stream.of("nimib.toml"), Stream.of(options)).toArray(String[]::new));
    }

    private TrackedReader newReader() throws IOException {
        return new SourceTree(ReadableRoots.around(book.root(), List.of())).newReader();
    }

    private BookDefinition read() throws IOException {
        return new NimibookFormat().read(newReader(), Map.of()).orElseThrow();
    }

    @Test
    void contentsAndMarkdownFollowNimibooksRules() {
        contents("nbook.nim", """
                entry("Read me", "../README.md", numbered = false)
                section("<code>Bread</code> &amp; Table<K>", "bread/README.md"):
                  entry "Aside", "crème brûlée.md", numbered = false
                  section "Starters", "starters/rye.md":
                    entry("Up", "../../a.md")
                  draft("Shaping")
                entry("Home", "index.md")
                entry("Secret", "secret.md")
                entry("Again", "a.md")
                """, "");
        book.file("nimib.toml", FOLDERS + "[galley]\nexclude = [\"secret.md\"]\n")
                .file("README.md", "[A](src/a.md) [A](a.html) ![](logo.png)")
                .file("book/logo.png", "logo")
                .file("src/bread/README.md", "")
                .file("src/bread/crème brûlée.md", "")
                .file("src/bread/starters/rye.md", "[Read me](../../../README.html) [Bread](../README.html)")
                .file("src/unlisted.md", "# Unlisted")
                .file("src/secret.md", "# Secret")
                .file("src/index.md", """
                        ## Own

                        <div id="own">Counter</div>

                        "Quotes" -- {{#include a.md}} $5 and $6 ~~gone~~ [up](#own)

                        Term
                        : meaning
                        """);

        assertThat(build("--strict").succeeded().problems())
                .singleElement()
                .asString()
                .startsWith("nbook.nim:3: note: ../README.md is outside srcDir");
        assertThat(ContentsText.of(book).replace("> ../", "> ")).isEqualTo("""
                Read me > README.html
                1. Bread & Table<K> > bread/README.html
                  Aside > bread/cr%C3%A8me%20br%C3%BBl%C3%A9e.html
                  1.1. Starters > bread/starters/rye.html
                    1.1.1. Up > a.html
                  1.2. Shaping
                2. Home > index.html
                3. Again -> a.html#
                """);
        assertThat(book.page("_galley/contents.html").select("nav code").text()).isEqualTo("Bread");
        assertThat(book.page("README.html").select("main a").eachAttr("href")).containsExactly("a.html", "a.html");
        assertThat(book.page("bread/starters/rye.html").select("main a").eachAttr("href"))
                .containsExactly("../../README.html", "../README.html");
        assertThat(book.page("index.html").select("main p").eachText())
                .containsExactly("\"Quotes\" -- {{#include a.md}} $5 and $6 gone up", "Term : meaning");
        assertThat(book.page("index.html").select("#own").eachText()).containsExactly("Counter");
        assertThat(book.files("book")).doesNotContainKeys("unlisted.html", "secret.html");
    }

    @Test
    void settingsComeFromBothFilesAndTheRestAreNotes() throws IOException {
        book.file("src/templates/head.mustache", "").file("src/templates/aside.mustache", "");
        book.file("nimib.toml", FOLDERS + """
                [nimibook]
                title = "Overridden"
                defaultTheme = "dark"
                git_repository_url = "https://example.org/loaf"
                plausible_analytics_url = "example.org"
                titel = "Loaf"
                srcDir = "src"
                [galley]
                linenos = true
                title = "Loaf"
                [nimislides]
                """);
        contents(
                "nbook.nim",
                "entry(\"A\", \"a.md\")",
                "const name = \"Loaf\"\nbook.title = \"The \" & name\nbook.language = getEnv(\"L\")");

        assertThat(build("--strict").succeeded().problems())
                .containsExactly(
                        "nbook.nim:6: note: Galley does not act on book.language (give the value as text in quotes)",
                        "nimib.toml:6: note: Galley has no colour scheme \"dark\", and uses navy (choose one of light, rust, coal, navy, ayu)",
                        "nimib.toml:8: note: Galley does not act on nimibook.plausible_analytics_url (put Plausible's script in theme/head.hbs)",
                        "nimib.toml:9: note: Galley does not act on nimibook.titel (did you mean title?)",
                        "nimib.toml:10: note: Galley does not act on nimibook.srcDir (it belongs under [nimib])",
                        "nimib.toml:13: note: Galley does not act on galley.title",
                        "nimib.toml:14: note: Galley does not act on nimislides",
                        "src/templates/head.mustache: note: Galley's theme does not use Mustache templates (a .nim chapter takes only scripts and styles from them; what every page needs in its head can go in theme/head.hbs)");
        Document page = book.page("index.html");
        assertThat(page.title()).contains("The Loaf");
        assertThat(page.select("html").attr("lang")).isEqualTo("en-us");
        assertThat(page.select("a[href=https://example.org/loaf] svg")).hasSize(1);
        assertThat(page.select("link[rel=icon]").attr("href"))
                .startsWith("data:image/svg+xml,")
                .contains("🐳");
        Settings settings = read().settings();
        assertThat(settings.blocks().lineNumbers()).isTrue();
        assertThat(settings.nim().config())
                .containsEntry("title", "The Loaf")
                .containsEntry("default_theme", "dark")
                .containsEntry("preferred_dark_theme", "navy");
    }

    @Test
    void onlyTheFilesThatPagesUseArePublishedFromEitherFolder() {
        book.file("nimib.toml", FOLDERS + "[nimibook]\nfavicon_escaped = \"<link rel='icon' href='/img/icon.png'>\"");
        contents("nbook.nim", "entry(\"A\", \"part/a.md\")\nentry(\"B\", \"b\")", "");
        book.file("src/part/a.md", """
                ![](../img/one%20two.png) [Sheet](sheet.pdf) [Notes](/notes.md) ![](near.png) [Tool](../tool.nim)
                [B](../b.html) [B](../b.md) [B](../b.nim) [B](../b)
                [Old](old.html)

                <iframe src="../demo/"></iframe>
                """);
        Stream.of("img/one two.png", "img/icon.png", "part/sheet.pdf", "notes.md", "demo/app.js", "CNAME", "unused.png")
                .forEach(name -> book.file("book/" + name, name));
        Stream.of("part/near.png", "tool.nim", "b.nim", "b.md", "config.nims")
                .forEach(name -> book.file("src/" + name, name));
        book.file("book/demo/index.html", "<script src=\"app.js\"></script> <a href=\"../part/old.html\">")
                .file("book/part/old.html", "<!-- Book generated using nimibook -->");

        assertThat(build("--no-run", "-d", "out").succeeded().problems())
                .filteredOn(line -> !line.startsWith("src/b.nim"))
                .singleElement()
                .asString()
                .startsWith("src/part/a.md:3: warning: dead link to old.html");
        assertThat(book.files("out").keySet())
                .filteredOn(name -> !name.matches("[._].*|book.json|404.html|print.html"))
                .containsExactlyInAnyOrder(
                        "index.html",
                        "part/a.html",
                        "b.html",
                        "img/one two.png",
                        "img/icon.png",
                        "part/sheet.pdf",
                        "notes.md",
                        "part/near.png",
                        "tool.nim",
                        "demo/index.html",
                        "demo/app.js",
                        "CNAME");
        Document page = Jsoup.parse(book.read("out/part/a.html"));
        assertThat(page.select("main a:matches(^B$)").eachAttr("href"))
                .hasSize(4)
                .containsOnly("../b.html");
        assertThat(page.select("link[rel=icon]").attr("href")).isEqualTo("../img/icon.png");
    }

    @Test
    void aHomeDirOutsideTheBookIsReadOnlyIfAllowed() {
        book.file("nimib.toml", FOLDERS.replace("book", "../site"))
                .file("../site/x.png", "x")
                .file("src/a.md", "![](x.png)");
        assertThat(build("-d", "out").succeeded().err()).contains("missing file x.png (homeDir is outside");
        build("-d", "out", "--allow-read", "../site").clean();
        assertThat(book.read("out/x.png")).isEqualTo("x");
    }

    @Test
    void faultsAreErrorsAtTheirLines() throws IOException {
        contents("nbook.nim", "entry(\"A\", \"a\")\nentry(\"B\", \"v1.2\")", "");
        assertThat(build().exited(1).problems())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith("nbook.nim:3: error: cannot read the chapter src/a.nim")
                                .endsWith("a.md?)"),
                        line -> assertThat(line).startsWith("nbook.nim:4: error: cannot read the chapter v1.2"));

        book.delete("nbook.nim").file("nimib.toml", "[nimib]\nsrcDir = \"scr\"\n[nimibook]\ntitle = 1984");
        assertThat(read().problems())
                .map(Problem::toString)
                .satisfiesExactly(
                        line -> assertThat(line)
                                .isEqualTo("nimib.toml:4: error: nimibook.title must be text in quotes, not 1984"),
                        line -> assertThat(line).startsWith("nbook.nim: error: no .nim file"),
                        line -> assertThat(line).startsWith("nimib.toml:2: error: cannot read the source folder scr"));

        contents("make.nim", "entry(\"A\", \"a.md\"", "");
        BookDefinition invalid = read("title = Loaf\n[galley]\nexclude = [\"a.md\"]");
        assertThat(invalid.problems())
                .map(problem -> problem.location().toString())
                .containsExactly("nimib.toml:4", "make.nim:3");
        assertThat(invalid.settings().buildDir()).hasFileName("book");
        assertThat(invalid.layout().src()).hasFileName("src");
        assertThat(invalid.settings().exclude()).hasSize(1);
    }

    private BookDefinition read(String furtherSettings) throws IOException {
        book.file("nimib.toml", FOLDERS + furtherSettings);
        return read();
    }

    @Test
    void contentsThatOnlyNimCanTellAreLeftToAProgram() throws IOException {
        String entry = "entry(\"A\", \"a.md\")";
        for (String computed : List.of(
                "for name in names: entry(name, name)",
                "chapter \"B\"",
                "include more",
                "when defined(all): draft \"B\"",
                "entry(title(), \"b\")")) {
            contents("nbook.nim", entry + "\n" + computed, "");
            assertThat(read().contentsProgram()).as(computed).isNotNull();
        }
        for (String computed : List.of(
                "book.toc.entries.add Entry()",
                "addChapters(book)",
                "book.addChapters",
                "include more",
                "book.toc = initToc: draft \"B\"")) {
            contents("nbook.nim", entry, computed);
            assertThat(read().contentsProgram()).as(computed).isNotNull();
        }
        for (String plain :
                List.of("echo book.showToc", "book.keep = @[\"a\"]", "proc unused() = discard", "build book")) {
            contents("nbook.nim", entry, plain);
            assertThat(read().contentsProgram()).as(plain).isNull();
        }

        contents("nbook.nim", entry + "\nchapter \"B\"", "echo 1\n");
        assertThat(build("--no-run").exited(1).err())
                .contains("nbook.nim:4: error: the contents are computed here")
                .doesNotContain("does not act on");

        book.delete("nbook.nim")
                .file("chapters.nim", "var book* = initBookWithToc: " + entry)
                .file("make.nim", "import chapters\nnimibookCli(book)");
        BookDefinition.ContentsProgram program = read().contentsProgram();
        assertThat(program.file()).hasFileName("make.nim");
        Location line = new Location("make.nim", 1);
        BookDefinition computed = program.define()
                .apply(
                        List.of(new TocEntry("A", "a.md", 0, true, line), new TocEntry("B", "", 5, true, line)),
                        newReader());
        assertThat(computed.entries())
                .singleElement()
                .satisfies(a -> assertThat(a.children()).hasSize(1));
        assertThat(computed.settings().nim().contents()).hasSize(2);
    }

    @Test
    void thePreviewFollowsTheContentsTheSettingsAndHomeDir() {
        book.delete("nbook.nim")
                .file("lib.nim", "echo 1")
                .file("src/a.md", "![](late.png)")
                .file("src/b.md", "Second page");
        contents("make.nim", "entry(\"A\", \"a.md\")", "");
        try (RunningPreview preview = book.serve("nimib.toml")) {
            contents("make.nim", "entry(\"A\", \"a.md\")\nentry(\"B\", \"b.md\")", "");
            preview.awaitText("b.html", "Second page");
            book.file("nimib.toml", FOLDERS + "[nimibook]\ntitle = \"Renamed\"");
            Await.until(() -> assertThat(preview.get("b.html").text()).contains("Renamed"));
            book.file("book/late.png", "pixels");
            Await.until(() -> assertThat(preview.get("late.png").text()).isEqualTo("pixels"));
        }
    }
}
