package dev.galley.format.mkdocs.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.MkDocsPage;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each row is a paragraph and the HTML that Python-Markdown makes of it. The sign ⏎ stands for a line break. */
class InlineGrammarTest {
    @TempDir
    Path temp;

    @Test
    void readsCodeSpansAndEscapes() {
        assertReads("", """
                a `` x`y `` and ` z ` ⇒ a <code>x`y</code> and <code>z</code>
                a ``short` run ⇒ a <code>`short</code> run
                \\`a\\` and \\\\`b` ⇒ `a` and \\<code>b</code>
                `C:\\` drive ⇒ <code>C:\\</code> drive
                \\*a\\* \\_b\\_ \\# \\| \\q \\" \\~ \\= ⇒ *a* _b_ # | \\q \\" \\~ \\=
                `[a](b) *c* &amp;` ⇒ <code>[a](b) *c* &amp;amp;</code>
                """);
    }

    @Test
    void readsLinksAndImages() {
        assertReads("", """
                [a](my page.md) ⇒ <a href="my page.md">a</a>
                [a](f(x).md "T") (b) ⇒ <a href="f(x).md" title="T">a</a> (b)
                [a](<b c.md> 'T') ⇒ <a href="b c.md" title="T">a</a>
                [a](b.md "say "hi" :)") ⇒ <a href="b.md" title="say &quot;hi&quot; :)">a</a>
                [a](it's.md) ⇒ <a href="it's.md">a</a>
                [a [b] *c*](d\\_e.md?x=1&amp;y=2&copy=3) ⇒ <a href="d_e.md?x=1&amp;y=2&amp;copy=3">a [b] \
                <em>c</em></a>
                [![*alt* `c`](i.png "T")](b.md) ⇒ <a href="b.md"><img alt="*alt* c" src="i.png" title="T" /></a>
                [a] (b.md) ⇒ [a] (b.md)
                [a][Ref], [b] [ref], [ref][] and [REF] ⇒ <a href="r.md" title="R">a</a>, <a href="r.md" \
                title="R">b</a>, <a href="r.md" title="R">ref</a> and <a href="r.md" title="R">REF</a>
                ![a][ref] and ![ref] ⇒ <img alt="a" src="r.md" title="R" /> and <img alt="ref" src="r.md" \
                title="R" />
                [a][none] and [none] ⇒ [a][none] and [none]
                see <https://e.com/a_b_c> or <me@e.com> ⇒ see <a \
                href="https://e.com/a_b_c">https://e.com/a_b_c</a> or <a href="mailto:me@e.com">me@e.com</a>
                https://e.com stays ⇒ https://e.com stays
                """);
    }

    @Test
    void readsHtmlAndEntities() {
        assertReads("", """
                a <b class="x_y_z">*c*</b> <!-- *d* --> ⇒ a <b class="x_y_z"><em>c</em></b> <!-- *d* -->
                a < b > c & d ⇒ a &lt; b &gt; c &amp; d
                &copy; &#42;a&#42; &#x41; &nope; AT&T ⇒ © *a* A &nope; AT&amp;T
                a  ⏎b⏎c ⇒ a<br />⏎b⏎c
                """);
    }

    @Test
    void readsEmphasis() {
        assertReads("", """
                *a* **b** ***c*** _d_ __e__ ___f___ ⇒ <em>a</em> <strong>b</strong> <strong><em>c</em></strong> \
                <em>d</em> <strong>e</strong> <strong><em>f</em></strong>
                x ***a* b** and ***c** d* and **e *f*** ⇒ x <strong><em>a</em> b</strong> and \
                <strong><em>c</em><em> d</em> and </strong>e <em>f</em>**
                **Note: **text ⇒ <strong>Note: </strong>text
                snake_case_name and in*side* ⇒ snake_case_name and in<em>side</em>
                2 * 3 * 4 ⇒ 2 * 3 * 4
                **a* b* ⇒ <em><em>a</em> b</em>
                _é_ and é_a_é ⇒ <em>é</em> and é_a_é
                これは**「重要」**です ⇒ これは<strong>「重要」</strong>です
                ~~a~~ ==b== ^c^ ++d++ $e$ ⇒ ~~a~~ ==b== ^c^ ++d++ $e$
                """);
    }

    @Test
    void readsBetterEmphasis() {
        assertReads("pymdownx.betterem", """
                **Note: **text ⇒ *<em>Note: *</em>text
                in*side* and snake_case_name ⇒ in<em>side</em> and snake_case_name
                ***a* b** ⇒ <strong><em>a</em> b</strong>
                ***c** d* and **e *f*** ⇒ <em><strong>c</strong> d</em> and <strong>e <em>f</em></strong>
                ___a___ __b _c_ d__ ⇒ <strong><em>a</em></strong> <strong>b <em>c</em> d</strong>
                """);
    }

    @Test
    void readsSmartAsterisks() {
        assertReads("pymdownx.betterem: {smart_enable: all}", """
                in*side* and *a*b c* ⇒ in*side* and <em>a*b c</em>
                ***a *args*** and **b *c* d** ⇒ <strong><em>a *args</em></strong> and <strong>b <em>c</em> \
                d</strong>
                """);
    }

    @Test
    void readsCaretsTildesAndMarks() {
        assertReads("pymdownx.caret, pymdownx.tilde, pymdownx.mark", """
                ^^a b^^ x^2^ ~~c d~~ H~2~O ==e *f*== ⇒ <ins>a b</ins> x<sup>2</sup> <del>c d</del> H<sub>2</sub>O \
                <mark>e <em>f</em></mark>
                ~5 to ~10 and x^a\\ b^ ⇒ ~5 to ~10 and x<sup>a b</sup>
                a==b==c and a == b == c ⇒ a==b==c and a == b == c
                ^^^a^^^ and ~~b ~c~ d~~ ⇒ <ins><sup>a</sup></ins> and <del>b <sub>c</sub> d</del>
                \\~a\\~ \\^b\\^ \\=\\=c== ⇒ ~a~ ^b^ ==c==
                """);
    }

    @Test
    void followsOptionsOfTildesAndMarks() {
        assertReads("pymdownx.tilde: {subscript: false}, pymdownx.mark: {smart_mark: false}", """
                H~2~O ~~a~~ b==c==d ⇒ H~2~O <del>a</del> b<mark>c</mark>d
                """);
    }

    @Test
    void readsKeys() {
        assertReads("pymdownx.keys", """
                ++ctrl+alt+del++ ⇒ <span class="keys"><kbd class="key-control">Ctrl</kbd><span>+</span><kbd \
                class="key-alt">Alt</kbd><span>+</span><kbd class="key-delete">Del</kbd></span>
                ++pg-dn++ ++f12++ ++num5++ ++semicolon++ ++equal++ ⇒ <span class="keys"><kbd \
                class="key-page-down">Page Down</kbd></span> <span class="keys"><kbd \
                class="key-f12">F12</kbd></span> <span class="keys"><kbd class="key-num5">Num 5</kbd></span> <span \
                class="keys"><kbd class="key-semicolon">;</kbd></span> <span class="keys"><kbd \
                class="key-equal">=</kbd></span>
                ++"My key"+a++ ⇒ <span class="keys"><kbd>My key</kbd><span>+</span><kbd class="key-a">A</kbd></span>
                ++nokey++ and C++ or C++ ⇒ ++nokey++ and C++ or C++
                """);
    }

    @Test
    void followsOptionsOfKeys() {
        assertReads("pymdownx.keys: {strict: true, camel_case: true, separator: \"\", key_map: {hyper: Hyp}}", """
                ++PgUp+hyper++ ⇒ <kbd class="keys"><kbd class="key-page-up">Page Up</kbd><kbd \
                class="key-hyper">Hyp</kbd></kbd>
                """);
    }

    @Test
    void convertsPunctuation() {
        assertReads("smarty", """
                "a 'b' c" isn't the '80s -- or --- so... ⇒ “a ‘b’ c” isn’t the ’80s – or — so…
                "`a`", `"b" -- c` and \\"d\\" ⇒ “<code>a</code>”, <code>"b" -- c</code> and "d"
                [a--b](c--d.md "e's") <https://e.com/a--b> ⇒ <a href="c--d.md" title="e's">a–b</a> <a \
                href="https://e.com/a--b">https://e.com/a--b</a>
                "'a'" ('b') the dogs' "*c*". ⇒ “‘a’” (‘b’) the dogs’ “<em>c</em>”.
                a ---- b .... <<1>> ⇒ a ---- b .... &lt;&lt;1&gt;&gt;
                """);
    }

    @Test
    void followsOptionsOfSmarty() {
        assertReads(
                "smarty: {smart_dashes: false, smart_angled_quotes: true, substitutions: "
                        + "{left-double-quote: \"&bdquo;\"}}",
                """
                "a" -- <<b>> ⇒ „a” -- «b»
                """);
    }

    @Test
    void convertsSymbols() {
        assertReads("pymdownx.smartsymbols: {registered: false}, smarty", """
                (c) (tm) (r) +/- =/= c/o a --> b <-- c <--> d ⇒ © ™ (r) ± ≠ ℅ a → b ← c ↔ d
                1/2 7/8 11/2 1st 22nd 13th 2th `1st` ⇒ ½ ⅞ 11/2 1<sup>st</sup> 22<sup>nd</sup> 13<sup>th</sup> 2th \
                <code>1st</code>
                """);
    }

    @Test
    void linksBareAddresses() {
        assertReads("pymdownx.magiclink", """
                (https://e.com/a_b_c?d=1&e), www.e.com. ⇒ (<a \
                href="https://e.com/a_b_c?d=1&amp;e">https://e.com/a_b_c?d=1&amp;e</a>), <a \
                href="http://www.e.com">www.e.com</a>.
                *https://e.com* me@e.com, @me #1 ⇒ <em><a href="https://e.com">https://e.com</a></em> <a \
                href="mailto:me@e.com">me@e.com</a>, @me #1
                [https://e.com](b.md) `https://e.com` ⇒ <a href="b.md">https://e.com</a> <code>https://e.com</code>
                """);
    }

    @Test
    void linksShorthands() {
        assertReads(
                "pymdownx.magiclink: {repo_url_shorthand: true, social_url_shorthand: true, user: me, " + "repo: app}",
                """
                see #1 and lib!2 ⇒ see <a href="https://github.com/me/app/issues/1" title="GitHub Issue: me/app \
                #1">#1</a> and <a href="https://github.com/me/lib/pull/2" title="GitHub Pull Request: me/lib \
                #2">lib!2</a>
                you/lib?3 ⇒ <a href="https://github.com/you/lib/discussions/3" title="GitHub Discussion: you/lib \
                #3">you/lib?3</a>
                @you and \\@not ⇒ <a href="https://github.com/you" title="GitHub User: you">@you</a> and @not
                @you/lib ⇒ <a href="https://github.com/you/lib" title="GitHub Repository: you/lib">you/lib</a>
                @twitter:you ⇒ <a href="https://twitter.com/you" title="Twitter User: you">@you</a>
                bitbucket:you/lib#4 ⇒ <a href="https://bitbucket.org/you/lib/issues/4" title="Bitbucket Issue: \
                you/lib #4">you/lib#4</a>
                0123456789abcdef0123456789abcdef01234567 ⇒ <a \
                href="https://github.com/me/app/commit/0123456789abcdef0123456789abcdef01234567" title="GitHub \
                Commit: me/app@0123456">0123456</a>
                [fixes #1](b.md) ⇒ <a href="b.md">fixes #1</a>
                """);
    }

    @Test
    void shortensUrls() {
        assertReads(
                "pymdownx.magiclink: {repo_url_shortener: true, hide_protocol: true, "
                        + "normalize_issue_symbols: true, user: me, repo: app}",
                """
                https://github.com/me/app/pull/2 ⇒ <a href="https://github.com/me/app/pull/2" title="GitHub Pull \
                Request: me/app #2">#2</a>
                https://gitlab.com/you/lib/commit/0123456789abcdef0123456789abcdef01234567 ⇒ <a \
                href="https://gitlab.com/you/lib/commit/0123456789abcdef0123456789abcdef01234567" title="GitLab \
                Commit: you/lib@01234567">you/lib@01234567</a>
                https://github.com/you ⇒ <a href="https://github.com/you" title="GitHub User: you">@you</a>
                https://github.com/sponsors/you ⇒ <a \
                href="https://github.com/sponsors/you">github.com/sponsors/you</a>
                https://github.com/me/app/pull/2/files ⇒ <a \
                href="https://github.com/me/app/pull/2/files">github.com/me/app/pull/2/files</a>
                """);
    }

    @Test
    void readsWikiLinksLineBreaksAndAnyEscape() {
        assertReads("wikilinks, nl2br, pymdownx.escapeall: {hardbreak: true}", """
                [[My page]] a⏎b ⇒ <a href="/My_page/">My page</a> a<br />⏎b
                \\q \\<b> \\&amp; a\\⏎b ⇒ q &lt;b&gt; &amp;amp; a<br />⏎b
                """);
    }

    /** Markdown 3.4 and pymdownx 9 read these rows otherwise. */
    @Test
    void followsLaterReleases() {
        assertReads("smarty, pymdownx.betterem", """
                `a`'s ⇒ <code>a</code>’s
                *a **b** c* ⇒ <em>a <strong>b</strong> c</em>
                *a **b*** ⇒ <em>a <strong>b</strong></em>
                from ____ to _____ ⇒ from ____ to _____
                """);
        assertReads("pymdownx.tilde, pymdownx.caret, pymdownx.keys", """
                Title⏎~~~~~~ and ^^^ ⇒ Title⏎~~~~~~ and ^^^
                [a](b++c++d.md) ++"*"++ ⇒ <a href="b++c++d.md">a</a> <span class="keys"><kbd>*</kbd></span>
                """);
    }

    private void assertReads(String extensions, String table) {
        List<String[]> rows =
                table.lines().map(row -> row.replace('⏎', '\n').split(" ⇒ ")).toList();
        // A first line with a colon would be the page's metadata.
        String page =
                rows.stream().map(row -> row[0]).collect(Collectors.joining("\n\n", "\n", "\n\n[ref]: r.md \"R\""));
        assertThat(MkDocsPage.render(temp, extensions, page).body().select("p"))
                .map(InlineGrammarTest::normalize)
                .containsExactlyElementsOf(rows.stream()
                        .map(row -> normalize(Jsoup.parse("<p>" + row[1]).expectFirst("p")))
                        .toList());
    }

    /** Sorts the attributes, and leaves out the classes of links and the attributes that only Galley adds. */
    private static String normalize(Element paragraph) {
        paragraph.select("a").removeAttr("class");
        for (Element element : paragraph.select("a, img")) {
            List<Attribute> attributes = element.attributes().asList();
            element.clearAttributes();
            for (String name : List.of("href", "src", "alt", "title")) {
                attributes.stream()
                        .filter(attribute -> attribute.getKey().equals(name))
                        .forEach(element.attributes()::put);
            }
        }
        return paragraph.html();
    }
}
