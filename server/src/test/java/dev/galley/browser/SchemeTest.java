package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Media;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SchemeTest extends BrowserTestBase {
    private static final String WHITE = "rgb(255, 255, 255)";
    private static final String RUST = "rgb(250, 245, 234)";
    private static final String NAVY = "rgb(20, 25, 38)";
    private static final String AYU = "rgb(13, 17, 22)";
    private static final String OWN_DEFAULTS = "[output.html]\ndefault-theme = 'rust'\npreferred-dark-theme = 'ayu'\n";

    @BeforeEach
    void writeBook() {
        book.chapter("a.md", "# One\n\nText\n").chapter("b.md", "# Two\n");
    }

    private Locator html() {
        return page.locator("html");
    }

    private void assertBackground(String colour) {
        assertThat(page.locator("body")).hasCSS("background-color", colour);
    }

    @Test
    void eachSchemeHasItsOwnColoursAndAutomaticFollowsTheSystem() {
        // The book is served, because on file URLs a busy Chromium can lose a private window's storage between two
        // pages.
        preview("a.html");
        Set<Object> backgrounds = new HashSet<>();
        for (String name : List.of("Light", "Rust", "Coal", "Navy", "Ayu")) {
            chooseScheme(name);
            assertThat(html()).containsClass(name.toLowerCase(Locale.ROOT));
            assertThat(html()).hasCSS("color-scheme", backgrounds.size() < 2 ? "light" : "dark");
            assertThat(backgrounds.add(page.evaluate("getComputedStyle(document.body).backgroundColor")))
                    .isTrue();
        }

        follow("b");
        assertBackground(AYU);
        chooseScheme("Automatic");
        assertBackground(WHITE);
        preferDark();
        assertBackground(NAVY);
    }

    @Test
    void theMenuWorksByKeyboard() {
        read("a.html");
        button("Change theme").press("Enter");
        assertThat(named(AriaRole.MENUITEMRADIO, "Automatic")).isFocused();
        assertThat(named(AriaRole.MENUITEMRADIO, "Automatic")).isChecked();

        page.keyboard().press("ArrowUp");
        page.keyboard().press("Enter");

        assertBackground(AYU);
        assertThat(page.getByRole(AriaRole.MENU)).isHidden();
        assertThat(button("Change theme")).isFocused();
    }

    @Test
    void theSchemeIsSetBeforeAnyScriptFileHasLoaded() {
        book.settings(OWN_DEFAULTS);
        served = book.serve();
        page.route("**/*.js", Route::abort);
        page.navigate(served.url("a.html"));
        assertBackground(RUST);

        page.evaluate("localStorage.setItem('mdbook-theme', 'navy')");
        page.reload();
        assertBackground(NAVY);

        page.evaluate("localStorage.setItem('mdbook-theme', 'no such')");
        preferDark();
        page.reload();
        assertBackground(AYU);
    }

    @Test
    void withoutJavaScriptTheBooksSchemesFollowTheSystem() {
        book.settings(OWN_DEFAULTS);
        turnOffJavaScript();
        read("a.html");
        assertBackground(RUST);
        assertThat(page.getByRole(AriaRole.BUTTON)).hasCount(0);

        preferDark();

        assertBackground(AYU);
        assertThat(page.frameLocator("nav iframe").locator("html")).hasCSS("color-scheme", "dark");
    }

    @Test
    void aChoiceOutlastsUpdatesAndANewDefaultAppliesAtOnce() {
        preview("a.html");
        chooseScheme("Navy");
        edit("src/a.md", "Text", "Edited");
        assertThat(chapter()).containsText("Edited");
        assertBackground(NAVY);

        chooseScheme("Automatic");
        book.settings(OWN_DEFAULTS);

        assertBackground(RUST);
        assertNotReloaded();
    }

    @Test
    void aBooksRulesForASchemeApplyOnScreenButPrintIsLight() {
        book.settings("[output.html]\nadditional-css = ['own.css']\n").file("own.css", ".coal { --bg: rgb(1, 2, 3); }");
        read("a.html");
        chooseScheme("Coal");
        assertBackground("rgb(1, 2, 3)");

        switchTo(Media.PRINT);
        assertBackground(WHITE);
        assertThat(html()).hasCSS("color-scheme", "light");

        switchTo(Media.SCREEN);
        assertBackground("rgb(1, 2, 3)");
    }

    @Test
    void aPageTemplateWithNoneOfTheButtonsStillWorks() {
        book.file("templates/page.html", """
                <!DOCTYPE html>
                <html th:data-url="${page.url}">
                <link th:each="href : ${page.styles}" rel="stylesheet" th:href="${href}">
                <script th:each="src : ${page.scripts}" defer th:src="${src}"></script>
                <body><main th:utext="${page.content}"></main></body>
                </html>
                """).file("src/a.md", "## One\n\n## Two\n\n```\ncode\n```\n");
        preferDark();
        preview("a.html");
        assertBackground(NAVY);

        edit("src/a.md", "Two", "Second");
        assertThat(chapter()).containsText("Second");
        assertThat(button("Copy to clipboard")).hasCount(1);

        turnOffJavaScript();
        preferDark();
        page.navigate(served.url("a.html"));
        assertBackground(NAVY);
    }
}
