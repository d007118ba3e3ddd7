package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Media;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A book's own colours, grammars and scripts, as written for mdBook. */
class OwnThemeTest extends BrowserTestBase {
    private static final String PLUM = "rgb(64, 32, 64)";
    private static final String CREAM = "rgb(255, 250, 230)";
    private static final String LIGHT_KEYWORD = "rgb(162, 40, 143)";
    private static final String DARK_KEYWORD = "rgb(212, 165, 221)";

    private void assertColours(String background, String colourScheme, String keyword) {
        assertThat(page.locator("body")).hasCSS("background-color", background);
        assertThat(page.locator("html")).hasCSS("color-scheme", colourScheme);
        assertThat(page.locator(".hljs-keyword")).hasCSS("color", keyword);
    }

    @Test
    void galleysColoursFollowTheBooksSchemesAndVariables() {
        book.settings("[output.html]\ndefault-theme = 'plum'\npreferred-dark-theme = '<i>'\n")
                .summary("# Summary\n\n# Part\n\n- [A](a.md)\n")
                .file("src/a.md", "# One\n\n```rust\nfn\n```\n")
                .file("theme/css/variables.css", """
                        :root { --menu-bar-height: 200px; --content-max-width: 600px; }
                        .light, html:not(.js) { --bg: #010203; --fg: #eee; --color-scheme: light; }
                        .plum { --bg: #402040; --fg: #ffeeff; --sidebar-bg: #fff; --sidebar-fg: #010101; }
                        .navy { --bg: #fffae6; --fg: #111; --color-scheme: dark; }
                        """);
        preview("a.html");
        assertColours(PLUM, "dark", DARK_KEYWORD);
        assertThat(page.locator("h1")).hasCSS("color", "rgb(255, 238, 255)");
        assertThat(sidebar().locator(".part")).hasCSS("color", "rgb(1, 1, 1)");
        assertThat(page.locator(".top-bar")).hasCSS("height", "52px");
        assertThat(chapter()).hasCSS("max-width", "600px");

        chooseScheme("Navy");
        assertColours(CREAM, "light", LIGHT_KEYWORD);
        chooseScheme("<i>");
        assertColours("rgb(23, 23, 24)", "dark", DARK_KEYWORD);
        chooseScheme("Plum");
        preferDark();
        preview("a.html");
        assertColours(PLUM, "dark", DARK_KEYWORD);
        switchTo(Media.PRINT);
        assertColours("rgb(255, 255, 255)", "light", LIGHT_KEYWORD);
        switchTo(Media.SCREEN);

        edit("theme/css/variables.css", "#402040", "#fffae6");
        assertColours(CREAM, "light", LIGHT_KEYWORD);
        book.settings("");
        assertThat(page.locator("html")).hasClass(Pattern.compile("^(?!.*plum).*navy"));
        assertThat(page.locator(".scheme-menu > button")).hasCount(6);
        assertNotReloaded();

        turnOffJavaScript();
        page.navigate(served.url("a.html"));
        assertThat(page.locator("body")).hasCSS("background-color", "rgb(1, 2, 3)");
        preferDark();
        assertThat(page.locator("body")).hasCSS("background-color", CREAM);
    }

    @Test
    void theBooksGrammarsWorkAndItsFailingScriptsStopNothingOfGalleys() {
        book.settings("[output.html]\nadditional-js = ['own.js']\n[galley]\nmath = true\n")
                .file("theme/head.hbs", """
                        <script>
                        const edition = 'first';
                        document.head.append(Object.assign(document.createElement('meta'), { name: edition }));
                        document.querySelector('.menu-title').remove();
                        </script>
                        """)
                .file(
                        "theme/header.hbs",
                        "<p class=content>Draft</p><script>document.body.dataset.seen = default_theme</script>")
                // A highlighter with the interface of version 10, which knows only the word "frob".
                .file("theme/highlight.js", """
                        var hljs = (known => ({
                          versionString: '10.1.1',
                          registerLanguage: (name, define) => known.set(name, define()),
                          getLanguage: name => known.get(name),
                          highlight: (name, code) => ({
                            value: code.replaceAll(known.get(name).keywords.trim(), '<span class="hljs-keyword">$&</span>')
                          }),
                          highlightBlock: block => block.remove(),
                        }))(new Map());
                        hljs.registerLanguage('own', () => ({ keywords: 'frob' }));
                        hljs.registerLanguage('faulty', () => ({}));
                        document.querySelectorAll('pre code').forEach(hljs.highlightBlock);
                        missing();
                        """)
                .file("own.js", """
                        hljs.registerLanguage('later', () => ({ keywords: 'twiddle' }));
                        hljs.registerLanguage('rust', () => ({}));
                        hljs.getLanguage = hljs.highlight = null;
                        hljs = { getLanguage: () => missing() };
                        missing();
                        """)
                .chapter("a.md", """
                        $x$ aardvark

                        ```faulty
                        a
                        ```
                        ```own linenos
                        frob
                        it
                        ```
                        ```later
                        twiddle
                        ```
                        ```rust
                        # hidden
                        fn
                        ```
                        """);
        // The base class fails a test whose own tab has a script error.
        page = page.context().newPage();
        List<String> errors = new ArrayList<>();
        page.onPageError(errors::add);
        preview("a.html");

        Locator keywords = page.locator(".hljs-keyword");
        assertThat(keywords).hasText(new String[] {"frob", "twiddle", "fn"});
        assertThat(page.locator(".linenos .line")).hasCount(2);
        assertThat(page.locator(".boring")).isHidden();
        assertThat(page.locator(".katex")).hasCount(1);
        assertThat(entry("a")).isVisible();
        assertThat(page.locator("body")).hasAttribute("data-seen", "light");
        assertThat(page.locator(".theme-header p")).hasCSS("margin-left", "0px");
        assertThat(errors).hasSize(3);

        edit("src/a.md", "it\n", "frob\n");
        assertThat(keywords).hasText(new String[] {"frob", "frob", "twiddle", "fn"});
        edit("theme/header.hbs", "Draft", "{{chapter_title}} is final");
        assertThat(page.locator(".theme-header p")).hasText("a is final");
        assertNotReloaded();

        button("Search").click();
        page.keyboard().type("aardvark");
        assertThat(page.getByRole(AriaRole.DIALOG).locator("mark")).hasText("aardvark");

        assertThat(page.locator("meta[name=first]")).hasCount(1);
        edit("theme/head.hbs", "first", "second");
        assertThat(page.locator("meta[name=second]")).hasCount(1);
        awaitConnection("Live");
    }
}
