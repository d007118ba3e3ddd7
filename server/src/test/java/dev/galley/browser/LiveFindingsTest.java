package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import org.junit.jupiter.api.Test;

class LiveFindingsTest extends BrowserTestBase {
    @Test
    void renamingAHeadingShowsTheLinkThatBrokeOnAnotherPage() {
        book.chapter("a.md", "# A\n\nSee [how](b.md#installing-it).").chapter("b.md", "# B\n\n## Installing it");
        preview("b.html");
        Locator count = page.locator("[aria-controls=galley-problems]");
        Locator panel = page.locator("#galley-problems");
        assertThat(count).isHidden();

        edit("src/b.md", "Installing it", "Installing Galley");
        assertThat(count).hasText("1 warning");
        count.click();
        assertThat(panel)
                .hasText("src/a.md:3 dead link to b.md#installing-it: src/b.md has no such anchor"
                        + " did you mean #installing-galley?");
        assertThat(panel.locator("a")).hasAttribute("href", served.url("a.html"));

        edit("src/a.md", "installing-it", "installing-galley");
        assertThat(count).isHidden();
        assertThat(panel).isHidden();
        assertNotReloaded();
    }
}
