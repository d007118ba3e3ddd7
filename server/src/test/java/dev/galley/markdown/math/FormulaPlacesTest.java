package dev.galley.markdown.math;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.nio.file.Path;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas in each part of an exported page. */
class FormulaPlacesTest {
    private TestBook book;

    @BeforeEach
    void start(@TempDir Path temp) {
        book = TestBook.in(temp).file("src/i.png", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[galley]\nmath = true", "[preprocessor.katex]"})
    void formulasStayWholeInEveryPlace(String settings) {
        Element main = book.settings(settings).render("""
                # On $ a_1 $ and $b$ {.wide}

                | $|h|$ | Name |
                |---|---|
                | $P(A|B)$ | $\\|v\\|$ |

                | a | b |
                |---|---|
                | $\\langle a|b$ |

                ::: details Why $x y=z$ and $[a](b)$ *holds* open=true
                [$l$] and a note[^n]
                :::

                ![alt $i*j*k$](i.png "Set $\\{c\\}$ for \\$5 or 6\\$")

                <center>$r < s$</center>

                1. Item
                $$
                m
                $$
                more
                2. Item

                Code:

                    echo $a $b

                [$l$]: https://a.example/$u$
                [^n]: $n$
                """);
        assertThat(main.selectFirst("h1.wide").id()).isEqualTo("on--a_1--and-b");
        assertThat(main.select("table .math").eachText()).containsExactly("|h|", "P(A|B)", "\\|v\\|", "\\langle a|b");
        assertThat(main.select("details[open] > summary > *").eachText()).containsExactly("x y=z", "[a](b)", "holds");
        assertThat(main.select("a[href='https://a.example/$u$'] > .math").text())
                .isEqualTo("l");
        assertThat(main.selectFirst("img").attr("alt")).isEqualTo("alt $i*j*k$");
        assertThat(main.select("figcaption .math").eachText()).containsExactly("\\{c\\}");
        assertThat(main.selectFirst("figcaption").ownText()).isEqualTo("Set for $5 or 6$");
        assertThat(main.select("center > .math-inline").text()).isEqualTo("r < s");
        assertThat(main.selectFirst("ol").children().eachText()).containsExactly("Item m more", "Item");
        assertThat(main.select("pre").text()).isEqualTo("echo $a $b");
        assertThat(main.select("#fn-n .math").text()).isEqualTo("n");
        assertThat(book.files("book").values()).noneMatch(file -> new String(file, UTF_8).contains("\uFDD1"));
    }

    @Test
    void twoPricesInTwoCellsStayTwoCells() {
        Element main = book.settings("[galley]\nmath = true").render("|a|b|\n|-|-|\n|5$|6$|\n| $ | $ |\n| $7 | $8 |");
        assertThat(main.select("td").eachText()).containsExactly("5$", "6$", "$", "$", "$7", "$8");
    }

    @Test
    void aTableWhoseHeaderHasNoCellsIsNoFailure() {
        assertThat(book.render("|\n|-|\n| a |").select("table")).hasSize(1);
    }

    @Test
    void mathJaxsEscapeGivesADollarSign() {
        Element main = book.settings("[output.html]\nmathjax-support = true")
                .render("<script>MathJax = { tex: { inlineMath: [['$', '$']] } }</script>\n\n\\\\$5 or \\\\$6");
        assertThat(main.select("p > .mathjax_ignore").text()).isEqualTo("$5 or $6");
    }

    @Test
    void findingsKeepTheirLinesAfterFormulasOfSeveralLines() {
        book.settings("[preprocessor.katex]\ninline-delimiter = { left = '@', right = '@' }")
                .file("src/part.txt", "Text\n\nOpen @x\n")
                .chapter("a.md", """
                        $$
                        a
                        $$
                        @b
                        c@ [dead](none.md)

                        | h |
                        |---|
                        | @d|e@ | lost |

                        {{#include part.txt}}
                        """);
        assertThat(book.build().succeeded().err())
                .contains("a.md:5: warning", "a.md:9: warning", "left out: lost")
                .contains("part.txt:3: warning: the formula that @ opens is never closed");
    }

    @Test
    void aCalloutsTitleMayEscapeItsBackslashes() {
        Element main = book.settings("[preprocessor.katex]\n[preprocessor.admonish]")
                .render("```admonish title=\"$\\\\\\\\alpha * \\beta$\"\n$a \\\\ b$\n```");
        assertThat(main.select(".admonition .math").eachText()).containsExactly("\\alpha * \\beta", "a \\\\ b");
    }

    @Test
    void aDelimiterNeedsBothSides() {
        book.settings("[preprocessor.katex]\nblock-delimiter = { left = '' }").chapter("a.md", "$$a$$");
        assertThat(book.build().exited(1).err()).contains("block-delimiter needs a left and a right delimiter");
    }
}
