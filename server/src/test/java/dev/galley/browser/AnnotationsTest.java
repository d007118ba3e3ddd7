package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import org.junit.jupiter.api.Test;

class AnnotationsTest extends BrowserTestBase {
    @Test
    void aMarkerInACommentOpensItsItemAndFollowsEdits() {
        book.file("mkdocs.yml", "site_name: Tides\ntheme: {name: material, features: [content.code.annotate]}\n")
                .file("docs/index.md", "```python\nf(2) # (1)!\n```\n\n1. ebb\n2. flood\n");
        served = book.serve("mkdocs.yml");
        preview("");
        var shown = page.locator("main li:visible");
        assertThat(shown).hasText(new String[] {"flood"});

        page.locator(".annotation-marker").press("Enter");
        assertThat(page.locator(":popover-open")).hasText("ebb");

        edit("docs/index.md", "(1)!", "(2)!");
        assertThat(shown).hasText(new String[] {"ebb"});
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(shown).hasText(new String[] {"ebb", "flood"});
        assertNotReloaded();
    }
}
