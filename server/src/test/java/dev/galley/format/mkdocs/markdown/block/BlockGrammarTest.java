package dev.galley.format.mkdocs.markdown.block;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.MkDocsPage;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, {@code ¶} stands for a line break and {@code ⇥} for a tab. */
class BlockGrammarTest {
    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource(delimiterString = "=> ", quoteCharacter = '¬', textBlock = """
            => a¶- b => <p>a¶- b</p>
            => - a¶  - b => <ul><li>a</li><li>b</li></ul>
            => - a¶    - b¶        - c¶- d => <ul><li>a<ul><li>b<ul><li>c</li></ul></li></ul></li><li>d</li></ul>
            => - a¶⇥- b => <ul><li>a<ul><li>b</li></ul></li></ul>
            => - a¶- b¶¶- c¶- d => <ul><li>a</li><li><p>b</p></li><li><p>c</p></li><li>d</li></ul>
            => - a¶¶  b => <ul><li>a</li></ul><p>b</p>
            => - a¶¶    b¶¶        c => <ul><li><p>a</p><p>b</p><pre><code>c</code></pre></li></ul>
            => - a¶lazy¶- b => <ul><li>a¶lazy</li><li>b</li></ul>
            => 3. a¶- b => <ol><li>a</li><li>b</li></ol>
            => 1) a => <p>1) a</p>
            => - - a¶    - b => <ul><li><ul><li>a</li><li>b</li></ul></li></ul>
            => - # H¶text => <ul><li><h1>H</h1>text</li></ul>
            => - a¶¶- # H¶    text => <ul><li><p>a</p></li><li><h1>H</h1><p>text</p></li></ul>
            => #H¶text¶####### G ## => <h1>H</h1><p>text</p><h6># G</h6>
            => # C\\# => <h1>C#</h1>
            => a¶b¶--- => <p>a¶b</p><hr />
            => a¶=-¶b => <h1>a</h1><p>b</p>
            => a¶b¶* * *¶c => <p>a¶b</p><hr /><p>c</p>
            => a¶> b¶c¶¶> d => <p>a</p><blockquote><p>b¶c</p><p>d</p></blockquote>
            => > - a¶>¶>     b => <blockquote><ul><li><p>a</p><p>b</p></li></ul></blockquote>
            => ¶    a¶  ¶¶    b¶c => <pre><code>a¶¶¶b</code></pre><p>c</p>
            => a¶    b => <p>a¶    b</p>
            => [a] [b]¶[a]: one¶[A]: <two> 'T'¶[b]:¶  three¶  (U)¶c => <p><a href="three" title="U">a</a></p><p>c</p>
            => [a]:\u00a0 one => <p>[a]:\u00a0 one</p>
            => [a]: one two => <p>[a]: one two</p>
            => - a¶¶[r]: u¶¶- b => <ul><li><p>a</p></li><li><p>b</p></li></ul>
            sane_lists => 3. a¶- b¶¶- c => <ol start="3"><li>a¶- b</li></ol><ul><li>c</li></ul>
            pymdownx.saneheaders => #a¶# b => <p>#a</p><h1>b</h1>
            => a|b¶:-:|--:¶`|`|\\|¶c => <table><thead><tr><th align="center">a</th><th align="right">b</th></tr></thead><tbody><tr><td align="center"><code>|</code></td><td align="right">|</td></tr><tr><td align="center">c</td><td align="right"></td></tr></tbody></table>
            => |a|¶|-|¶|b| => <table><thead><tr><th>a</th></tr></thead><tbody><tr><td>b</td></tr></tbody></table>
            => |a|¶|-|¶b => <p>|a|¶|-|¶b</p>
            => a|b¶-|-|- => <p>a|b¶-|-|-</p>
            => text¶a|b¶-|- => <p>text¶a|b¶-|-</p>
            => a¶: b => <p>a¶: b</p>
            def_list => a¶b¶:   c¶    d¶: e => <dl><dt>a</dt><dt>b</dt><dd>c¶d</dd><dd>e</dd></dl>
            def_list => a¶¶:   b¶¶    c¶¶d¶: e => <dl><dt>a</dt><dd><p>b</p><p>c</p></dd><dt>d</dt><dd>e</dd></dl>
            def_list => : a => <p>: a</p>
            => !!! note¶    a => <p>!!! note¶    a</p>
            => - [x] a => <ul><li>[x] a</li></ul>
            """)
    void readsAsPythonMarkdownDoes(@Nullable String extension, String markdown, String html) {
        assertThat(html(extension == null ? "" : extension, markdown)).isEqualTo(html);
    }

    @Test
    void trulySaneListsNestByTwoSpacesUnlessTheSiteSaysOtherwise() {
        assertThat(html("mdx_truly_sane_lists", "- a¶  - b")).isEqualTo("<ul><li>a<ul><li>b</li></ul></li></ul>");
        assertThat(html("mdx_truly_sane_lists: {nested_indent: 3}", "- a¶  - b"))
                .isEqualTo("<ul><li>a</li><li>b</li></ul>");
    }

    @Test
    void aCheckboxStartsTheTextOfATightOrLooseItem() {
        var list = render("pymdownx.tasklist", "- [X] a¶- [ ]b¶- [ ] c¶¶    d").body();

        assertThat(list.select("li:has(> input[checked]), li > p:has(> input:not([checked]))")
                        .eachText())
                .containsExactly("a", "c");
        assertThat(list.text()).isEqualTo("a [ ]b c d");
    }

    @Test
    void aFenceKeepsItsPlaceBesideTextATableAndALabel() {
        String fence = "```¶code¶```¶";
        var body = render("pymdownx.superfences", "a¶" + fence + "b¶¶c|d¶-|-¶" + fence + "¶[e]:¶" + fence)
                .body();

        assertThat(body.children())
                .map(element -> element.tagName() + " " + element.text())
                .containsExactly("p a", "pre code", "p b", "div c d", "pre code", "p [e]:", "pre code");
    }

    @Test
    void anUnderlinedFenceIsAHeadingAndIsNoted() {
        MkDocsPage page = render("pymdownx.superfences", "```¶x = 1¶y¶```¶---");

        assertThat(page.body().select("h2:has(pre)").attr("id")).isEqualTo("x-1-y");
        assertThat(page.problems()).containsExactly("5: note: this line makes a heading of the code block above it");
    }

    @Test
    void aCellBeyondTheHeaderIsNotedAtItsLine() {
        assertThat(render("", "a|b\r¶-|-\r¶c|d| \r¶e|f|g").problems())
                .containsExactly("4: note: the table's header has 2 cells, so the rest of this row is left out");
    }

    @ParameterizedTest
    @CsvSource({"'> '", "'- '", "'a¶: '"})
    void nestingBeyondTheLimitStaysText(String mark) {
        MkDocsPage page = render("def_list", (mark.contains("¶") ? mark + "b¶" : mark).repeat(300) + "end");

        assertThat(page.body().text()).endsWith("end");
        assertThat(page.problems()).singleElement().asString().contains("nested over the limit");
    }

    private MkDocsPage render(String extensions, String markdown) {
        return MkDocsPage.render(temp, extensions, markdown.replace('¶', '\n').replace('⇥', '\t'));
    }

    private String html(String extensions, String markdown) {
        return render(extensions, markdown)
                .html()
                .replaceAll("\\n(?=<)|(?<=>)\\n", "")
                .replaceAll("<div class=\"table-wrapper\">|</div>", "")
                .replaceAll("(<h\\d)[^>]*>|<a class=\"heading-link\".*?</a>", "$1")
                .replaceAll("<h\\d", "$0>")
                .replace('\n', '¶');
    }
}
