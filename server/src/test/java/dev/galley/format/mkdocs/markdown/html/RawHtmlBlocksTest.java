package dev.galley.format.mkdocs.markdown.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.page.model.PageBody;
import dev.galley.testing.MkDocsPage;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are MkDocs's. In the tables, {@code ¶} stands for a line break. */
class RawHtmlBlocksTest {
    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '§', textBlock = """
            <div>¶¶*a*¶¶</div>¶*b* => <div>*a*</div><p><em>b</em></p>
            a¶<div>b</div>*c* => <p>a</p><div>b</div><p><em>c</em></p>
            <DIV title="a>b"¶  lang=x>*a*</DIV>¶b => <DIV title="a>b"  lang=x>*a*</DIV><p>b</p>
            <div><td><div>a</td></div>¶b => <div><td><div>a</td></div><p>b</p>
            <script>"</div>¶¶*a*"</script>¶b => <script>"</div>*a*"</script><p>b</p>
            <hr>¶*a* => <hr><p><em>a</em></p>
            <b>¶*a*</b> => <p><b><em>a</em></b></p>
            `<div>` *a* => <p><code>&lt;div&gt;</code> <em>a</em></p>
            1. a¶  <!-- c -->¶2. b => <ol><li><p>a</p><!-- c --></li><li><p>b</p></li></ol>
            <!--¶```¶a¶```¶-->¶b => <!----><p>b</p>
            <div>¶```¶a¶```¶</div> => <div><pre><code>a</code></pre></div>
            ![a](b.png "c") => <p><img src="b.png" alt="a" title="c" /></p>
            > <div>¶>¶> a¶>¶> </div> => <blockquote><div><p>a</p></div></blockquote>
            > <script>f("a")</script> => <blockquote><p><script>f("a")</script></p></blockquote>
            <div markdown class="a">*b*</div> => <div class="a"><p><em>b</em></p></div>
            <div markdown="0">*a*</div> => <div markdown="0">*a*</div>
            <p markdown="1">*a*</p> => <p><em>a</em></p>
            <td markdown="block">- a</td> => <td><ul><li>a</li></ul></td>
            <figure markdown="span">¶*a*¶  <p>*b*</p>¶</figure> => <figure><em>a</em><p>*b*</p></figure>
            <div markdown>¶<div>*a*</div>¶*b*¶</div> => <div><div>*a*</div><p><em>b</em></p></div>
            <div>¶<div markdown>*a*</div>¶</div> => <div><div markdown>*a*</div></div>
            <ul markdown><li markdown>*a*</li><li markdown>b</li></ul> => <ul><li><em>a</em></li><li>b</li></ul>
            <p markdown>a¶<p markdown>b => <p>a</p><p>b</p>
            <pre markdown>*a*</pre> => <pre markdown>*a*</pre>
            """)
    void findsTheBlocksOfHtmlAndTheMarkdownInThem(String markdown, String html) {
        MkDocsPage page = MkDocsPage.render(temp, "md_in_html", markdown.replace('¶', '\n'));

        assertThat(page.html().replace("\n", "")).isEqualTo(html);
        assertThat(page.problems()).isEmpty();
    }

    @Test
    void notesWhyMarkdownInHtmlIsNotRead() {
        assertThat(MkDocsPage.render(temp, "", "<div markdown>\n*a*\n</div>\n\n<div>\n\n*b*")
                        .problems())
                .containsExactlyInAnyOrder(
                        "1: note: <div> has the attribute markdown, which is ignored",
                        "5: note: <div> is never closed, so the rest of the page is not read as Markdown");
    }

    @Test
    void leavesAnUnknownIconToTheSitesOwnFont() {
        MkDocsPage page = MkDocsPage.render(temp, "", "<i class=\"fa fa-own\"></i>");

        assertThat(page.html()).isEqualTo("<p><i class=\"fa fa-own\"></i></p>");
        assertThat(page.problems()).isEmpty();
    }

    @Test
    void keepsTheLineAndTheKindOfEachLink() {
        String markdown = "<div markdown>\n<p>\n<a href=\"a\">a</a>\n</p>\n\n[b](b)\n<p markdown>\n[c](c)</p>\n</div>";

        assertThat(MkDocsPage.render(temp, "md_in_html", markdown)
                        .rendered()
                        .body()
                        .slots())
                .map(PageBody.Link.class::cast)
                .map(link -> link.location().line() + (link.inRawHtml() ? " raw" : ""))
                .containsExactly("3 raw", "6", "8");
    }

    @Test
    void readsMarkdownAtAnyDepthOfHtml() {
        String markdown = "<div markdown>\n".repeat(2000) + "*a*\n" + "</div>\n".repeat(2000);

        assertThat(MkDocsPage.render(temp, "md_in_html", markdown).html()).contains("<em>a</em>");
    }
}
