package dev.galley.markdown.math;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.MarkdownParser;
import dev.galley.markdown.ast.InlineFormula;
import dev.galley.markdown.ast.MathDelimiters;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.ast.ProblemNode;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.extension.DisplayFormula;
import dev.galley.markdown.include.LineMap;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Which text is a formula under each setting. */
class FormulaParserTest {
    private static final SyntaxOptions DOLLARS = SyntaxOptions.PLAIN.withDollarMath(true);
    private static final SyntaxOptions KATEX = katex(MathDelimiters.DOLLARS, false);
    private static final SyntaxOptions MATHJAX = new SyntaxOptions(false, false, false, false, false, true, "");

    private final SoftAssertions softly = new SoftAssertions();

    @AfterEach
    void finish() {
        softly.assertAll();
    }

    private static SyntaxOptions katex(MathDelimiters delimiters, boolean mathJax) {
        return new SyntaxOptions(false, false, false, false, true, mathJax, "", delimiters, false, false);
    }

    private static SyntaxOptions katex(String left, String right, String displayLeft, String displayRight) {
        return katex(
                new MathDelimiters(
                        new MathDelimiters.Pair(left, right), new MathDelimiters.Pair(displayLeft, displayRight)),
                false);
    }

    /** The TeX of each formula without the space around it, and then each finding as "warning LINE" or "note LINE". */
    private static List<String> found(SyntaxOptions syntax, String markdown) {
        Node document = new MarkdownParser(syntax, List.of()).parseWithoutRewriting(markdown);
        List<String> found = new ArrayList<>();
        for (Node node : Nodes.all(document, Node.class)) {
            if (node instanceof InlineFormula formula) {
                found.add(formula.tex().strip());
            } else if (node instanceof DisplayFormula formula) {
                found.add(formula.tex());
            } else if (node instanceof HtmlBlock html) {
                Jsoup.parse(html.getLiteral())
                        .select(".math")
                        .forEach(formula -> found.add(formula.wholeText().strip()));
            } else if (node instanceof ProblemNode warning) {
                Location location = new LineMap(new Location("a.md", 1)).locate(warning);
                Problem problem = warning.at(location);
                found.add((problem.isNote() ? "note " : "warning ") + location.line());
            }
        }
        return found;
    }

    private void expect(SyntaxOptions syntax, String markdown, String... expected) {
        softly.check(() -> assertThat(found(syntax, markdown)).as(markdown).containsExactly(expected));
    }

    @Test
    void thePluginPairsDelimitersWhateverStandsBesideThem() {
        expect(KATEX, "$a $, $ b$, $c$2 and $d +\ne\n$", "a", "b", "c", "d +\ne");
        expect(KATEX, "$$\na\n$$$$\nb\n$$\n\nProse.\n\n$$c$$$d$$e$", "a", "b", "c", "d", "e");
        expect(KATEX, "\\$\\$ $a \\$ b\\\\$ \\\\$c$ \\`$d$\\`", "a \\$ b\\\\", "c", "d");
        expect(KATEX, "`\\` `` ` $a$ `` $b$\n```\n$c$\n```\n~~~\n$d\n~~~\n\n    $e\n\n` $f$\n\n$g$", "b", "f", "g");
        expect(KATEX, "costs $5 and $10", "5 and", "note 1");
    }

    @Test
    void nothingInAFormulaIsMarkdown() {
        expect(KATEX, "$a\n- b\n+ c\n# d\n> e\n=\nf$ and $g\n- h$", "a\n- b\n+ c\n# d\n> e\n=\nf", "g\n- h");
        expect(KATEX, "$$a\n\n    b\n\n$$\nso\n$$\nc\n\nd\n$$", "a\n\n    b", "c\n\nd");
        expect(KATEX, "$$\na\n> b\n$$\n$$\nc\n> d\n$$", "a\n> b", "c\n> d");
        expect(KATEX, "$$\n~~~ a\n$$\n\n$b$\n\n```\n$c$\n```\n$d$", "~~~ a", "b", "d");
        expect(KATEX, "1. a\n$$\nb\n\nc\n$$\n\n    then $d$", "b\n\nc", "d");
        expect(
                DOLLARS,
                "$a <b c> [d](e) *f*$ $\\text{if $x$ then}$ $\\frac{g$ $h$",
                "a <b c> [d](e) *f*",
                "\\text{if $x$ then}",
                "\\frac{g",
                "h");
    }

    @Test
    void quoteMarksAndIndentationAreNotTex() {
        expect(KATEX, "> $a\n> = b$\n>\n> > $$\n> > c\n> >\n> > > d\ne\n> > $$", "a\n= b", "c\n\n> d\ne");
        expect(DOLLARS, "- $$\n  a\n    b\n  $$\n- > $$\n  > c\n  > $$", "a\n  b", "c");
        expect(MATHJAX, "> \\\\[\na\n\\\\]\n\nProse.", "a");
    }

    @Test
    void thePluginsDelimitersReplaceTheDollarSigns() {
        expect(katex("@@", "@@", "$$", "$$"), "@@a@@ $HOME/$USER $$b$$", "a", "b");
        expect(
                katex("\\(", "\\)", "\\[", "\\]"),
                "$\\(a\\) \\\\(b\\\\)\n\\[\nc \\\\[2pt] d\n\\]",
                "a",
                "c \\\\[2pt] d");
        expect(
                katex("`$", "$`", "```math", "```"),
                "`$a$` `` `$b$` ``\n\n```math\nc\n\nd\n```\n````\n```math\ne\n```\n````",
                "a",
                "c\n\nd");
    }

    @Test
    void pricesAreTextWithoutThePlugin() {
        expect(DOLLARS, "$5 and $10\n\n3$ or 4$, a $ sign\n\n$ LANG=C ls\n\n- $6\n- 7$\n\n<td>5$</td><td>6$</td>");
        expect(DOLLARS, "[a](x/$a) <https://a.example/$b> <a href='$c'> <!-- $d --> $e$", "e");
        expect(DOLLARS, "<pre>$a/$b</pre>\n\n<p>$c &lt; d$</p>\n\n<div class=mermaid>$$e$$</div>", "c < d");
        expect(KATEX, "<pre>$a$</pre>\n\n<script>$(b); $(c)</script>", "a");
    }

    @Test
    void anUnclosedDelimiterSpoilsNothingElse() {
        for (SyntaxOptions syntax : List.of(DOLLARS, KATEX, MATHJAX)) {
            expect(syntax, "$$\na\n\nprose\n\n$$\nb\n$$\n\nmore\n\n$$\nc\n$$", "b", "c", "warning 1");
            expect(syntax, "$$\na\n\nb\n$$\n\n$$\nc\n\n# Title\n\n$$d$$", "a\n\nb", "d", "warning 7");
            expect(syntax, "$$\na\n\nIt is prose.\n\n$$\nb\n\nSo is this.\n\n$$\nc\n$$", "c", "warning 1", "warning 6");
            expect(syntax, "> $$\n> a\n\n$$\nb\n$$", "b", "warning 1");
            expect(syntax, "::: note\n$$\na\n:::\n$$b$$", "b", "warning 2");
        }
        expect(
                KATEX,
                "$a\n\n$b$\n\n- $c\n- 设$d$为\n\n# $e\n$ f $",
                "b",
                "d",
                "f",
                "warning 1",
                "warning 5",
                "warning 8");
        expect(KATEX, "- $5\n- $6", "note 1", "note 2");
        expect(DOLLARS, "$a + b\n\n$HOME\n\n$c$ and $$", "c", "warning 1", "note 3", "note 5");
        expect(
                MATHJAX,
                "\\\\(a\n\n\\\\(b\\\\)\n\n\\begin{c}\n\n\\begin{c}\\end{c}",
                "b",
                "\\begin{c}\\end{c}",
                "warning 1",
                "warning 5");
    }

    @Test
    void unclosedDelimitersAreFoundWhereTheOthersWouldPairUp() {
        for (SyntaxOptions syntax : List.of(DOLLARS, KATEX, MATHJAX)) {
            expect(syntax, "$$a\n\n- one item\n\n$$b\n\nso we get\n$$c$$", "c", "warning 1", "warning 5");
            expect(syntax, "$$\na\nProse right below.\n$$\nb\n$$", "b", "warning 1");
            expect(syntax, "$$\na\n\nwhere\n\n$$\n\nb\n\n$$", "b", "warning 1");
        }
        expect(DOLLARS, "$$\na\n$\n\n$x_1$\n\n$$\nb\n$$", "x_1", "b", "warning 1");
        expect(KATEX, "Let $a_1 be $b$ or $c$", "b", "c", "warning 1");
        expect(KATEX, "设$a为\n\n则$b$为$c\n\n则$d$为", "b", "d", "warning 1", "warning 3");
    }

    @Test
    void wordsInTexDoNotEndAFormula() {
        for (SyntaxOptions syntax : List.of(DOLLARS, KATEX, MATHJAX)) {
            for (String tex :
                    List.of("a =\n\nVar(X) + n.", "\\text{\n\nIt is ``so'', if $x$.\n}", "a\n\n% Next step.", "")) {
                expect(syntax, "$$\n" + tex + "\n$$", tex);
            }
        }
    }

    @Test
    void codeNeitherOpensAFormulaNorHidesOne() {
        expect(KATEX, "<code>$HOME</code>\n\n    <script>\n\n$a$ `</script>`", "a");
    }

    @Test
    void aScriptCanMakeDollarSignsMathJaxsDelimiters() {
        String script = "<script>\n%s{ inlineMath: [['$', '$']] }\n</script>\n\n";
        expect(MATHJAX, script.formatted("") + "$a\\_1$, $5 or $6, \\\\$b\\\\$\n\n<p>$c\\_1$</p>", "a_1", "c\\_1");
        expect(MATHJAX, script.formatted("// ") + "$a$");
        expect(MATHJAX, "```\n" + script.formatted("") + "```\n$a$");
    }

    @Test
    void mathJaxReadsEnvironmentsAndReferences() {
        String nested = "\\begin{array}{c}\n\\begin{array}{c} a \\end{array}\n- b\n\\end{array}";
        expect(MATHJAX, nested + " by \\eqref{c\\_d} and \\ref{e}, `\\ref{f}`", nested, "\\eqref{c_d}", "\\ref{e}");
        expect(MATHJAX, "\\\\begin{align\\*} a \\\\\\\\\\\\end{align\\*}", "\\begin{align*} a \\\\\\end{align*}");
        expect(MATHJAX, "\\(a\\) \\[b\\] $c$ \\\\\\[d\\\\\\] \\\\[e \\\\\\\\[1ex] f\\\\]", "d", "e \\\\[1ex] f");
        expect(katex(MathDelimiters.DOLLARS, true), "$a\\_b$ \\\\(c\\_d\\\\) $$\\\\$$", "a\\_b", "c_d", "\\\\");
    }

    @Test
    void mathJaxLosesOnlyTheBackslashesThatAreMeantForMarkdown() {
        expect(
                MATHJAX,
                "$$a\\_1 \\* b \\\\\\\\ \\\\{c\\\\} \\\\, d &lt; e\\\\ f$$",
                "a_1 * b \\\\ \\{c\\} \\, d < e\\ f");
        expect(
                MATHJAX,
                "$$\\max\\{p\\,q\\}$$ $$\\left\\{ r \\right\\}$$",
                "\\max\\{p\\,q\\}",
                "\\left\\{ r \\right\\}");
        expect(MATHJAX, "$$x\\_\\{ab\\}$$ $$\\frac\\{a\\}\\{b\\}$$", "x_{ab}", "\\frac{a}{b}");
        expect(MATHJAX, "\\begin{align} a \\\\\nb \\end{align}", "\\begin{align} a \\\\\nb \\end{align}");
    }

    @Test
    void mathJaxReadsRawHtmlAsTheBrowserShowsIt() {
        expect(
                MATHJAX,
                "<div>\n\\[ a \\\\ \\_ &amp; b<br>c \\] <b title='\\(d\\)'>\\(e\\)</b> \\\\(f\\\\)\n</div>",
                "a \\\\ \\_ & b c",
                "e",
                "f");
        expect(MATHJAX, "<pre>\\(a\\)</pre>\n\nA <code>\\\\(b\\\\)</code> \\\\(c\\\\)", "c");
        expect(MATHJAX, """
                <div class="x tex2jax_ignore"><div>\\(a\\)</div>

                \\\\(b\\\\) <span class="tex2jax_process">\\\\(c\\\\)</span> $$d$$

                </div>

                $$e$$""", "c", "e");
    }

    /** The texts are so large that a search with quadratic running time would not finish. */
    @Test
    void manyOpenDelimitersAreScanned() {
        for (String piece : List.of("${a ", "\\\\({ ", "\\begin{a} ", "a <!-- `` <a b=\"", "](", "$$\n\n- $")) {
            String text = piece.repeat(10_000) + "\n\nA sentence.\n\n\\\\) \\end{a}\n\n~~~\n~~~\n$last$";
            assertThat(found(katex(MathDelimiters.DOLLARS, true), text)).contains("last");
        }
    }
}
