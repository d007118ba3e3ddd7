package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import org.junit.jupiter.api.Test;

class OutlineTest extends BrowserTestBase {
    private static final String FILLER = "\n" + numbered(25, "Paragraph %d.\n") + "\n";
    private static final String CHAPTER = "# Title\n" + FILLER + "## One `Vec<T>`\n" + FILLER
            + "### [Inner](a.md)\n\n#### Too deep\n" + FILLER + "## Über\n\n## Last\n";

    private Locator outline() {
        return named(AriaRole.NAVIGATION, "On this page");
    }

    private Locator current() {
        return outline().locator("[aria-current]");
    }

    @Test
    void itListsTwoLevelsBesideTheTextAndFollowsTheScroll() {
        book.chapter("a.md", CHAPTER);
        page.setViewportSize(1280, 600);
        read("a.html");
        assertThat(outline().locator("a")).hasText(new String[] {"One Vec<T>", "Inner", "Über", "Last"});
        assertThat(current()).hasCount(0);
        assertThat(outline().boundingBox().x)
                .isGreaterThan(chapter().boundingBox().x + chapter().boundingBox().width);

        page.locator("#inner").evaluate("heading => { heading.scrollIntoView(); scrollBy(0, 300); }");
        assertThat(current()).hasText("Inner");
        page.keyboard().press("End");
        assertThat(current()).hasText("Last");

        outline().getByText("Über").click();
        assertThat(current()).hasText("Über");
    }

    @Test
    void onANarrowScreenAButtonOpensIt() {
        book.chapter("a.md", CHAPTER);
        page.setViewportSize(380, 600);
        read("a.html");
        assertThat(outline()).isHidden();

        button("On this page").click();
        outline().getByText("Inner").click();

        assertThat(page.locator("#inner")).isInViewport();
        assertThat(outline()).isHidden();
    }

    @Test
    void itFollowsEditsAndTheSettingThatTurnsItOff() {
        book.chapter("a.md", "# Title\n\n## One\n");
        page.setViewportSize(1280, 600);
        preview("a.html");
        assertThat(outline()).isHidden();

        edit("src/a.md", "## One", "## First\n\n## Second");
        assertThat(outline().locator("a")).hasText(new String[] {"First", "Second"});

        book.settings("[output.html]\nsidebar-header-nav = false\n");
        assertThat(outline()).hasCount(0);
        assertNotReloaded();
    }
}
