package dev.galley.format.mkdocs.markdown.attribute;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.MkDocsPage;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are MkDocs's. In the tables, {@code ¶} stands for a line break. */
class AttributeListsTest {
    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '§', textBlock = """
            a¶{: #b .c .d e="f g" h='i' j } => <p id="b" class="c d" e="f g" h="i" j="j">a</p>
            a {.b} => <p>a {.b}</p>
            [a](b){ .c }d `e`{f=g}{h} => <p><a href="b" class="c">a</a>d <code f="g">e</code>{h}</p>
            ![a](b){ align=left width=50% } => <p><img src="b" alt="a" align="left" width="50%" /></p>
            *a*{ title="b\\_} &amp; <i>" } => <p><em title="b_} &amp; &lt;i&gt;">a</em></p>
            *a*\\{.b} *c*{} <b>d</b>{.e} => <p><em>a</em>{.b} <em>c</em>{} <b>d</b>{.e}</p>
            *a*{ "><b=c } => <p><em _b="c">a</em></p>
            - a¶{.b}¶    - c => <ul><li class="b">a<ul><li>c</li></ul></li></ul>
            a {#b}¶: c¶{.d} => <dl><dt id="b">a</dt><dd class="d">c</dd></dl>
            """)
    void givesAttributesToTheirElement(String markdown, String html) {
        assertThat(html("attr_list, def_list", markdown)).isEqualTo(html);
    }

    /** MkDocs shows the same words, and has the attributes on a paragraph around the fence, or on the element itself. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            ```c¶a¶```¶{ .b #c }¶¶d => <div class="b highlight" id="c"><pre><code class="language-c">a</code></pre></div><p>d</p>
            ```¶a¶```¶{{ b }} => <pre><code>a</code></pre><p>{{ b }}</p>
            a¶¶    ```¶    b¶    ```¶    {: .c } => <p>a</p><pre><code>```b```{: .c }</code></pre>
            `#!c a`{ #b } => <p><span id="b"><code class="highlight language-c">a</code></span></p>
            <p markdown>¶a¶{ .b }¶</p> => <p><span class="b">a</span></p>
            """)
    void wrapsWhatHasNoElementForTheAttributes(String markdown, String html) {
        assertThat(html("attr_list, md_in_html, pymdownx.superfences, pymdownx.inlinehilite", markdown))
                .isEqualTo(html);
    }

    @Test
    void givesAttributesToATableCell() {
        assertThat(html("attr_list", "a | b¶-|-¶c {.d} | {.e}")).contains("<td class=\"d\">c</td><td>{.e}</td>");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '§', textBlock = """
            AB ABC `AB` ![AB](c)¶*[AB]: d => <p><abbr title="d">AB</abbr> ABC <code>AB</code> <img src="c" alt="AB" /></p>
            *[A]: b¶*[A B]:¶  c &amp; d¶A B => <p><abbr title="c &amp; d">A B</abbr></p>
            éA A_ (A)¶¶*[A]: b => <p>éA A_ (<abbr title="b">A</abbr>)</p>
            JVM => <p><abbr title="Java">JVM</abbr></p>
            JVM¶¶*[JVM]: '' => <p>JVM</p>
            """)
    void marksAbbreviations(String markdown, String html) {
        assertThat(html("abbr: {glossary: {JVM: Java}}", markdown)).isEqualTo(html);
    }

    @Test
    void leavesTheSyntaxAsTextWithoutItsExtension() {
        assertThat(html("", "`a`{.b}¶*[a]: c")).isEqualTo("<p><code>a</code>{.b}*[a]: c</p>");
    }

    private String html(String extensions, String markdown) {
        return MkDocsPage.render(temp, extensions, markdown.replace('¶', '\n'))
                .html()
                .replace("\n", "");
    }
}
