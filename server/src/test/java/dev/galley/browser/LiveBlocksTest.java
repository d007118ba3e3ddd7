package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class LiveBlocksTest extends BrowserTestBase {
    private static final Path SAMPLE = Path.of(System.getProperty("galley.checkout"), "sample");

    @Test
    void theSamplesPlayersPlayFromTheDiskAndThroughAnEditToTheirCaptions() throws IOException {
        book.chapter("a.md", Files.readString(SAMPLE.resolve("src/media.md")));
        for (String file : List.of("flow.svg", "setting.mp4", "bell.wav")) {
            book.file("src/" + file, Files.readAllBytes(SAMPLE.resolve("src/" + file)));
        }
        read("a.html");
        playBoth();
        preview("a.html");
        playBoth();

        edit("src/a.md", "Setting a line", "A new line");
        edit("src/a.md", "The bell at", "A chime at");

        assertThat(page.locator("figcaption")).containsText(new String[] {"A new line", "A chime at"});
        assertThat(page.locator("video")).hasJSProperty("paused", false);
        assertThat(page.locator("audio")).hasJSProperty("paused", false);
        assertNotReloaded();
    }

    /** Clicks first, because a browser plays sound only after a user's gesture. */
    private void playBoth() {
        page.locator("main h1").click();
        page.evaluate("""
                Promise.all([...document.querySelectorAll("video, audio")]
                    .map((player) => Object.assign(player, { loop: true }).play()))""");
        page.waitForFunction("['video', 'audio'].every((tag) => document.querySelector(tag).currentTime > 0)");
    }

    @Test
    void anInlineContentsFollowsTheHeadingsAndItsDepth() {
        book.chapter(
                "a.md", "# A\n\n{{#toc depth=1}}\n\n## One\n\n### Deep\n\n" + numbered(40, "Line %d\n") + "## Two");
        preview("a.html");
        Locator links = chapter().locator(".toc a");
        assertThat(links).hasText(new String[] {"One", "Two"});

        edit("src/a.md", "## Two", "## Last");
        assertThat(links).hasText(new String[] {"One", "Last"});
        edit("src/a.md", "{{#toc depth=1}}", "<!-- toc -->");
        assertThat(links).hasText(new String[] {"One", "Deep", "Last"});

        links.last().click();
        assertThat(page.locator("#last")).isInViewport();
        assertNotReloaded();
    }

    @Test
    void aBooksOwnContainerFollowsItsOptionsAndItsTemplate() {
        String template = "templates/blocks/card.html";
        book.chapter("a.md", "::: card Title kind=noun\n::: note\nText\n:::\n:::\n")
                .file(template, "<div class='card'><b th:text='${block.options.kind}'></b>[(${block.content})]</div>");
        preview("a.html");
        assertThat(page.locator(".card > b")).hasText("noun");

        edit("src/a.md", "kind=noun", "kind=\"<i>verb</i>\"");
        assertThat(page.locator(".card > b")).hasText("<i>verb</i>");
        edit(template, "'card'", "'tile'");
        assertThat(page.locator(".tile")).containsText("Text");
        assertNotReloaded();
    }

    @Test
    void mdBooksExtensionsFollowEditsAndTheirSwitches() {
        book.chapter("a.md", "# A");
        preview("a.html");

        edit("src/a.md", "# A", "# A {#b}\n\nTerm\n: \"it\"\n\n> [!TIP]\n> <i class=\"fas fa-print\"></i> Print");
        assertThat(page.locator("h1#b")).isVisible();
        assertThat(chapter().locator("dd")).hasText("“it”");
        assertThat(chapter().locator("p svg").last()).isVisible();
        assertThat(chapter()).not().containsText("[!TIP]");

        book.settings("[output.html]\nsmart-punctuation = false\ndefinition-lists = false\nadmonitions = false");
        assertThat(chapter()).containsText("Term : \"it\" [!TIP]");
        assertNotReloaded();
    }
}
