package dev.galley.markdown.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The stand-ins for tabs, alerts, toc and mermaid. With {@code --no-run}, an installed plugin takes no part. */
class StandInsTest {
    private TestBook book;

    @BeforeEach
    void start(@TempDir Path temp) {
        book = TestBook.in(temp);
    }

    /** Returns the findings in the chapter. */
    private List<String> build(String settings, String markdown) {
        return book.settings(settings).chapter("a.md", markdown).build("--no-run").succeeded().problems().stream()
                .filter(problem -> problem.startsWith("src/"))
                .toList();
    }

    private Element main() {
        return book.page("a.html").selectFirst("main");
    }

    @Test
    void tabsNestAndNeedNoBlankLines() {
        assertThat(build(
                        "[galley]\nmath = true\n[preprocessor.tabs]\ncommand = 'cargo run -p mdbook-tabs --locked'",
                        """
                        Before
                        {{#tabs global="os" }}
                        {{#tab name="__init__ <T> [a](b), $x$" }}
                        - List
                        {{#endtab }}
                            {{#tab name=Two}}
                        1. Item
                           {{#tabs}}
                           {{#tab name='Inner'}}
                           ```text
                           {{#endtab}}
                           ```
                           {{#endtab}}
                           {{#endtabs}}
                            {{#endtab}}
                        {{#endtabs }}
                        After `{{#tabs}}`
                        """))
                .isEmpty();
        assertThat(main().select("> .tabs[data-group=os] > .tab > .tab-title").eachText())
                .containsExactly("__init__ <T> [a](b), $x$", "Two");
        assertThat(main().select(".tab > ul").text()).isEqualTo("List");
        assertThat(main().select(".tab li > .tabs > .tab").text()).isEqualTo("Inner {{#endtab}}");
        assertThat(main().select("> p").eachText()).containsExactly("Before", "After {{#tabs}}");
    }

    @Test
    void misplacedTabMarkersAreReportedAtTheirLines() {
        assertThat(build("[preprocessor.tabs]", """
                        {{#tab name="Outside"}}
                        {{#tabs}}
                        {{#tab name="Open"}}
                        {{#tab}}
                        {{#endtab}}
                        {{#endtabs}}
                        {{#endtabs}}
                        """))
                .satisfiesExactly(
                        problem -> assertThat(problem).startsWith("src/a.md:1: warning: {{#tab}} opens or closes"),
                        problem -> assertThat(problem).startsWith("src/a.md:3: warning: {{#tab}} is never closed"),
                        problem -> assertThat(problem).startsWith("src/a.md:4: warning: this tab has no name"),
                        problem -> assertThat(problem).startsWith("src/a.md:7: warning: {{#endtabs}} opens or closes"));
        assertThat(main().select(".tabs > .tab").eachText()).containsExactly("Open", "Tab");
    }

    @Test
    void anAlertMayBeOfAnyKind() {
        assertThat(build(
                        "[output.html]\nadmonitions = false\n[preprocessor.alerts]",
                        "> [!wArNing]  \n> A\n\n> [!SEE ALSO]\n>\n> B\n\n> [!danger]\n> C\n\n> [!NOTE] D"))
                .isEmpty();
        assertThat(main().select("blockquote"))
                .extracting(quote -> quote.className() + ": " + quote.text())
                .containsExactly(
                        "blockquote-tag blockquote-tag-warning: Warning A",
                        "blockquote-tag blockquote-tag-note: See also B",
                        "blockquote-tag blockquote-tag-caution: Danger C",
                        ": [!NOTE] D");
    }

    @Test
    void theTocPluginListsHeadingsByLevelAndMayHaveAMarkerOfTwoLines() {
        assertThat(build(
                        "[preprocessor.toc]\nmax-level = 2\nmarker = \"* auto-gen TOC:\\n{:toc}\"",
                        "# T\n\n* auto-gen TOC:\n{:toc}\n\n{{#toc depth=3}}\n\n### Deep\n# One\n## Two\n### Three"))
                .isEmpty();
        assertThat(main().select("nav.toc").eachText()).containsExactly("One Two", "Deep One Two Three");
    }

    @Test
    void aBlankLineInADiagramsDivIsReported() {
        assertThat(build("", """
                        <div class="mermaid">
                        graph LR

                        A --> B
                        </div>

                        <pre class="mermaid">
                        graph LR

                        A --> B
                        </pre>
                        """))
                .singleElement()
                .asString()
                .startsWith("src/a.md:1: warning: a blank line ends this diagram");
    }
}
