package dev.galley.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** mdBook's optional Markdown, and its switches. */
class SyntaxTest {
    private TestBook book;

    @BeforeEach
    void start(@TempDir Path temp) {
        book = TestBook.in(temp);
    }

    @Test
    void punctuationIsSmartOutsideCodeAndUrls() {
        String[][] cases = {
            {"\"Quoted,\" she said -- it's 'fine'---or...", "“Quoted,” she said – it’s ‘fine’—or…"},
            {"\"*a*\" and (\"b\") in the '90s", "“a” and (“b”) in the ’90s"},
            {"`\"a\" --b` <https://a.example/x--y>", "\"a\" --b https://a.example/x--y"},
            {"\\\"a\\\" \\-\\-b &quot;c", "\"a\" --b \"c"},
            {"`x`'s and \"`y`\"", "x’s and “y”"},
            {"\"<code>-a --b 'c'...</code>\" -- <kbd>--</kbd>'s", "“-a --b 'c'...” – --’s"},
            {"<SAMP title='>'\nlang=en>*--a*\n<samp>--</samp> --b</SAMP> --", "--a -- --b –"},
            {"<tt>--</tt> <var>f'</var> <b title=\"<code>\">--</b> <!-- <code> --> --", "-- f' – –"},
            {
                "\"https://a.example/b--c\", 'www.a--b.example/it's'...",
                "“https://a.example/b--c”, ‘www.a--b.example/it's’…"
            },
            {
                "(ftp://a.example/1...2?q=\"x\") -- o'b--c@xn--d.example",
                "(ftp://a.example/1...2?q=\"x\") – o'b--c@xn--d.example"
            },
            {"example.com/v1...v2 and a.js/b.js--both", "example.com/v1...v2 and a.js/b.js–both"},
            {"https://a.example/_b_--c **https://a.example**--d", "https://a.example/b--c https://a.example–d"},
            {"[https://a.example/b--c](https://b.example)--d", "https://a.example/b--c–d"},
            {"[a.example/b--c](https://a.example/b--c#d) [e--f](https://a.example)", "a.example/b--c e–f"},
        };
        Element main = book.render(Stream.of(cases).map(pair -> pair[0]).collect(Collectors.joining("\n\n")));
        assertThat(main.select("p").eachText())
                .containsExactlyElementsOf(Stream.of(cases).map(pair -> pair[1]).toList());
    }

    @Test
    void aQuoteOpensAfterATasksCheckbox() {
        assertThat(book.render("- [x] \"a\"\n- [ ] 'b'").select("li").eachText())
                .containsExactly("“a”", "‘b’");
    }

    @Test
    void codeInHtmlEndsAtItsClosingTagOrElseWithItsBlock() {
        book.chapter("a.md", """
                <kbd>

                --a

                </kbd>

                --b <samp>--c

                | <var>--d | --e |
                |---|---|

                --f https://a.example
                """).build().succeeded();
        Element main = book.page("a.html").selectFirst("main");
        assertThat(main.text()).isEqualTo("--a –b --c --d –e –f https://a.example");
        assertThat(main.select("a")).isEmpty();
    }

    @Test
    void aScriptStyleOrTextAreaInAParagraphIsNotMarkdown() {
        String script = "if (a<b && c > \"*d*\") e[0](`<code>\\.`, i--);\n// &amp; '_f_'";
        Element main = book.render("> A <SCRIPT type=module>" + script.replace("\n", "\n> ") + "</script > \"b\"\n"
                + "> <b><style>p > *, a * { --c: \"\" }</style><textarea>*g* --h</textarea></b> *i*");
        assertThat(main.selectFirst("script").data()).isEqualTo(script);
        assertThat(main.selectFirst("style").data()).isEqualTo("p > *, a * { --c: \"\" }");
        assertThat(main.select("textarea, em").eachText()).containsExactly("*g* --h", "i");
        assertThat(main.selectFirst("p").ownText()).isEqualTo("A “b”");
    }

    @Test
    void aHeadingShowsItsHyphensAndKeepsMdBooksId() {
        Element main = book.render("{{#toc}}\n\n## Use <code>--all</code>\n## At www.a--b.example\n## Or `--all`");
        assertThat(main.select("h2").eachAttr("id")).containsExactly("use-all", "at-wwwabexample", "or---all");
        assertThat(main.select("h2").eachText())
                .containsExactly("Use --all", "At www.a--b.example", "Or --all")
                .isEqualTo(main.select("li").eachText());
    }

    @Test
    void aDefinitionListHasTermsWithIds() {
        Element main = book.render("Term one\n: First\n: Second\n\n*Two*\n  : Long\n\n    More\n\nAfter\n");
        assertThat(main.select("dl > dt").eachAttr("id")).containsExactly("term-one", "two");
        assertThat(main.select("dl > dd").eachText()).containsExactly("First", "Second", "Long More");
        assertThat(main.select("dl + p").text()).isEqualTo("After");
    }

    @Test
    void anAdmonitionHasMdBooksClasses() {
        Element main = book.render("> [!WARNING]\n> Hot.\n\n> [!NOTE] not one\n\n- > [!tip]\n  > Nested.");
        assertThat(main.select(".blockquote-tag-warning > p").eachText()).containsExactly("Warning", "Hot.");
        assertThat(main.select("blockquote:not([class])").text()).isEqualTo("[!NOTE] not one");
        assertThat(main.select("li > .blockquote-tag-tip").text()).isEqualTo("Tip Nested.");
    }

    @Test
    void eachOptionalSyntaxCanBeTurnedOff() {
        book.settings("[output.html]\nsmart-punctuation = false\ndefinition-lists = false\nadmonitions = false");
        Element main = book.render("\"a\" -- b\n\nTerm\n: text\n\n> [!NOTE]\n> c\n\n$x$ \\\\(y\\\\)");
        assertThat(main.select("p").eachText())
                .containsExactly("\"a\" -- b", "Term : text", "[!NOTE] c", "$x$ \\(y\\)");
    }

    @Test
    void headingAttributesAreNotMadeSmartAndCanBeEscaped() {
        Element main = book.render("# \"A\" {#a--b .wide}\n## B \\{#x\\}");
        assertThat(main.select("h1#a--b.wide").text()).isEqualTo("“A”");
        assertThat(main.select("h2#b-x").text()).isEqualTo("B {#x}");
    }

    @Test
    void dollarSignsDelimitTexButNotPrices() {
        Element main = book.settings("[galley]\nmath = true")
                .render("$a_1 * b_2 < \\{c\\}$ costs $5 or $10, \\$x\\$, `$y$`\n\n$$\n- x \\\\\n# y\n$$\n");
        assertThat(main.select(".math-inline").eachText()).containsExactly("a_1 * b_2 < \\{c\\}");
        assertThat(main.selectFirst("p").ownText()).isEqualTo("costs $5 or $10, $x$,");
        assertThat(main.selectFirst("div.math-display").wholeText()).isEqualTo("- x \\\\\n# y");
    }

    @Test
    void formulasMayFollowEachOtherAndMayLackTheirQuotesMarker() {
        Element main = book.settings("[galley]\nmath = true")
                .render("$$\na\n$$$$\nb\n$$\nprose\n\n> $$\nc\n$$\n> quoted\n\n## After");
        assertThat(main.select(".math-display").eachText()).containsExactly("a", "b", "c");
        assertThat(main.select("blockquote").eachText()).containsExactly("c quoted");
        assertThat(main.select("> p, > h2").eachText()).containsExactly("prose", "After");
    }

    @Test
    void mathJaxSupportReadsMdBooksDelimiters() {
        Element main = book.settings("[output.html]\nmathjax-support = true")
                .render("\\\\( x\\_1 \\\\) and $y$\n\n\\\\[ a \\\\\\\\ b \\\\]");
        assertThat(main.select(".math-inline").eachText()).containsExactly("x_1");
        assertThat(main.select(".math-display").eachText()).containsExactly("a \\\\ b");
    }

    @Test
    void aPageTurnsMathOnForItself() {
        assertThat(book.render("---\nmath: true\n---\n$x$").select(".math")).hasSize(1);
    }

    @Test
    void anIconBecomesSvgAndKeepsItsOtherAttributes() {
        Element main = book.render("""
                <i class="fa-solid fa-house big" title="Home"></i> <i class="fa fa-github"></i> <i>it</i>
                `<i class="fas fa-print"></i>`

                <div><i class="fa fa-file-o"></i></div>

                <script>let s = "<i class='fa fa-eye'></i>";</script>
                """);
        assertThat(main.select("span.fa-svg > svg > path")).hasSize(3);
        assertThat(main.select("span.fa-svg.big").attr("title")).isEqualTo("Home");
        assertThat(main.select("i").eachText()).containsExactly("it");
        assertThat(main.selectFirst("script").data()).contains("<i class='fa fa-eye'></i>");
    }

    @Test
    void anUnknownIconGetsAWarning() {
        book.chapter("a.md", "<div>\n<i class=\"fa fa-nothing-such\"></i>\n</div>");
        assertThat(book.build().succeeded().problems())
                .containsExactly("src/a.md:2: warning: Font Awesome's free set has no icon \"fa fa-nothing-such\"");
    }

    @Test
    void withoutTheDefaultPreprocessorsDirectivesAreTextAndReadmesKeepTheirName() {
        book.settings("[build]\nuse-default-preprocessors = false").chapter("d/README.md", "x");
        assertThat(book.render("{{#include b.md}}").text()).isEqualTo("{{#include b.md}}");
        assertThat(book.page("d/README.html").select("main").text()).isEqualTo("x");
    }

    @Test
    void trailingWhitespaceDoesNotChangeThePage() {
        book.render("# A\n\nText\n");
        String clean = book.read("book/a.html");
        for (String saved : List.of("# A\n\nText", "# A \n \nText \n\n\n")) {
            book.render(saved);
            assertThat(book.read("book/a.html")).isEqualTo(clean);
        }
    }
}
