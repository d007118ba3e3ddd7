package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Stylesheets, images, settings and templates change under an open page. */
class LiveAssetsTest extends BrowserTestBase {
    static String image(int width) {
        return "<svg xmlns='http://www.w3.org/2000/svg' width='" + width + "' height='5'/>";
    }

    @Test
    void anExtraStylesheetIsSwappedWithNoUnstyledMoment() {
        book.settings("[output.html]\nadditional-css = ['own.css']\n")
                .file("own.css", "h1 { color: rgb(1, 1, 1); }")
                .chapter("a.md", "# Title");
        preview("a.html");
        page.evaluate("""
                window.colours = new Set();
                (function look() {
                  colours.add(getComputedStyle(document.querySelector('h1')).color);
                  requestAnimationFrame(look);
                })();
                """);

        edit("own.css", "1, 1, 1", "2, 2, 2");

        page.waitForFunction("colours.has('rgb(2, 2, 2)')");
        assertThat(page.evaluate("[...colours]")).isEqualTo(List.of("rgb(1, 1, 1)", "rgb(2, 2, 2)"));
        assertThat(page.locator("link[href*='own.css']")).hasCount(1);
    }

    @Test
    void aChaptersStylesheetAndItsImportsAreSwapped() {
        book.file("src/own.css", "@import 'more.css'; h1 { color: rgb(1, 1, 1); }")
                .file("src/more.css", "h1 { margin-left: 1px; }")
                .chapter("a.md", "# Title\n\n<link rel=\"stylesheet\" href=\"own.css\">\n");
        preview("a.html");

        edit("src/more.css", "1px", "2px");
        assertThat(page.locator("h1")).hasCSS("margin-left", "2px");
        edit("src/own.css", "1, 1, 1", "2, 2, 2");
        assertThat(page.locator("h1")).hasCSS("color", "rgb(2, 2, 2)");
        assertThat(page.locator("h1")).hasCSS("margin-left", "2px");
        assertNotReloaded();
    }

    @Test
    void anImageIsSwappedAndALaterUseOfItIsFreshToo() {
        book.file("src/sub/a b.svg", image(10)).chapter("sub/a.md", "![One](<a b.svg>)\n");
        preview("sub/a.html");

        book.file("src/sub/a b.svg", image(20));
        assertThat(page.getByAltText("One")).hasJSProperty("naturalWidth", 20);

        edit("src/sub/a.md", "\n", "\n\n![Two](<a b.svg>)\n");
        assertThat(page.getByAltText("Two")).hasJSProperty("naturalWidth", 20);
        assertNotReloaded();
    }

    @Test
    void aChangedOrRemovedScriptGivesAFreshDocument() {
        book.settings("[output.html]\nadditional-js = ['own.js']\n")
                .file("own.js", "const word = ' one'; document.querySelector('h1').append(word);")
                .chapter("a.md", "# Title");
        preview("a.html");

        edit("own.js", "one", "two");

        assertThat(page.locator("h1")).hasText("Title two");
        awaitConnection("Live");

        book.settings("");
        assertThat(page.locator("h1")).hasText("Title");
        awaitConnection("Live");
    }

    @Test
    void settingsAndTemplatesTakeEffect() {
        book.settings("[book]\ntitle = 'Old'\n").chapter("a.md", "# Title");
        preview("a.html");

        book.settings("[book]\ntitle = '<b>New</b>'\nlanguage = 'cy'\n");
        assertThat(page.locator(".book-title")).hasText("<b>New</b>");
        assertThat(page).hasTitle(Pattern.compile("<b>New</b>"));
        assertThat(page.locator("html")).hasAttribute("lang", "cy");

        book.file("templates/footer.html", "<footer th:text=\"|End of ${page.name}|\"></footer>");
        assertThat(page.locator("footer")).hasText("End of a");

        book.chapter("b.md", "# Next");
        assertThat(page.locator("a[rel=next]")).hasText("Next b");
        assertThat(page.locator("iframe")).hasCount(0);
        assertNotReloaded();
    }

    @Test
    void theSidebarAndToolbarOutliveAWholeNewPageTemplate() {
        book.chapter("a.md", "# Title");
        preview("a.html");

        book.file("templates/page.html", """
                <!DOCTYPE html>
                <html><body><article><nav aria-label="Table of contents"></nav>
                <main th:utext="${page.content}"></main></article></body></html>
                """);

        assertThat(page.locator("article [aria-current=page]")).hasText("1. a");
        awaitConnection("Live");
        assertNotReloaded();
    }

    @Test
    void aStylesheetThatFailedToLoadHoldsUpNoOther() {
        book.file("src/own.css", "h1 { color: rgb(1, 1, 1); }")
                .chapter("a.md", "# Title\n\n<link rel=stylesheet href=gone.css><link rel=stylesheet href=own.css>");
        preview("a.html");

        edit("src/own.css", "1, 1, 1", "2, 2, 2");

        assertThat(page.locator("h1")).hasCSS("color", "rgb(2, 2, 2)");
    }

    @Test
    void anImageInAChaptersOwnStylesIsSwapped() {
        book.file("src/dot.svg", image(10)).chapter("a.md", """
                <style>#one { content: url(dot.svg) }</style>

                <img id=one> <img id=two style="content: url(dot.svg)">
                """);
        preview("a.html");

        book.file("src/dot.svg", image(20));

        assertThat(page.locator("#one")).hasJSProperty("offsetWidth", 20);
        assertThat(page.locator("#two")).hasJSProperty("offsetWidth", 20);
    }

    @Test
    void theThemesScriptsDoNotRunTwiceWhenTheyComeBack() {
        book.chapter("a.md", "# Title");
        preview("a.html");
        book.file("templates/page.html", "<html><body><main th:utext='${page.content}'></main></body></html>");
        assertThat(sidebar()).hasCount(0);

        book.delete("templates");
        assertThat(entry("a").first()).isVisible();
        page.evaluate("Promise.all([...document.scripts].filter(s => s.src).map(s => fetch(s.src)))");
        edit("src/a.md", "Title", "Later");

        assertThat(chapter()).hasText("Later");
        assertThat(sidebar().locator("ol")).hasCount(1);
    }
}
