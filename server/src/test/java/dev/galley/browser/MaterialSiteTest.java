package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import org.junit.jupiter.api.Test;

/** A site whose pages, stylesheets and scripts were written for Material for MkDocs. */
class MaterialSiteTest extends BrowserTestBase {
    private void serve(String settings, String markdown) {
        book.file("mkdocs.yml", "site_name: Tides\n" + settings).file("docs/index.md", markdown);
        served = book.serve("mkdocs.yml");
        preview("");
    }

    @Test
    void theSitesStylesAndScriptsFindWhatMaterialGivesThem() {
        book.file("docs/a.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>")
                .file("docs/extra.css", """
                        .md-typeset em { font-size: 0.7rem; }
                        [data-md-color-scheme="slate"] { --md-primary-fg-color: #102030; }
                        """)
                .file("docs/extra.js", """
                        document$.subscribe(({ body }) => (body.dataset.seen = body.querySelector("em").textContent));
                        """);
        serve("""
                theme: {name: material, palette: [{primary: teal}, {scheme: slate, primary: custom}]}
                extra_css: [extra.css]
                extra_javascript: [extra.js]
                """, "# Home\n\n*ebb* ![day](a.svg#only-light) ![night](a.svg#only-dark)\n");
        assertThat(page.locator(".top-bar")).hasCSS("background-color", "rgb(0, 148, 133)");
        assertThat(page.locator("nav [aria-current=page]")).hasText("Home");
        assertThat(page.locator("em")).hasCSS("font-size", "14px");
        assertThat(page.locator("body")).hasCSS("font-size", "16px");
        assertThat(page.locator("body")).hasAttribute("data-seen", "ebb");
        assertThat(page.locator("main img:visible")).hasAttribute("alt", "day");

        chooseScheme("Navy");
        assertThat(page.locator(".top-bar")).hasCSS("background-color", "rgb(16, 32, 48)");
        assertThat(page.locator("main img:visible")).hasAttribute("alt", "night");

        edit("docs/extra.css", "#102030", "#302010");
        edit("docs/index.md", "ebb", "flood");
        assertThat(page.locator(".top-bar")).hasCSS("background-color", "rgb(48, 32, 16)");
        assertThat(page.locator("body")).hasAttribute("data-seen", "flood");
        assertNotReloaded();
    }

    @Test
    void tabsAreLinkedByLabelAndOpenedByALink() {
        serve("""
                theme: {name: material, features: [content.tabs.link]}
                markdown_extensions: [pymdownx.tabbed]
                """, """
                [deep](#__tabbed_4_2)

                === "Java"
                    java
                === "Kotlin"
                    kotlin

                ===! "Maven"
                    maven
                === "Gradle"
                    gradle

                ===! "Linux"
                    linux
                ===+ "Kotlin"
                    === "One"
                        one
                    === "Two"
                        two
                === "Java"
                    again
                """);
        var shown = page.locator("main > .tabs > .tab:not([hidden]) > :last-child");
        assertThat(shown).containsText(new String[] {"java", "maven", "one"});

        named(AriaRole.TAB, "Java").first().click();
        named(AriaRole.TAB, "Gradle").click();
        assertThat(shown).hasText(new String[] {"java", "gradle", "again"});
        preview("");
        assertThat(shown).hasText(new String[] {"java", "gradle", "again"});

        named(AriaRole.LINK, "deep").click();
        assertThat(chapter().locator("p:text-is('two')")).isVisible();
    }
}
