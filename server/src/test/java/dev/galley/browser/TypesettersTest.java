package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import org.junit.jupiter.api.Test;

/** Formulas as mdbook-katex and mdBook's MathJax set them. */
class TypesettersTest extends BrowserTestBase {
    private static final String MATHJAX_ON = "[output.html]\nmathjax-support = true\n";

    @Test
    void katexFollowsThePluginsOptionsAndMacrosAndLeavesTheRestToMathJax() {
        book.settings(MATHJAX_ON + """
                        [preprocessor.katex]
                        macros = "macros.txt"
                        fleqn = true
                        trust = true
                        include-src = true
                        throw-on-error = false
                        error-color = "#00ff00"
                        """)
                .file("macros.txt", "\\v:{a#1}\n\\twice:#1#1\n\\water:\\ce{H2O}\n")
                .chapter("a.md", """
                        $\\def\\v{b}\\def\\own{c}\\v$, $\\v1$, $\\own$, $\\href{b.html}{d}$ and $\\water$

                        $$e \\nosuch$$

                        $$\\twice2 \\label{x}$$
                        """);
        preview("a.html");
        Locator formulas = page.locator("p > .math-inline > data.katex-src .katex-html");

        assertThat(formulas).containsText(new String[] {"b", "a1", "c", "d", "H"});
        assertThat(page.locator(".katex-html a")).hasAttribute("href", "b.html");
        assertThat(page.locator(".fleqn .katex-html").getByText("\\nosuch")).hasCSS("color", "rgb(0, 255, 0)");
        assertThat(page.locator("mjx-assistive-mml")).hasText("22");

        edit("macros.txt", "{a#1}", "{z#1}");
        assertThat(formulas.nth(1)).hasText("z1");
        edit("macros.txt", "{z#1}", "{a#1}");
        assertThat(formulas.nth(1)).hasText("a1");
        assertNotReloaded();
    }

    @Test
    void mathJaxSetsItsCommandsFromTheDiskAndKeepsEachChaptersLabelsApart() {
        String labelled = "\\\\( \\eqref{e} \\\\)\n\n$$ \\%s \\label{e} $$\n\n";
        book.settings(MATHJAX_ON + "additional-js = ['own.js']\n")
                .file("own.js", "MathJax.Hub.Config({ TeX: { Macros: { own: 'o' } } });")
                .chapter("a.md", "$$ t \\tag{1} $$\n\n" + labelled.formatted("own") + """
                        <script type="text/x-mathjax-config">MathJax.Hub.Config({ TeX: { Macros: { two: 'w' } } })</script>

                        \\\\( \\DeclareMathOperator{\\tr}{tr} \\mbox{a_b} \\\\) \\\\( \\tr \\two \\text{中} \\\\)
                        \\\\( \\require{cancel} \\cancel{x} \\color{red}{r} s \\ce{A -> B} \\\\) \\\\( \\R \\\\)
                        \\\\( \\text{\\KaTeX} \\\\)

                        $$ \\begin{eqnarray} a &=& b \\label{p} \\cr c &=& d \\label{q} \\end{eqnarray} $$
                        """)
                .chapter("b.md", labelled.formatted("alpha") + "\\\\( \\tr \\\\)\n");
        read("print.html");
        Locator references = page.locator("mjx-container a");

        assertThat(page.locator(".katex-html")).containsText(new String[] {"R", "KATE"});
        assertThat(page.locator(".render-error")).hasText("\\tr Undefined control sequence \\tr");
        assertThat(page.locator("mjx-assistive-mml")).containsText(new String[] {"o", "a_b", "w中", "c=d"});
        assertThat(page.locator("mjx-assistive-mml [mathcolor=red]")).hasText("r");
        assertThat(references).hasText(new String[] {"(2)", "(1)"});
        references.last().click();
        assertThat(page.locator("#chapter-b :target")).hasText("(1)");
        page.waitForFunction("""
                ['MJX-TEX-N', 'MJX-MHC-M'].every(name =>
                  [...document.fonts].some(font => font.family == name && font.status == 'loaded'))""");
    }

    @Test
    void mathJaxRenumbersAfterAnEditAndReportsABadFormulaAtItsLine() {
        book.settings(MATHJAX_ON + "additional-js = ['own.js']\n[preprocessor.tabs]\n")
                .file("own.js", "window.MathJax = { tex: { tags: 'ams' } };")
                .chapter("a.md", "Text\n");
        preview("a.html");
        String equation = "$$ \\begin{equation} %s \\end{equation} $$\n\n";
        Locator reference = page.locator("mjx-container a");
        Locator first = page.locator("mjx-container").first();

        book.file(
                "src/a.md",
                equation.formatted("a") + "Text \\\\(\\ref{b}\\\\)\n\n" + equation.formatted("b \\label{b}"));
        assertThat(reference).hasText("2");
        first.evaluate("formula => formula.kept = true");

        edit("src/a.md", "Text", equation.formatted("c") + "\\\\(\\nosuch\\\\)");
        assertThat(reference).hasText("3");
        assertThat(first).hasJSProperty("kept", true);
        assertThat(page.locator(".render-error")).containsText("Undefined control sequence");
        page.locator("[aria-controls=galley-problems]").click();
        assertThat(page.locator("#galley-problems .problem-location")).hasText("src/a.md:5");

        book.file("src/SUMMARY.md", "- [On \\\\(n\\\\) and \\\\(m\\\\)](a.md)\n")
                .file("src/a.md", """
                {{#toc}}

                \\\\(\\def\\own{h}\\\\)

                ## On \\\\(\\own\\\\)

                {{#tabs}}
                {{#tab name="If \\(t_1\\)"}}
                {{#endtab}}
                {{#endtabs}}
                """);
        assertThat(page.locator(":is(.sidebar, .toc, [role=tab]) mjx-assistive-mml"))
                .hasText(new String[] {"n", "m", "h", "t1"});
        assertNotReloaded();
    }
}
