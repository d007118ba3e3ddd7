package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.Media;
import org.junit.jupiter.api.Test;

class MathAndDiagramsTest extends BrowserTestBase {
    private static final String DIAGRAM = "```mermaid\ngraph LR\n  Alpha --> Beta\n  style Beta fill:#ff0\n```\n\n";
    private static final String MATH_ON = "[galley]\nmath = true\n";

    /** From 0 for black to 255 for white. */
    private void awaitBoxLightness(String comparison) {
        page.waitForFunction(
                "getComputedStyle(document.querySelector('.mermaid .node rect')).fill.match(/\\d+/)[0] " + comparison);
    }

    @Test
    void formulasAreTypesetFromTheDiskAndABadOneShowsItsMessage() {
        book.settings(MATH_ON).chapter("d/a.md", """
                $$\\newcommand{\\R}{\\mathbb{Q}} \\sum_i x_i$$

                Good $a \\in \\R$, bad $\\nosuch{<b>}$ and good $b$.

                ## On $\\R$

                ## Other
                """);
        read("d/a.html");

        assertThat(page.locator(".math-display .katex-display")).isVisible();
        assertThat(page.locator("p > .math-inline .katex-html")).hasText(new String[] {"a∈Q", "b"});
        assertThat(page.locator(".page-outline .katex-html")).hasText("Q");
        assertThat(page.locator(".render-error")).containsText("\\nosuch{<b>}");
        assertThat(page.locator(".render-error")).containsText("Undefined control sequence");
        page.waitForFunction("[...document.fonts].some(f => f.family.includes('KaTeX_Math') && f.status == 'loaded')");
    }

    @Test
    void aSitesOwnKatexSharesItsMacrosAndItsOwnMathJaxSkipsFinishedFormulas() {
        book.file("mkdocs.yml", """
                        site_name: Tides
                        markdown_extensions: [pymdownx.arithmatex]
                        extra_javascript: [own.js]
                        """)
                .file("docs/own.js", """
                        function renderMathInElement() {}
                        const findMath = (root) => [...root.querySelectorAll("math")].map((node) => ({ start: { node } }));
                        window.MathJax = { startup: { input: [{ findMath }] } };
                        document$.subscribe(({ body }) => renderMathInElement(body, { macros: { "\\\\tide": "q" } }));
                        """)
                .file("docs/index.md", "$\\tide$ <math id='raw'></math>\n");
        served = book.serve("mkdocs.yml");
        preview("");

        assertThat(page.locator(".math-inline math")).hasText("q");
        assertThat(page.evaluate(
                        "MathJax.startup.input[0].findMath(document).map(found => found.start.node.id).join()"))
                .isEqualTo("raw");
    }

    @Test
    void aPageGainsItsFirstFormulaAndOnlyWhatAnEditConcernsIsTypesetAgain() {
        book.settings(MATH_ON).chapter("a.md", "Text\n");
        preview("a.html");
        Locator formulas = page.locator("main .katex-html");

        book.file("src/a.md", "Text $a$\n\n$\\def\\v{x}b$ and $\\v$\n");
        assertThat(formulas).hasText(new String[] {"a", "b", "x"});
        formulas.first().evaluate("formula => formula.kept = true");

        edit("src/a.md", "Text", "Words");
        edit("src/a.md", "{x}", "{y}");
        assertThat(formulas).hasText(new String[] {"a", "b", "y"});
        assertThat(formulas.first()).hasJSProperty("kept", true);

        edit("src/a.md", "$a$", "$a^$");
        assertThat(page.locator(".render-error")).containsText("a^");
        edit("src/a.md", "$a^$", "$$c$$");
        assertThat(page.locator(".katex-display .katex-html")).hasText("c");
        assertNotReloaded();
    }

    @Test
    void diagramsFollowTheSchemePrintLightAndLeaveABooksOwnMermaidAlone() {
        book.settings("[output.html]\nadditional-js = ['own.js']\n")
                .file("own.js", "window.mermaid = { initialize() {}, own: true };")
                .chapter("d/a.md", "```mermaid\ngraph LR\n  A --> <b>(\n```\n\n" + DIAGRAM);
        read("d/a.html");

        assertThat(page.locator(".mermaid > svg")).containsText("Alpha");
        assertThat(page.locator(".render-error-source")).containsText("A --> <b>(");
        assertThat(page.locator(".render-error-message")).containsText("line 2");
        assertThat(page.locator("body > div > svg")).hasCount(0);
        assertThat(page.evaluate("mermaid.own")).isEqualTo(true);
        awaitBoxLightness("> 200");

        chooseScheme("Coal");
        awaitBoxLightness("< 60");
        assertThat(page.locator(".mermaid").getByText("Beta")).hasCSS("color", "rgb(0, 0, 0)");
        assertThat(page.locator(".mermaid").getByText("Alpha")).not().hasCSS("color", "rgb(0, 0, 0)");
        switchTo(Media.PRINT);
        awaitBoxLightness("> 200");
        switchTo(Media.SCREEN);
        awaitBoxLightness("< 60");

        page.locator(".mermaid > svg").click();
        assertThat(page.locator("dialog > svg")).containsText("Alpha");
    }

    @Test
    void aPageGainsItsFirstDiagramWhichIsDrawnAgainOnlyWhenItChanges() {
        book.chapter("a.md", "Text\n\n" + DIAGRAM.replace("mermaid", "text"));
        preview("a.html");
        Locator drawing = page.locator(".mermaid > svg");

        edit("src/a.md", "```text", "```mermaid");
        assertThat(drawing).containsText("Alpha");
        drawing.evaluate("svg => svg.kept = true");

        edit("src/a.md", "Text", "Words");
        assertThat(chapter()).containsText("Words");
        assertThat(drawing).hasJSProperty("kept", true);

        page.evaluate("""
                document.addEventListener('galley:updated', () => {
                  window.meanwhile ??= document.querySelector('.mermaid > svg')?.kept ?? false;
                })
                """);
        drawing.click();
        edit("src/a.md", "Alpha", "Gamma");
        assertThat(drawing).containsText("Gamma");
        assertThat(page.locator("dialog > svg")).containsText("Gamma");
        assertThat(page.evaluate("meanwhile")).as("the old drawing stood in").isEqualTo(true);

        edit("src/a.md", "```mermaid", "```text");
        assertThat(page.locator("pre > code")).hasText("graph LR Gamma --> Beta style Beta fill:#ff0");
        assertThat(page.locator("dialog")).hasCount(0);
        assertNotReloaded();
    }
}
