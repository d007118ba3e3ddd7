package dev.galley.run.nim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.CommandResult;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Galley's nimib modules, through the real compiler. The page {@code guide/tour.nim} is built once for all tests. */
@Tag("slow")
class NimibApiTest {
    private static final String SETTINGS = "[galley]\nnim-chapters = true\n";

    private static CommandResult build;
    private static Document page;

    @BeforeAll
    static void buildTour(@TempDir Path temp) throws IOException {
        TestBook book = TestBook.in(temp).settings(SETTINGS).summary("- [Tour](guide/tour.nim)\n");
        for (String name : List.of("src/guide/tour.nim", "src/house.nim", "src/templates/badge.mustache")) {
            try (InputStream file = NimibApiTest.class.getResourceAsStream("/nimib-book/" + name)) {
                book.file(name, new String(file.readAllBytes(), UTF_8).replaceAll("\r?\n", "\r\n"));
            }
        }
        build = book.build().succeeded();
        page = book.page("guide/tour.html");
    }

    @Test
    void aLoopEmitsItsBlocksEachTime() {
        assertThat(texts("#loop h2, #loop pre"))
                .containsExactly("Round 1", "echo n * 10", "10", "Round 2", "echo n * 10", "20");
    }

    @Test
    void codeIsShownAsWritten() {
        assertThat(texts("#source pre, #source p"))
                .containsExactly(
                        "# First.\ntype\n  Point = object\n# Outdented.\nlet text = \"\"\"a\n  ) # \"\nb\"\"\"\n"
                                + "discard text\ndiscard text\n\n# Last.",
                        "doAssert(')' notin \"é(\")",
                        "block: # A scope.\n  let text = 2 # Two.\n  discard text",
                        "undefined(name)",
                        "nbText \"Made.\"",
                        "Made.",
                        "discard 7");
    }

    @Test
    void eachBlockGetsTheOutputOfItsOwnCode() {
        assertThat(texts("#output .output")).containsExactly("child\nC 1\n<outer>", "inner", "restored", "late");
        assertThat(texts("#output .language-nim")).containsExactly("echo \"cleared\"", "replaced()");
    }

    @Test
    void aCustomBlockIsMadeOfGalleysOwnPieces() {
        assertThat(texts("aside.good .language-nim, aside.good .output, aside.good p > em"))
                .containsExactly("echo \"*yes*\"", "*yes*", "yes");
        assertThat(texts("#custom b, #custom details strong")).containsExactly("<me>", "Hey!", "folded");
    }

    @Test
    void mustacheTemplatesAreRendered() {
        assertThat(texts("#mustache .output")).containsExactly("1,\n2.5,\nnoUP\n  a\n  b\n&lt;<&amp;&");
    }

    @Test
    void mediaAndFilesAreFoundFromThePage() {
        assertThat(page.select("#media figure img").eachAttr("src")).containsExactly("../a%20plot.svg");
        assertThat(page.select("#media figure img").eachAttr("alt")).containsExactly("x]");
        assertThat(texts("#media figcaption")).contains("A *plain* \"caption\" <b>");
        assertThat(page.select("#media video[loop] source").eachAttr("src")).containsExactly("../clip.webm");
        assertThat(texts("#media pre, #media mark"))
                .containsExactly("print(1)", "import nowhere # Not compiled.", "print(1)", "point");
        assertThat(texts("#paths")).containsExactly("guide/tour.html .. guide/tour.nim 0 1");
    }

    @Test
    void theContentsStatementsNumberTheEntriesAndResolveTheirPaths() {
        assertThat(texts("#contents .output")).containsExactly("""
                [Preface](preface.md)
                  1. [Guide](guide/index.nim)
                    1.1. [Tour](guide/tour.nim)
                    1.2. [Later]()
                    1.3. [Deep](guide/deep/start.md)
                      1.3.1. [Deeper](guide/more.nim)
                  2. [End](end.nim)""");
    }

    @Test
    void whatIsSetAroundTheChapterWorksOrIsReportedAtItsLine() {
        assertThat(page.title()).startsWith("A tour");
        assertThat(page.select("main style").html()).isEqualTo("aside { color: teal }");
        assertThat(texts("main > #contents + #end")).containsExactly("..");
        assertThat(page.select("#end + script").eachAttr("src")).containsExactly("../last.js");
        assertThat(build.problems())
                .map(line -> line.substring(0, line.lastIndexOf(" (")))
                .containsExactlyInAnyOrder(
                        "src/house.nim:4: note: some of what the theme useHouse sets has no effect in Galley,"
                                + " such as the partial \"document\"",
                        "src/guide/tour.nim:7: note: darkMode has no effect in Galley",
                        "src/guide/tour.nim:8: note: the value \"unheard_of\" has no effect in Galley",
                        "src/guide/tour.nim:10: warning: Galley does not show the partial \"footer\"",
                        "src/guide/tour.nim:11: warning: the block \"orphan\" has no partial,"
                                + " so the page does not show it");
    }

    @Test
    void whatIsNotCoveredIsAnErrorThatNamesIt(@TempDir Path temp) {
        TestBook book = TestBook.in(temp)
                .settings(SETTINGS)
                .chapter("a.nim", "import nimib\n\nnewNbBlock(NbQuote):\n  text: string\n  toHtml: blk.text\n");

        assertThat(book.build().exited(1).err()).containsPattern("src/a.nim:3: error: .*newNbBlock with a type");
    }

    private static List<String> texts(String selector) {
        return page.select(selector).stream()
                .map(Element::wholeText)
                .map(String::strip)
                .toList();
    }
}
