package dev.galley.format.mkdocs.markdown.footnote;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.MkDocsPage;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected values are MkDocs's. */
class FootnotesTest {
    @TempDir
    Path temp;

    private static final String PAGE = """
            One[^b] two[^a] three[^b].

            [^a]: First
            lazy line

                Second *paragraph*
            [^b]: Other
            [^unused]: Kept

            After
            """;

    @Test
    void listsEveryFootnoteInTheOrderOfTheDefinitions() {
        MkDocsPage page = MkDocsPage.render(temp, "footnotes", PAGE);

        assertThat(page.body().select("[id]").eachAttr("id"))
                .containsExactly("fnref:b", "fnref:a", "fnref2:b", "fn:a", "fn:b", "fn:unused");
        assertThat(page.body().select("a").eachAttr("href"))
                .containsExactly("#fn:b", "#fn:a", "#fn:b", "#fnref:a", "#fnref:b", "#fnref2:b");
        assertThat(page.body().select("p").eachText())
                .containsExactly(
                        "One2 two1 three2.", "After", "First lazy line", "Second paragraph ↩", "Other ↩↩", "Kept");
        assertThat(page.problems()).isEmpty();
    }

    @Test
    void followsItsOptions() {
        String options = "USE_DEFINITION_ORDER: false, SEPARATOR: '-', SUPERSCRIPT_TEXT: '[{}]', PLACE_MARKER: HERE";
        MkDocsPage page = MkDocsPage.render(temp, "footnotes: {" + options + "}", PAGE + "\nHERE\n\nLast");

        assertThat(page.body().select("li").eachAttr("id")).containsExactly("fn-b", "fn-a", "fn-unused");
        assertThat(page.body().text())
                .startsWith("One[1] two[2] three[1]. After Other")
                .endsWith("Kept Last");
    }

    @Test
    void reportsALostFootnoteAndAMissingOne() {
        assertThat(MkDocsPage.render(temp, "footnotes", "a[^1]\nb\nc[^2] d\\[^3]\n\n[^1]: e\n[^1]: f")
                        .problems())
                .containsExactlyInAnyOrder(
                        "3: note: there is no footnote [^2], so the reference is shown as text",
                        "5: warning: the footnote [^1] is defined again below, so this text is left out");
    }
}
