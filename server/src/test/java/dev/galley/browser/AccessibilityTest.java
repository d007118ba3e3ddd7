package dev.galley.browser;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** axe-core finds no violation of WCAG 2.1 AA in the sample book. */
class AccessibilityTest extends BrowserTestBase {
    private static final Path CHECKOUT = Path.of(System.getProperty("galley.checkout"));
    private static final String EVERY_RULE = "{ type: 'tag', values: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'] }";
    private static final String COLOUR_RULES = "['color-contrast', 'link-in-text-block']";
    private static final List<String> OTHER_SCHEMES = List.of("Rust", "Coal", "Navy", "Ayu");

    @BeforeEach
    void exportTheSample() {
        book.build(CHECKOUT.resolve("sample").toString(), "-d", "book").succeeded();
        page.setViewportSize(1280, 800);
    }

    private void open(String path) {
        page.navigate(exported(path));
        page.addScriptTag(
                new Page.AddScriptTagOptions().setPath(CHECKOUT.resolve("web/node_modules/axe-core/axe.min.js")));
        PlaywrightAssertions.assertThat(page.locator(".mermaid:not(:has(> svg))"))
                .hasCount(0);
    }

    private void assertNoViolation(String what, String rules) {
        Object found = page.evaluate("""
                async () => (await axe.run({ runOnly: %s, resultTypes: ['violations'], preload: false })).violations
                  .flatMap(({ id, nodes }) => nodes.map(node => `${id}: ${node.html} ${node.failureSummary}`))
                """.formatted(rules));
        assertThat((List<?>) found).as(what).isEmpty();
    }

    private void assertNoViolationInSearch(String scheme, String rules) {
        button("Search").click();
        page.getByRole(AriaRole.DIALOG).locator("input").fill("page");
        page.locator("dialog mark").first().waitFor();
        assertNoViolation(scheme + ", search", rules);
        page.getByRole(AriaRole.DIALOG).evaluate("dialog => dialog.close()");
    }

    /** Markup with pairs of text and background colours that other books have, and that the sample may lack. */
    private static String everyColourOnEveryBackground() {
        String tokens = Stream.of(
                        "comment", "keyword", "string", "number", "title", "type", "meta", "addition", "deletion")
                .map("<span class='hljs-%s'>token</span> "::formatted)
                .collect(joining());
        String text =
                "<p>Text, <a href='#'>a link, <code>code</code></a> and <span class='problem-hint'>a hint</span></p>";
        String callouts = Stream.of("note", "tip", "important", "warning", "caution")
                .map(kind ->
                        "<blockquote class='blockquote-tag blockquote-tag-%s'>%s</blockquote>".formatted(kind, text))
                .collect(joining());
        return callouts + "<blockquote>" + text + "</blockquote>"
                + "<pre><code><span class='line'>%1$s</span><span class='line hl'>%1$s</span></code></pre>"
                        .formatted(tokens)
                + "<p class='render-error'>Source <span class='render-error-message'>message</span></p>";
    }

    /** The print page holds every chapter. A scheme changes only colours, so only those are checked again. */
    @Test
    void noChapterHasAViolationInAnyScheme() {
        open("print.html");
        assertNoViolation("Light", EVERY_RULE);

        page.evaluate("""
                for (const e of document.querySelectorAll('.reveal-button, details:not([open]) > summary')) e.click();
                for (const tab of document.querySelectorAll('.tab')) tab.hidden = false;
                """);
        chapter()
                .evaluate("(main, html) => main.insertAdjacentHTML('beforeend', html)", everyColourOnEveryBackground());
        assertNoViolation("Light, unfolded", COLOUR_RULES);
        for (String scheme : OTHER_SCHEMES) {
            Object drawings = page.evaluate("[...document.querySelectorAll('.mermaid > svg')].map(svg => svg.id)");
            chooseScheme(scheme);
            page.waitForFunction("ids => ids.every(id => !document.getElementById(id))", drawings);
            assertNoViolation(scheme, COLOUR_RULES);
        }
    }

    @Test
    void theThemeAndItsDialogsHaveNoViolationOnWideOrNarrowScreens() {
        open("text.html");
        page.locator(".page-outline a").first().click();
        button("Change theme").click();
        assertNoViolation("Light", EVERY_RULE);
        page.keyboard().press("Escape");
        assertNoViolationInSearch("Light", EVERY_RULE);
        for (String scheme : OTHER_SCHEMES) {
            chooseScheme(scheme);
            button("Change theme").click();
            assertNoViolation(scheme, COLOUR_RULES);
            page.keyboard().press("Escape");
            assertNoViolationInSearch(scheme, COLOUR_RULES);
        }

        page.setViewportSize(320, 640);
        button("On this page").click();
        assertNoViolation("narrow", EVERY_RULE);
        page.keyboard().press("Escape");
        button("View source").click();
        page.locator("dialog[open]").waitFor();
        assertNoViolation("source", EVERY_RULE);
    }
}
