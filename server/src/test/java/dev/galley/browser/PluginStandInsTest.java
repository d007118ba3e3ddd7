package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import org.junit.jupiter.api.Test;

/** A book that was written for mdBook's plugins, with some of their files and without others. */
class PluginStandInsTest extends BrowserTestBase {
    @Test
    void theBooksStylesAndScriptsApplyAndThePluginsFilesDoNoHarm() {
        book.settings("""
                        [output.html]
                        sidebar-header-nav = false
                        additional-css = ["mdbook-admonish.css", "own.css", "theme/tabs.css", "theme/pagetoc.css"]
                        additional-js = ["own.js", "theme/tabs.js", "theme/pagetoc.js"]
                        [preprocessor.admonish]
                        [preprocessor.tabs]
                        [preprocessor.pagetoc]
                        """)
                .file("own.css", """
                        .admonition { padding: 3px } .admonish-tip { border-color: rgb(1, 2, 3) }
                        .admonition[open] {
                          --wide: calc(100vw - var(--sidebar-width) - 2 * var(--page-padding));
                          width: var(--wide);
                          margin-left: calc((100% - var(--wide)) / 2);
                        }
                        """)
                .file("own.js", """
                        const box = document.querySelector("details.admonish-tip");
                        box.addEventListener("toggle", () => box.append(box.querySelector("template").content));
                        """)
                .file("theme/pagetoc.js", "document.querySelector('#content > main').append('Second outline');")
                .chapter("a.md", """
                        # Title
                        ## One
                        ```admonish tip collapsible=true
                        <template><b>Loaded</b></template>
                        ```
                        ## Two
                        {{#tabs}}
                        {{#tab name="A"}}
                        First
                        {{#endtab}}
                        {{#tab name="B"}}
                        <div class = "wide mermaid">
                        graph LR
                        A[up<br/>down] --> B
                        </div>

                        {{#endtab}}
                        {{#endtabs}}
                        """);
        assertThat(book.build("--no-run", "--strict").succeeded().problems())
                .hasSize(3)
                .allMatch(problem -> problem.contains("note: cannot read the"));
        page.setViewportSize(1300, 800);
        page.navigate(exported("a.html"));
        Locator callout = page.locator("#admonition-tip");

        callout.locator("summary").click();
        assertThat(callout.getByText("Loaded")).isVisible();
        assertThat(callout).hasCSS("border-top-color", "rgb(1, 2, 3)");
        assertThat(callout).hasCSS("padding", "3px");
        assertThat(callout.boundingBox().x)
                .isGreaterThan(page.locator(".sidebar").boundingBox().width);
        assertThat(page.locator("#galley-outline a")).hasText(new String[] {"One", "Two"});

        named(AriaRole.TAB, "B").click();
        assertThat(page.getByText("First")).isHidden();
        assertThat(page.locator(".mermaid > svg br")).hasCount(1);
    }
}
