package dev.galley.nimibook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What nimib's blocks become. */
class ImportedPageTest {
    private NimibookFixture book;
    private TestBook imported;

    @BeforeEach
    void start(@TempDir Path temp) {
        book = NimibookFixture.in(temp);
        imported = book.imported();
    }

    private Element buildAndReadMain(String page) {
        imported.build("--no-run").clean();
        return imported.page(page).selectFirst("main");
    }

    @Test
    void assigningNbBlkCodeReplacesTheCodeThatIsShown() {
        book.file("shown.nim", "let shown = 1\n");
        assertThat(book.convert("""
                nbCode:
                  discard
                nb.blk.code = "../shown.nim".readFile
                nbCode: echo 2
                nb.blk.code = "echo two"
                nbCode: echo 3
                nb.blk.code = "echo three"
                nbClearOutput()
                """)).endsWith("""
                ```nim
                let shown = 1
                ```

                ```nim
                echo two
                ```

                ```nim run hide=code
                echo 2
                ```

                ```nim
                echo three
                ```

                ```nim run hide=all
                echo 3
                ```
                """);
    }

    @Test
    void everySyntaxOfAConstantTextBecomesMarkdown() {
        book.file("NEWS.md", "From a file");
        assertThat(book.convert("""
                nbText: '''
                # One "quoted"'''
                nb_text "Two\\n\\"\\u00e9\\xC3\\xA9\\33"; nbtext("Three")
                nbText:
                  hlMd"C:\\new ""four""\"
                nb.text(text = "Fi" &
                  "ve")
                nbText: dedent '''
                    Six
                      more
                    '''
                nbTextWithCode: "  Seven ".strip()
                nbText: readFile("../NEWS.md") # stays current
                nbText: &"{{Eight}}"
                """)).isEqualTo("""
                # One "quoted"

                Two
                "éé!

                Three

                C:\\new "four"

                Five

                Six
                  more

                Seven

                From a file

                <!-- # stays current -->

                {Eight}
                """);
    }

    @Test
    void codeBlocksBecomeRunBlocks() {
        assertThat(book.convert("""
                import std/[math, strformat], nimib
                const dough = "rye"
                nbText: fmt"Of {dough}"
                nbCode: # first
                    let quote = '"'

                    if 1'u8 > 0:
                      echo '''
                  kept
                ```
                '''
                    # last
                nbCode: echo "loud"
                var hidden = 1
                nbClearOutput()
                nbCodeSkip:
                  quit 1
                nb_code_in_block:
                  let x = 2
                block:
                  nbCode:
                    let x = 3
                nbCapture:
                  echo hidden
                #[ a draft --> #[ nested ]#
                nbText: "no" ]#
                if hidden > 0:
                  dump hidden
                else:
                  discard
                """)).isEqualTo("""
                ```nim run hide=all
                import std/[os, sugar, tables]
                import std/math, std/strformat
                ```

                Of rye

                ````nim run
                # first
                let quote = '"'

                if 1'u8 > 0:
                  echo '''
                  kept
                ```
                '''
                # last
                ````

                ```nim run hide=output
                echo "loud"
                ```

                ```nim run hide=all
                var hidden = 1
                ```

                ```nim
                quit 1
                ```

                ```nim run scope=_
                let x = 2
                ```

                ```nim run scope=block-22
                let x = 3
                ```

                ```nim run hide=code
                echo hidden
                ```

                <!-- #[ a draft - - > #[ nested ]#
                nbText: "no" ]# -->

                ```nim run hide=all
                if hidden > 0:
                  dump hidden
                else:
                  discard
                ```
                """.replace("'''", "\"\"\""));
    }

    @Test
    void imagesVideoAndAudioAreFoundFromTheSitesRoot() {
        book.contents("entry(\"A\", \"part/a\")").page("part/a.nim", """
                nbImage("img/a (1).png", "A \\"big\\" *loaf* &amp; <b>")
                nbImage(url = "https://example.org/b.png", alt = "Remote")
                nbImage("img/a (1).png", caption = "Small", width = "30")
                nbVideo "part/v.mp4"
                nbVideo("part/v.mp4", typ = "video/mp4", muted = true, loop = true, autoplay = false)
                nbAudio("s.mp3")
                """);
        book.file("docs/img/a (1).png", "")
                .file("docs/part/v.mp4", "")
                .file("docs/s.mp3", "")
                .run()
                .clean();

        assertThat(imported.read("src/part/a.md")).contains("![](v.mp4)", "![](../s.mp3)");
        Element main = buildAndReadMain("part/a.html");
        assertThat(main.select("figcaption").eachText()).containsExactly("A \"big\" *loaf* &amp; <b>", "Small");
        assertThat(main.select("img").eachAttr("src"))
                .containsExactly("../img/a%20(1).png", "https://example.org/b.png", "../img/a%20(1).png");
        assertThat(main.select("img[alt=Remote], img[width=30]")).hasSize(2);
        assertThat(main.select("video")).hasSize(2);
        assertThat(main.select("video[muted][loop]:not([autoplay]) source[type=video/mp4]")
                        .attr("src"))
                .isEqualTo("v.mp4");
        assertThat(main.select("audio")).hasSize(1);
        assertThat(imported.files("book")).containsKeys("img/a (1).png", "part/v.mp4", "s.mp3");
    }

    @Test
    void anImageThatCodeNamesIsShownByABlock() {
        assertThat(book.convert("nbCode: plot(\"plots/a.svg\")\nnbImage(\"plots/a.svg\")"))
                .contains("createDir(\"plots/\")\n")
                .endsWith(
                        "```nim run isolated hide=code\ncopyFile(\"plots/a.svg\", getEnv(\"GALLEY_OUT\") / \"a.svg\")\n```\n");
    }

    @Test
    void filesAreSavedShownAndDeclaredAsInputs() {
        book.file("docs/data/a b.csv", "1,2\n").file("LICENSE", "Mine\n").file("book/tools.nim", "import more\n");
        assertThat(book.file("book/more.nim", "let n* = 1\n").convert("""
                import tools
                nbFile("note.txt", "Hello\\n")
                nbFile("made.nim"):
                  echo 1
                nbFile "../LICENSE"
                nbFile "made.nim"
                nbCode:
                  echo readFile("data/a b.csv"), readFile("note.txt")
                """)).isEqualTo("""
                ```nim run hide=all inputs="data/a b.csv,more.nim,tools.nim"
                import std/[os, sugar, tables]
                import tools
                ```

                ```txt save=note.txt
                Hello
                ```

                ```nim save=made.nim
                echo 1
                ```

                ```text file=../LICENSE
                ```

                ```nim title=made.nim
                echo 1
                ```

                ```nim run
                echo readFile("data/a b.csv"), readFile("note.txt")
                ```
                """);
        assertThat(imported.files(".")).containsKeys("LICENSE", "src/data/a b.csv", "src/tools.nim", "src/more.nim");
    }

    @Test
    void aFileFromElsewhereThatOnlyCodeReadsIsNotPublished() {
        book.file("prices.csv", "1").page("in/a.nim", "nbCode: echo readFile(\"../prices.csv\")");
        book.entries("in/a").run().clean();
        assertThat(imported.read("src/in/a.md")).contains("inputs=../prices.csv");
        assertThat(imported.read("book.toml")).contains("exclude = [\n  \"src/prices.csv\",\n]");
    }

    @Test
    void rawHtmlIsNotReadAsMarkdown() {
        book.convert("""
                nbRawHtml: '''
                    <span>*one*</span>

                    <pre>a

                # b</pre>
                <script>

                let x = 1;
                </script>
                '''
                nbRawHtml "<details open>"
                nbText: "*two*"
                nbRawHtml "</details>"
                """);
        Element main = buildAndReadMain("a.html");
        assertThat(main.select("span").text()).isEqualTo("*one*");
        assertThat(main.selectFirst("pre").wholeText()).isEqualTo("a\n\n# b");
        assertThat(main.selectFirst("script").data().strip()).isEqualTo("let x = 1;");
        assertThat(main.select("details em").text()).isEqualTo("two");
    }

    @Test
    void galleysOwnMarkdownSyntaxIsEscaped() {
        book.convert("""
                nbText: '''
                ---
                key: value
                ---
                ## Sets {#empty}

                {{#include x.md}} and \\{{#title T}} cost $5 or 6$ --fast "now"

                <!-- toc -->

                > ::: note
                > :::

                Term
                : meaning

                ```sh run file=x
                {{#toc}}
                ::: tip
                '''
                nbText: "- one"
                nbText: "    code"
                """);
        Element main = buildAndReadMain("a.html");
        assertThat(main.select("h2").eachText()).containsExactly("key: value", "Sets {#empty}");
        assertThat(main.select("p").eachText())
                .containsExactly(
                        "{{#include x.md}} and {{#title T}} cost $5 or 6$ --fast \"now\"",
                        "::: note :::",
                        "Term : meaning");
        assertThat(main.select("pre code").eachText()).containsExactly("{{#toc}}\n::: tip", "code");
        assertThat(main.select("li").eachText()).containsExactly("one");
    }

    @Test
    void useLatexTurnsOnMathForItsPageAndUndoesMarkdownsEscapes() {
        assertThat(book.convert("""
                nbText: r"$a\\_1 \\\\\\\\ \\\\{b\\, \\\\ c$ and x\\_y `$\\_$`"
                nb.title = "Sums: all"
                nb.useLatex
                """)).isEqualTo("""
                ---
                title: "Sums: all"
                math: true
                ---

                $a_1 \\\\ \\{b\\, \\ c$ and x\\_y `$\\_$`
                """);
    }

    @Test
    void eachBlockScopeGetsANameOfItsOwn() {
        assertThat(book.convert("""
                block oven:
                  let heat = "hot"
                  nbText: fmt"It is {heat}"
                  nbCode:
                    let x = 1
                  nbCodeInBlock: echo x
                  block:
                    let heat = "cold"
                    nbText heat
                    nbCode: echo heat
                block oven:
                  nbCode:
                    let x = 2
                """)).endsWith("""
                It is hot

                ```nim run scope=oven
                let x = 1
                ```

                ```nim run scope=oven/_
                echo x
                ```

                ```nim run scope=oven/block-9 hide=all
                let heat = "cold"
                ```

                cold

                ```nim run scope=oven/block-9
                echo heat
                ```

                ```nim run scope=oven-13
                let x = 2
                ```
                """);
    }

    @Test
    void aTemplateThatOnlyAddsTextIsConvertedInPlaceAndNeedsNoNim() {
        book.file("config.nims", "switch(\"path\", thisDir())").file("kit.nim", """
                import std/os, pkg/[missing, nimib]
                export missing
                const notes = "../notes"
                proc look*(doc: var NbDoc) =
                  doc.context["title"] = doc.filename
                template beside*(name: string) =
                  let folder = instantiation_info(-1, true).filename.split_file.dir
                  nb_init(theme = look, this_file_rel = folder.relativePath(root()) / name)
                  nb_text read_file(folder / name)
                  nb_save
                template lesson*(title, name: string; footer = "*The end*") =
                  nbInit(theme = useNimibook)
                  nb.useLatex
                  nbText "# " & title
                  nbText readFile(joinPath(nb.homeDir.string, notes / name & ".md"))
                  nbText footer
                  nbSave
                template whole*(path: static string) =
                  nbInit(thisFileRel = path)
                  nbText nb.source
                template fixed*(path) =
                  const text = static(staticRead(path))
                  nbText text
                """);
        book.file("book/in/a.nim", "import kit\nbeside \"a.md\"")
                .file("book/in/a.md", "![](i.png)")
                .file("book/in/i.png", "");
        book.file("book/b.nim", "import kit\nlesson(\"Rye\", name = \"rye\")").file("notes/rye.md", "Dark");
        book.file("book/c.nim", "import kit\nwhole \"text/c.md\"").file("book/text/c.md", "Sea");
        book.file("book/d.nim", "include kit\nfixed \"notes/rye.md\"");
        assertThat(book.entries("in/a", "b", "c", "d").run().succeeded().problems())
                .singleElement()
                .asString()
                .startsWith("kit.nim:4: note: this theme is not carried over");

        assertThat(imported.files("src")).containsOnlyKeys("SUMMARY.md", "in/a.md", "in/i.png", "b.md", "c.md", "d.md");
        assertThat(Stream.of("in/a", "b", "c", "d").map(name -> imported.read("src/" + name + ".md")))
                .containsExactly(
                        "![](i.png)\n", "---\nmath: true\n---\n\n# Rye\n\nDark\n\n*The end*\n", "Sea\n", "Dark\n");
    }

    @Test
    void aTemplateThatWrapsNbCodeInABlockIsAnNbCodeInBlock() {
        assertThat(book.convert("""
                template apart(code: untyped): untyped =
                  block:
                    nbCode:
                      code
                apart:
                  let a = 1
                """)).endsWith("```nim run scope=_\nlet a = 1\n```\n");
    }

    @Test
    void whenIsMainModuleAndNimibCodeAreUnwrapped() {
        assertThat(book.convert("""
                when isMainModule:
                  nimibCode:
                    nbText: "Shown twice"
                """)).isEqualTo("```nim\nnbText: \"Shown twice\"\n```\n\nShown twice\n");
    }
}
