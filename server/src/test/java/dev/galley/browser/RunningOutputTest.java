package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class RunningOutputTest extends BrowserTestBase {
    /** The classes of the spans whose contrast with what is behind them is under WCAG AA's 4.5. */
    private static final String UNREADABLE = """
            () => {
              const luminance = (colour) => colour.match(/[\\d.]+/g).slice(0, 3)
                .map((part) => part / 255).map((c) => c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4)
                .reduce((sum, c, i) => sum + c * [0.2126, 0.7152, 0.0722][i], 0.05);
              const behind = (element) => {
                const colour = getComputedStyle(element).backgroundColor;
                return colour === "rgba(0, 0, 0, 0)" ? behind(element.parentElement) : colour;
              };
              return [...document.querySelectorAll(".output span")].filter((span) => {
                const [a, b] = [getComputedStyle(span).color, behind(span)].map(luminance);
                return Math.max(a, b) / Math.min(a, b) < 4.5;
              }).map((span) => span.className);
            }""";

    @Test
    void theOldOutputIsDimmedAndMarkedUntilTheNewOneIsThere() {
        book.environment("GATE", book.path("../gate").toString())
                .chapter("a.md", "```bash run\necho old\n```\n\n```bash run\nsilent=1\n```\n\nBelow\n");
        preview("a.html");
        Locator output = chapter().locator(".output");
        String colour = (String) output.evaluate("output => getComputedStyle(output).color");
        String height = "document.querySelector('main').offsetHeight";
        int before = number(height);

        edit("src/a.md", "echo old", "until [ -e $GATE ]; do sleep .02; done; echo new");

        assertThat(chapter().getByText("Running…").first()).isVisible();
        assertThat(output).hasText("old");
        assertThat(output).not().hasCSS("color", colour);
        Assertions.assertThat(number(height)).isEqualTo(before);
        book.file("../gate", "");
        assertThat(output).hasText("new");
        assertThat(output).hasCSS("color", colour);
        assertThat(chapter().getByText("Running…")).hasCount(0);
        assertNotReloaded();
    }

    @Test
    void everyAnsiColourCanBeReadInEveryScheme() {
        book.chapter("a.md", "```bash run\nprintf '\\033[%smx\\033[0m' {30..37} {40..47} '33;43' 2 7\n```\n");
        read("a.html");
        assertThat(chapter().locator(".output span")).hasCount(19);

        for (String scheme : List.of("light", "rust", "coal", "navy", "ayu")) {
            page.evaluate("scheme => { document.documentElement.className = scheme; }", scheme);
            Assertions.assertThat(page.evaluate(UNREADABLE)).as(scheme).isEqualTo(List.of());
            Assertions.assertThat(
                            chapter()
                                    .locator(".output span")
                                    .evaluateAll(
                                            "spans => new Set(spans.slice(0, 8).map(span => getComputedStyle(span).color)).size"))
                    .isEqualTo(8);
        }
    }
}
