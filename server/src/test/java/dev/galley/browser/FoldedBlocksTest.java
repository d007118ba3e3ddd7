package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Media;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Tabs and details: which content is hidden, and which actions reveal it. */
class FoldedBlocksTest extends BrowserTestBase {
    private static final String NESTED = """
            Top

            ::::: tabs
            :::: tab One
            First body
            ::::
            :::: tab Two
            ::: details More
            ## Deep
            :::
            ::::
            :::::
            """;

    private static String tabs(String attributes, String... titles) {
        StringBuilder markdown = new StringBuilder(":::: tabs " + attributes + "\n");
        for (String title : titles) {
            markdown.append("::: tab %1$s\nBody of %1$s\n:::\n".formatted(title));
        }
        return markdown + "::::\n\n";
    }

    private Locator tab(String title) {
        return named(AriaRole.TAB, title);
    }

    private Locator shownBodies() {
        return page.locator(".tab > p").filter(new Locator.FilterOptions().setVisible(true));
    }

    @Test
    void tabsSwitchByClickAndByKeysWhichThenTurnNoPage() {
        book.chapter("a.md", tabs("", "A", "Vec<T>", "C")).chapter("b.md", "");
        read("a.html");
        assertThat(shownBodies()).hasText("Body of A");

        tab("Vec<T>").click();
        page.keyboard().press("ArrowRight");
        assertThat(shownBodies()).hasText("Body of C");
        assertThat(tab("C")).hasAttribute("aria-selected", "true");
        page.keyboard().press("ArrowRight");

        assertThat(tab("A")).isFocused();
        assertThat(shownBodies()).hasText("Body of A");
        assertThat(page).hasURL(exported("a.html"));
    }

    @Test
    void aGroupSwitchesTogetherAlsoOnLaterPages() {
        book.chapter("a.md", tabs("group=os", "A", "B") + tabs("group=os", "B", "C", "A") + tabs("", "B", "A"))
                .chapter("b.md", tabs("group=os", "C", "A"));
        readFromHost("a.html");

        tab("A").first().click();
        assertThat(shownBodies()).hasText(new String[] {"Body of A", "Body of A", "Body of B"});

        follow("b");
        assertThat(shownBodies()).hasText("Body of A");
    }

    @Test
    void nestedTabsSwitchIndependently() {
        book.chapter("a.md", ":::::: tabs\n::::: tab Outer\n" + tabs("", "A", "B") + ":::::\n::::::\n");
        read("a.html");

        tab("B").click();

        assertThat(page.getByRole(AriaRole.TAB)).hasText(new String[] {"Outer", "A", "B"});
        assertThat(shownBodies()).hasText("Body of B");
    }

    @Test
    void theChosenTabStaysThroughEditsUntilItIsRemoved() {
        book.chapter("a.md", "Text\n\n" + tabs("", "A", "B"));
        preview("a.html");
        tab("B").click();

        book.file("src/a.md", "Other\n\n" + tabs("", "New", "A", "B").replace("of B", "edited"));
        assertThat(page.getByRole(AriaRole.TAB)).hasText(new String[] {"New", "A", "B"});
        assertThat(shownBodies()).hasText("Body edited");

        book.file("src/a.md", tabs("", "New", "A"));
        assertThat(shownBodies()).hasText("Body of New");

        book.file("src/a.md", "<div class=\"plain\"><section>No tabs</section></div>\n");
        assertThat(chapter()).hasText("No tabs");
        assertThat(page.getByText("No tabs")).isVisible();
        assertNotReloaded();
    }

    @Test
    void followingEditsOpensTheTabThatWasEdited() {
        book.chapter("a.md", tabs("", "A", "B"));
        preview("a.html");
        page.getByLabel("Follow edits").check();

        edit("src/a.md", "Body of B", "Edited");

        assertThat(shownBodies()).hasText("Edited");
    }

    @Test
    void aBooksOwnTabsAreLeftToItsScript() {
        book.chapter("a.md", "<div class='tabs'><button class='tab'>A</button><button class='tab'>B</button></div>");
        read("a.html");

        assertThat(button("B")).isVisible();
        assertThat(page.getByRole(AriaRole.TAB)).hasCount(0);
    }

    @Test
    void aLinkIntoAFoldedBlockOpensIt() {
        book.chapter("a.md", NESTED);
        book.build().clean();

        page.navigate(exported("a.html") + "#deep");

        assertThat(page.locator("#deep")).isVisible();
        assertThat(tab("Two")).hasAttribute("aria-selected", "true");
    }

    @Test
    void printingUnfoldsEveryBlockAndRestoresItAfterwards() {
        book.chapter("a.md", NESTED);
        read("a.html");
        page.evaluate("addEventListener('beforeprint', () => window.printed = document.querySelector('details').open)");
        page.pdf();
        assertThat(page.evaluate("[printed, document.querySelector('details').open]"))
                .isEqualTo(List.of(true, false));

        switchTo(Media.PRINT);
        assertThat(page.locator("#deep")).isVisible();
        assertThat(shownBodies()).hasText(new String[] {"One", "First body", "Two"});
        assertThat(page.getByRole(AriaRole.BUTTON).or(page.getByRole(AriaRole.TAB)))
                .hasCount(0);

        switchTo(Media.SCREEN);
        assertThat(shownBodies()).hasText("First body");
    }

    @Test
    void withoutJavaScriptEveryTabIsShownUnderItsTitle() {
        book.chapter("a.md", NESTED);
        turnOffJavaScript();
        read("a.html");

        assertThat(shownBodies()).hasText(new String[] {"One", "First body", "Two"});
        switchTo(Media.PRINT);
        assertThat(page.locator("#deep")).isVisible();
    }
}
