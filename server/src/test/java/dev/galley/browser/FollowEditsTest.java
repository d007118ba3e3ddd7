package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FollowEditsTest extends BrowserTestBase {
    @BeforeEach
    void writeBook() {
        book.chapter("a.md", "# First").chapter("sub/b.md", numbered(80, "Paragraph %d.\n"));
    }

    @Test
    void theSwitchTakesOnlyItsOwnTabToTheEditedPageAndBlock() {
        preview("index.html");
        Page other = page.context().newPage();
        other.navigate(served.url("a.html"));
        assertThat(other.getByRole(AriaRole.STATUS)).hasText("Live");
        page.getByLabel("Follow edits").check();

        edit("src/sub/b.md", "Paragraph 70.", "Far down.");
        assertThat(page.getByText("Far down.")).isInViewport();
        assertThat(page.getByLabel("Follow edits")).isChecked();

        awaitConnection("Live");
        edit("src/sub/b.md", "Paragraph 2.", "Near the top.");
        assertThat(page.getByText("Near the top.")).isInViewport();

        // Messages arrive in order, so the other tab has by now heard of both edits.
        edit("src/a.md", "First", "Last");
        assertThat(other.locator("main")).hasText("Last");
        assertThat(other.getByLabel("Follow edits")).not().isChecked();
        assertThat(other).hasURL(served.url("a.html"));
        assertThat(chapter()).hasText("Last");
        awaitConnection("Live");
    }

    @ParameterizedTest
    @CsvSource({
        "'', '- Part %d.', li",
        "'| A |\n|---|\n', '| Part %d. |', tr",
        "'<div>\n\n', 'Part %d.\n', p",
        "'<details>\n\n', 'Part %d.\n', p"
    })
    void itGoesToTheChangedPartOfALongBlock(String opening, String part, String tag) {
        book.file("src/a.md", opening + numbered(120, part));
        preview("a.html");
        page.getByLabel("Follow edits").check();
        page.evaluate("""
                new MutationObserver(all => window.marked = all.at(-1).target)
                  .observe(document.body, { subtree: true, attributeFilter: ['data-galley-changed'] });
                """);

        edit("src/a.md", "Part 100.", "Far down.");

        assertThat(page.getByText("Far down.")).isInViewport();
        page.waitForFunction("tag => marked.matches(tag) && marked.textContent.trim() === 'Far down.'", tag);
    }
}
