package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import org.junit.jupiter.api.Test;

class ThemeTest extends BrowserTestBase {
    @Test
    void codeIsHighlightedByNameOrAliasWithTheLanguagesItEmbeds() {
        book.chapter("a.md", """
                ```rs
                fn main() {}
                ```

                ```html
                <script>const x = 1;</script>
                ```

                ```no-such-language
                fn <b>main</b>
                ```
                """);
        read("a.html");

        assertThat(page.locator("pre .hljs-keyword")).hasText(new String[] {"fn", "const"});
        assertThat(page.locator("pre").last()).hasText("fn <b>main</b>");
        assertThat(page.locator("pre").last().locator("code *")).hasCount(0);
    }

    @Test
    void aHeadingsLinkAppearsOnHoverAndOnFocus() {
        book.chapter("a.md", "# One\n\n## Two words\n");
        read("a.html");
        Locator heading = page.locator("h2");
        Locator link = heading.locator("a");
        assertThat(heading.textContent()).isEqualTo("Two words");
        assertThat(link).hasCSS("opacity", "0");

        link.focus();
        assertThat(link).hasCSS("opacity", "1");
        link.blur();
        heading.hover();
        assertThat(link).hasCSS("opacity", "1");

        link.click();
        assertThat(page).hasURL(exported("a.html") + "#two-words");
    }

    @Test
    void nothingWidensThePageOnAPhone() {
        String word = "wide".repeat(40);
        book.settings("[book]\ntitle = '" + word + "'\n");
        book.chapter("a.md", "# %1$s\n\n`%1$s`\n\n```\n%1$s\n```\n\n| %1$s |\n|---|\n".formatted(word));
        page.setViewportSize(360, 700);
        read("a.html");

        assertThat(number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(360);
        assertThat(page.locator("pre > code")).hasAttribute("tabindex", "0");
        assertThat(page.locator(".table-wrapper")).hasAttribute("tabindex", "0");
    }

    @Test
    void coloursFollowTheSystemAndABookCanSetThemByMdBooksNames() {
        book.settings("[output.html]\nadditional-css = ['own.css']\n")
                .file("own.css", ":root { --links: rgb(1, 2, 3); }")
                .chapter("a.md", "[Link](a.md)");
        read("a.html");
        assertThat(page.locator("body")).hasCSS("background-color", "rgb(255, 255, 255)");

        preferDark();

        assertThat(page.locator("body")).not().hasCSS("background-color", "rgb(255, 255, 255)");
        assertThat(chapter().locator("a")).hasCSS("color", "rgb(1, 2, 3)");
    }
}
