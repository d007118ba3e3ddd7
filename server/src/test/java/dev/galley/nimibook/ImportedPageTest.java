package dev.galley.nimibook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.CommandResult;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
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
                """)).isEqualTo("""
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
                import std / [math, strformat], nimib / themes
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
                import std/sugar
                import std / [math, strformat]
                const dough = "rye"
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

                ```nim run isolated
                let x = 2
                ```

                ```nim run isolated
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
                nbVideo("part/v.mp4", muted = true, loop = true, autoplay = false)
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
        assertThat(main.select("video[muted][loop]:not([autoplay]) source").attr("src"))
                .isEqualTo("v.mp4");
        assertThat(main.select("audio")).hasSize(1);
        assertThat(imported.files("book")).containsKeys("img/a (1).png", "part/v.mp4", "s.mp3");
    }

    @Test
    void filesAreSavedShownAndDeclaredAsInputs() {
        book.file("docs/data/a b.csv", "1,2\n").file("LICENSE", "Mine\n").file("book/tools.nim", "import more\n");
        assertThat(book.file("book/more.nim", "let n* = 1\n").convert("""
                import tools
                nbFile("note.txt", "Hello")
                nbFile("made.nim"):
                  echo 1
                nbFile "../LICENSE"
                nbCode:
                  echo readFile("data/a b.csv"), readFile("note.txt")
                """)).isEqualTo("""
                ```nim run hide=all inputs="more.nim,tools.nim"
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

                ```nim run inputs="data/a b.csv"
                echo readFile("data/a b.csv"), readFile("note.txt")
                ```
                """);
        assertThat(imported.files(".")).containsKeys("LICENSE", "src/data/a b.csv", "src/tools.nim", "src/more.nim");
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

                $a_1 \\\\ \\{b\\, \\\\ c$ and x\\_y `$\\_$`
                """);
    }

    @Test
    void codeThatNeedsNimibIsShownAndReported() {
        CommandResult run = book.singlePage("""
                template aside(text: string) =
                  nbText: "> " & text
                aside "Careful"
                for i in 1 .. 2:
                  nbText: $i
                nbKaraxCode:
                  text "hi"
                nbChart(data)
                nbCode:
                  let name = nb.filename
                nbText: fmt"In {name}"
                nbImage(plot())
                let nbLoaves = 2
                nbText: "We have " & $nbLoaves
                nbInit(theme = mine)
                nbFile("../up.txt", "Outside")
                """).run().succeeded();

        assertThat(run.problems())
                .map(line -> line.substring(0, line.indexOf(" (")))
                .containsExactly(
                        "book/a.nim:3: warning: not converted: template aside(text: string) =",
                        "book/a.nim:5: warning: not converted: aside \"Careful\"",
                        "book/a.nim:6: warning: not converted: for i in 1 .. 2:",
                        "book/a.nim:8: warning: not converted: nbKaraxCode:",
                        "book/a.nim:10: warning: not converted: nbChart(data)",
                        "book/a.nim:11: warning: not converted: nbCode:",
                        "book/a.nim:13: warning: not converted: nbText: fmt\"In {name}\"",
                        "book/a.nim:14: warning: not converted: nbImage(plot())",
                        "book/a.nim:16: warning: only Nim can work out this text: \"We have \" & $nbLoaves",
                        "book/a.nim:17: warning: not converted: nbInit(theme = mine)",
                        "book/a.nim:18: warning: not converted: nbFile(\"../up.txt\", \"Outside\")");
        assertThat(imported.read("src/a.md"))
                .contains("```nim run output=markdown\necho \"We have \" & $nbLoaves\n```");
        imported.build("--no-run").succeeded();
        assertThat(imported.page("a.html").select("main").text())
                .contains(
                        "Not converted: a.nim, line 6", "nbText: $i", "aside \"Careful\"", "nbChart(data)", "$nbLoaves")
                .doesNotContain(":::");
    }

    @Test
    void aPageThatIsNotNimShowsItsSource() {
        CommandResult run = book.singlePage("nbText: '''never closed").run().exited(1);
        assertThat(run.err()).startsWith("book/a.nim:3: error: cannot read this as Nim: this string is not closed");
        assertThat(buildAndReadMain("a.html").select("pre").text()).contains("never closed");
    }

    @Test
    void aBlockIsUnwrappedUnlessItsNamesAreUsedOutside() {
        CommandResult run = book.singlePage("""
                block:
                  nbText: "First"
                  nbCode:
                    let once = 1
                block:
                  let twice = 1
                  nbCode: echo twice
                let twice = 2
                """).run();
        assertThat(run.succeeded().problems())
                .containsExactly(
                        "book/a.nim:7: warning: not converted: block: (nbCode needs nimib; the page shows the code)");
        assertThat(imported.read("src/a.md")).startsWith("First\n\n```nim run\nlet once = 1\n```\n\n::: warning");
    }

    @Test
    void whenIsMainModuleAndNimibCodeAreUnwrapped() {
        assertThat(book.convert("""
                when isMainModule:
                  nimibCode:
                    nbText: "Shown twice"
                """)).isEqualTo("```nim\nnbText: \"Shown twice\"\n```\n\nShown twice\n");
    }

    @Test
    void codeThatUsesAnUnavailableNameIsReportedAndDoesNotRun() {
        CommandResult run = book.singlePage("""
                from nimibook / renders import paintPot
                var count, untouched: int
                var names: seq[string]
                let shelf = AbsoluteDir("/shelf")
                nbCode: echo paintPot(2)
                for jar in 1 .. 3:
                  nbText: $untouched
                  count += jar
                  names.add $jar
                nbCode: echo count
                nbCode: echo names
                nbCode: echo untouched
                """).run().succeeded();
        assertThat(run.problems())
                .map(line -> line.replaceAll("book/a.nim:(\\d+).*\\((\\w+) needs.*", "$1 $2"))
                .containsExactly("6 AbsoluteDir", "7 paintPot", "8 nbText", "12 count", "13 names");
        assertThat(imported.read("src/a.md")).endsWith("```nim run\necho untouched\n```\n");
    }

    @Test
    void aBlockIsUnwrappedEvenIfAnEarlierIsolatedBlockUsedItsNames() {
        CommandResult run = book.singlePage("""
                let kept = 0
                nbCodeInBlock:
                  let oven = 1
                block second:
                  nbText: "Hotter"
                  nbCode:
                    let oven = 2
                block third:
                  nbText: "Again"
                  nbCode:
                    let kept = 3
                """).run();
        assertThat(run.succeeded().problems()).singleElement().asString().startsWith("book/a.nim:10: warning");
        assertThat(imported.read("src/a.md")).contains("Hotter\n\n```nim run\nlet oven = 2\n```");
    }

    @Test
    void anAliasOfNbCodeInBlockBecomesAnIsolatedBlock() {
        book.file("book/kit.nim", "import nimib\ntemplate apart*(code: untyped) =\n  nbCodeInBlock: code\n");
        assertThat(book.convert("""
                import kit
                template tryOut(lines: untyped): untyped =
                  block:
                    nbCode:
                      lines
                tryOut:
                  echo 1
                apart: echo 2
                """))
                .contains("<!-- template tryOut")
                .endsWith("```nim run isolated\necho 1\n```\n\n```nim run isolated\necho 2\n```\n");
    }

    @Test
    void onlyTheParagraphsOfATextThatAreComputedAreLeftToNim() {
        CommandResult run = book.singlePage("""
                let jars = 2 + 2
                nbText: fmt'''
                # Jam {{sweet}}

                - We filled {jars}.

                - All "sealed"

                Keep them cool.

                ```
                {nb.filename}
                ```
                '''
                nbText: &'''See [the shelf].

                It holds {jars}, says [the shelf].

                [the shelf]: https://example.com/'''
                """).run().succeeded();
        assertThat(run.problems())
                .map(line -> line.replaceAll("(.*warning: \\w+).*", "$1"))
                .containsExactly(
                        "book/a.nim:7: warning: only", "book/a.nim:13: warning: not", "book/a.nim:17: warning: only");
        assertThat(imported.read("src/a.md").replace("\"\"\"", "'''"))
                .contains("""
                # Jam {sweet}

                ```nim run output=markdown
                echo fmt'''
                - We filled {jars}.

                - All "sealed"
                '''
                ```

                Keep them cool.

                ::: warning Not converted: a.nim, line 13
                """, "echo &'''See [the shelf].\n\nIt holds");
    }

    @Test
    void anUnavailableNameAfterADotCountsAsACallButNotAsAField() {
        CommandResult run = book.singlePage("""
                proc announce(text: string) = nbText: text
                let label = nb.filename
                "Open".announce
                discard "/shelf".AbsoluteDir
                nbCode: echo jar.label
                """).run().succeeded();
        assertThat(run.problems())
                .map(line -> line.replaceAll(".*\\((\\w+) needs.*", "$1"))
                .containsExactly("nbText", "nb", "announce", "AbsoluteDir");
    }
}
