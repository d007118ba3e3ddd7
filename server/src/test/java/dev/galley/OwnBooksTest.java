package dev.galley;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.nio.file.Path;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnBooksTest {
    @ParameterizedTest
    @ValueSource(strings = {"sample", "docs"})
    void exportWithoutAWarning(String name, @TempDir Path temp) {
        TestBook out = TestBook.in(temp);
        out.build(Path.of(System.getProperty("galley.checkout"), name).toString(), "--strict", "-d", "book")
                .clean();
        assertThat(out.page("index.html").select("main h1")).hasSize(1);
        if (name.equals("sample")) {
            assertShowsEachFeature(out);
        }
    }

    private static void assertShowsEachFeature(TestBook out) {
        assertHas(out.page("print.html"), """
                dl .blockquote-tag-note .left .right .hidden .warning .boring .hl [data-line] .language-nim .toc
                figcaption video audio details .tabs .math-inline .math-display .mermaid .term .word-count""");
        assertHas(out.page("own.html"), """
                script[src^=sample.js] link[href^=sample.css] link[href*=favicon.svg] link[rel=canonical]
                .repository-link .edit-link .source-button .print-link .search-button footer""");
        assertThat(out.page("math.html").select(".math-inline").eachText()).contains("w \\le m");
        assertThat(out.files("book")).containsKeys("sitemap.xml", "404.html", "start.html");
    }

    private static void assertHas(Document page, String selectors) {
        assertThat(selectors.split("\\s+"))
                .filteredOn(selector -> page.select(selector).isEmpty())
                .isEmpty();
    }
}
