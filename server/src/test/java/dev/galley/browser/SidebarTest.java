package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions.ContainsTextOptions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SidebarTest extends BrowserTestBase {
    private static final String SCROLL = "document.querySelector('.sidebar').scrollTop";

    @BeforeEach
    void writeBook() {
        book.summary("""
                - [Intro](intro.md)
                - [Guide](guide/README.md)
                  - [Setup](guide/setup.md)
                    - [Linux](<guide/on linux.md>)
                - [Group]()
                  - [Member](member.md)
                - [Jump](intro.md#part)
                """);
        for (String name : List.of("intro", "guide/README", "guide/setup", "guide/on linux", "member")) {
            book.file("src/" + name + ".md", "# Chapter " + name + "\n\n## Part\n");
        }
    }

    private void addChapters() {
        for (int i = 1; i <= 50; i++) {
            book.chapter("c" + i + ".md", "# Chapter " + i);
        }
    }

    @Test
    void theCurrentPageIsMarkedWithItsAncestorsOpenAndTheRestClosed() {
        read("guide/on linux.html");

        assertThat(sidebar().locator("[aria-current=page]")).hasText("2.1.1. Linux");
        assertThat(entry("Linux")).isVisible();
        assertThat(toggle("Guide")).hasAttribute("aria-expanded", "true");
        assertThat(toggle("Group")).hasAttribute("aria-expanded", "false");
        assertThat(entry("Member")).isHidden();
    }

    @Test
    void theHomePageMarksTheFirstChapterAndNotALinkToIt() {
        read("index.html");

        assertThat(sidebar().locator("[aria-current=page]")).hasText("1. Intro");
    }

    @Test
    void aTitleKeepsTheSpaceBetweenTwoStyledWords() {
        book.file("src/styled.md", "# Styled").summary("- [`impl` *Trait*](styled.md)");
        read("styled.html");
        assertThat(sidebar().locator("a")).containsText("impl Trait", new ContainsTextOptions().setUseInnerText(true));
    }

    @Test
    void theFoldSettingOpensLevels() {
        book.settings("[output.html.fold]\nenable = true\nlevel = 1\n");
        read("intro.html");

        assertThat(entry("Setup")).isVisible();
        assertThat(entry("Linux")).isHidden();
    }

    @Test
    void aChevronFoldsByKeyboardWithoutLeavingThePage() {
        read("intro.html");
        entry("Guide").focus();

        page.keyboard().press("Tab");
        assertThat(toggle("Guide")).isFocused();
        page.keyboard().press("Enter");
        assertThat(entry("Setup")).isVisible();
        page.keyboard().press("Space");
        assertThat(entry("Setup")).isHidden();
        assertThat(page).hasURL(exported("intro.html"));
    }

    @Test
    void aDraftsLabelFoldsAndTheChoiceSurvivesNavigation() {
        readFromHost("intro.html");

        sidebar().getByText("Group").click();
        follow("Guide");

        assertThat(entry("Member")).isVisible();
        assertThat(entry("Setup")).isVisible();
    }

    @Test
    void aClosedSectionOpensWhenTheReaderComesToAPageInIt() {
        readFromHost("guide/index.html");
        toggle("Guide").click();
        toggle("Guide").click();

        page.locator("a[rel=next]").click();

        assertThat(entry("Setup")).hasAttribute("aria-current", "page");
        assertThat(entry("Setup")).isVisible();
    }

    @Test
    void theCurrentPageIsScrolledIntoViewAndTheScrollSurvivesNavigation() {
        addChapters();
        readFromHost("c40.html");
        assertThat(entry("c40")).isInViewport();

        int top = number(SCROLL + " -= 70");
        follow("c36");
        assertThat(number(SCROLL)).isEqualTo(top);

        page.locator("a[rel=next]").click();
        assertThat(entry("c37")).hasAttribute("aria-current", "page");
        assertThat(number(SCROLL)).isEqualTo(top);
    }

    @Test
    void booksOnOneOriginKeepTheirFoldsApart() {
        book.build("--dest-dir", "book-two").succeeded();
        read("intro.html");
        toggle("Group").click();

        page.navigate(book.path("book-two/intro.html").toUri().toString());

        assertThat(toggle("Group")).hasAttribute("aria-expanded", "false");
    }

    @Test
    void itWorksWhenStorageIsBlocked() {
        page.addInitScript("""
                for (const name of ['localStorage', 'sessionStorage'])
                  Object.defineProperty(window, name, { get() { throw new Error('blocked'); } });
                """);
        read("intro.html");

        toggle("Group").click();
        follow("Member");
        page.locator(".sidebar-button").click();

        assertThat(sidebar()).isHidden();
    }

    @Test
    void aHiddenSidebarStaysHidden() {
        readFromHost("intro.html");

        page.locator(".sidebar-button").click();
        page.locator("a[rel=next]").click();

        assertThat(chapter()).containsText("guide/README");
        assertThat(sidebar()).isHidden();
        assertThat(page.locator(".sidebar-button")).hasAttribute("aria-expanded", "false");
    }

    @Test
    void onAPhoneItIsADrawer() {
        page.setViewportSize(375, 700);
        read("intro.html");
        Locator button = page.locator(".sidebar-button");
        assertThat(sidebar()).isHidden();

        button.click();
        assertThat(entry("Guide")).isInViewport();
        page.keyboard().press("Escape");
        assertThat(sidebar()).isHidden();

        button.click();
        page.mouse().click(365, 400);
        assertThat(sidebar()).isHidden();

        button.click();
        follow("Guide");
        assertThat(sidebar()).isHidden();
    }

    @Test
    void withoutJavaScriptItsLinksStillLeadToChapters() {
        book.build().succeeded();
        Browser.NewContextOptions options = new Browser.NewContextOptions().setJavaScriptEnabled(false);
        try (BrowserContext plain = page.context().browser().newContext(options)) {
            Page tab = plain.newPage();
            tab.navigate(exported("guide/setup.html"));

            tab.frameLocator("nav iframe").getByText("Member").click();

            assertThat(tab.locator("h1")).hasText("Chapter member");
        }
    }

    @Test
    void aChangeToTheContentsKeepsTheReadersFoldsScrollAndFocus() {
        addChapters();
        preview("intro.html");
        toggle("Group").click();
        int top = number(SCROLL + " = 90");

        edit("src/SUMMARY.md", "[c50]", "[Renamed]");

        assertThat(entry("Renamed")).hasCount(1);
        assertThat(entry("Member")).isVisible();
        assertThat(toggle("Group")).isFocused();
        assertThat(entry("Intro")).hasAttribute("aria-current", "page");
        assertThat(number(SCROLL)).isEqualTo(top);

        assertThat(entry("Setup")).isHidden();
        book.settings("[output.html.fold]\nlevel = 1\n");
        assertThat(entry("Setup")).isVisible();
        assertNotReloaded();
    }
}
