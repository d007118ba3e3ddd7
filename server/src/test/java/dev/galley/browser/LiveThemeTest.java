package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A feature that a save or a setting adds to an open page works as it does on a freshly loaded page. */
class LiveThemeTest extends BrowserTestBase {
    private static final Path SAMPLE = Path.of(System.getProperty("galley.checkout"), "sample");

    private Locator dialog() {
        return page.getByRole(AriaRole.DIALOG);
    }

    @Test
    void blocksThatOneSaveAddsAndTheNextChangesStillWork() throws IOException {
        book.settings("[output.html]\nmathjax-support = true\nadditional-js = ['sample.js']\n")
                .file("sample.js", Files.readString(SAMPLE.resolve("sample.js")))
                .file("src/p.svg", LiveAssetsTest.image(80))
                .file("x.rs", "fn outer() {\n    old();\n}\n")
                .chapter("a.md", "# A");
        page.setViewportSize(1280, 600);
        preview("a.html");

        book.file("src/a.md", """
                # A

                ## First \\\\(\\def\\v{old}\\\\)

                Just <b class="word-count">some</b> words

                ::: tabs
                ::: tab Plain
                :::
                ::: tab Size old
                ::: details More
                ::: tip
                The old tip <i class="fas fa-print"></i> <i class="right">floats</i>
                :::
                :::
                :::
                :::

                ![Picture](p.svg "The old caption")

                ## Last \\\\(\\v\\\\)

                ```file=../x.rs:2 hl=2
                ```

                ```rust,ignore
                {{#rustdoc_include ../x.rs:2}}
                ```

                {{#playground ../x.rs}}
                """);
        Locator outline = named(AriaRole.NAVIGATION, "On this page");
        assertThat(outline.locator("mjx-assistive-mml").last()).hasText("old");
        page.getByRole(AriaRole.TAB).last().click();
        page.getByText("More").click();
        chapter().getByAltText("Picture").click();

        edit("src/a.md", "old", "new");
        assertThat(page.getByText("The new tip")).isVisible();
        assertThat(page.locator("[role=tab]")).hasText(new String[] {"Plain", "Size new"});
        assertThat(outline.locator("mjx-assistive-mml").last()).hasText("new");
        assertThat(dialog()).hasText("The new caption");
        book.file("src/p.svg", LiveAssetsTest.image(40));
        assertThat(dialog().locator("img")).hasCSS("--natural", "40px");
        page.keyboard().press("Escape");
        assertThat(page.locator(".blockquote-tag-tip p svg").last()).isVisible();
        assertThat(page.getByText("floats")).hasCSS("float", "right");

        outline.locator("a").last().press("Enter");
        assertThat(outline.locator("[aria-current]")).containsText("Last");
        outline.locator("a").last().focus();
        edit("src/a.md", "Just", "Now a few");
        assertThat(page.locator(".word-count")).hasText("5");
        assertThat(outline.locator("a").last()).isFocused();

        named(AriaRole.TAB, "Size new").press("ArrowLeft");
        assertThat(page.getByText("The new tip")).isHidden();

        edit("x.rs", "old", "fresh");
        assertThat(chapter().locator("pre")).containsText(new String[] {"fresh", "fresh", "fresh"});
        assertThat(page.locator(".hl")).hasText("fresh();");
        assertThat(chapter()).containsText("x.rs");
        page.evaluate("() => { navigator.clipboard.writeText = async text => { window.copied = text; }; }");
        button("Show hidden lines").click();
        button("Copy to clipboard").nth(1).click();
        assertThat(page.evaluate("window.copied")).isEqualTo("fn outer() {\n    fresh();\n}");
        assertNotReloaded();
    }

    @Test
    void whatSurroundsAChapterComesAndGoesWithItsSettings() {
        book.settings("[output.html]\nprint.enable = false\n").chapter("a.md", "# A\n\n```\ncode\n```\n");
        preview("a.html");
        page.keyboard().press("/");
        assertThat(dialog()).isVisible();

        book.settings("""
                [book]
                text-direction = "rtl"
                description = "Described"
                [galley]
                linenos = true
                view-source = false
                [output.html]
                search.enable = false
                no-section-label = true
                site-url = "https://example.com/"
                git-repository-url = "https://example.com/r"
                edit-url-template = "https://example.com/r/{path}"
                redirect."/a.html#moved" = "#a"
                """).file("theme/favicon.svg", LiveAssetsTest.image(5));
        assertThat(page.locator("link[rel=icon]")).hasAttribute("href", Pattern.compile("favicon.svg"));
        assertThat(page.locator("[property='og:description']")).hasAttribute("content", "Described");
        assertThat(page.locator("link[rel=canonical]")).hasAttribute("href", Pattern.compile("^https://example.com/"));
        assertThat(served.get("sitemap.xml").text()).contains("https://example.com/");
        assertThat(page.locator("[data-line='1']")).hasText("code");
        assertThat(dialog()).hasCount(0);
        page.keyboard().press("/");
        assertThat(dialog().or(button("Search")).or(button("View source"))).hasCount(0);
        assertThat(entry("a")).hasText("a");
        assertThat(named(AriaRole.LINK, "Git repository").locator("svg")).isVisible();
        assertThat(named(AriaRole.LINK, "Suggest an edit")).hasAttribute("href", "https://example.com/r/src/a.md");
        page.evaluate("location.hash = 'moved'");
        assertThat(page).hasURL(served.url("a.html#a"));

        edit("book.toml", "false", "true");
        book.file("templates/head.html", "<meta name='own'>")
                .file("templates/header.html", "<b id='own'>Header</b>")
                .file(
                        "templates/blocks/code.html",
                        "<div class='own'><pre><code th:utext='${block.content}'/></pre></div>")
                .chapter("b.md", "# B");
        assertThat(page.locator("meta[name=own], header #own, .own .clip-button"))
                .hasCount(3);
        button("View source").click();
        assertThat(dialog()).containsText("# A");
        button("Close").click();
        button("Search").click();
        dialog().locator("input").fill("code");
        assertThat(dialog().locator("mark")).hasText("code");
        button("Close").click();
        assertThat(page.locator("a[rel=next]")).isVisible();
        assertNotReloaded();

        page.keyboard().press("ArrowLeft");
        page.waitForURL(served.url("b.html"));
        named(AriaRole.LINK, "Print this book").click();
        page.waitForURL(served.url("print.html"));
        awaitConnection("Live");
        page.evaluate("window.sameDocument = true");
        edit("src/b.md", "# B", "# Printed");
        assertThat(page.locator("h1")).hasText(new String[] {"A", "Printed"});
        assertNotReloaded();
    }
}
