package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A save changes the open page in place. */
class LiveUpdateTest extends BrowserTestBase {
    private static final String MARKED = "[data-galley-changed]";

    private void previewChapter(String markdown) {
        book.chapter("a.md", markdown);
        preview("a.html");
    }

    private void save(String from, String to, String expected) {
        edit("src/a.md", from, to);
        assertThat(chapter()).containsText(expected);
        assertNotReloaded();
    }

    private void select(String text) {
        assertThat(page.evaluate("text => window.find(text)", text)).isEqualTo(true);
    }

    private Object selection() {
        return page.evaluate("getSelection().toString()");
    }

    @Test
    void theScrollIsKeptAndOnlyTheChangedBlockIsMarkedForAMoment() {
        previewChapter(numbered(80, "Paragraph %d.\n"));
        page.evaluate("""
                window.marked = new Set();
                new MutationObserver(all => all.forEach(({ target }) => marked.add(target.textContent)))
                  .observe(document.body, { subtree: true, attributeFilter: ['data-galley-changed'] });
                scrollTo(0, 900);
                """);

        save("Paragraph 25.", "Paragraph 25, edited.", "edited");

        assertThat(number("scrollY")).isEqualTo(900);
        assertThat(page.evaluate("[...marked]")).isEqualTo(List.of("Paragraph 25, edited."));
        assertThat(page.locator(MARKED)).hasCount(0);
    }

    @Test
    void anOpenDetailsAndAFieldInItAreKeptThroughEditsInAndAroundIt() {
        previewChapter("""
                Top

                <details><summary>First</summary>

                Before <input>

                </details>
                """);
        page.getByText("First").click();
        chapter().locator("input").fill("typed");

        book.file(
                "src/a.md",
                book.read("src/a.md")
                        .replace("Before", "After")
                        .replace("Top", "<details><summary>New</summary></details>"));

        assertThat(page.getByText("After")).isVisible();
        assertThat(page.locator("details[open] summary")).hasText("First");
        assertThat(chapter().locator("input")).isFocused();
        assertThat(chapter().locator("input")).hasValue("typed");
    }

    @Test
    void theSelectionIsKeptThroughEditsToItsOwnBlock() {
        previewChapter("Start, chosen words, end.\n\n```rust\nlet picked = 1;\n```\n");

        select("chosen words");
        save("Start", "Beginning", "Beginning");
        assertThat(selection()).isEqualTo("chosen words");
        save("Beginning, chosen words, end", "*Now* chosen words, `finish`", "finish");
        assertThat(selection()).isEqualTo("chosen words");

        select("picked");
        save("let picked = 1", "const picked: u8 = 2", "u8");
        assertThat(selection()).isEqualTo("picked");
    }

    @Test
    void aVideoPlaysOnThroughEditsToItsOwnParagraph() {
        book.file("src/clip.wav", silence());
        previewChapter("Intro\n\nWatch <video src=\"clip.wav\" muted loop></video> now.\n");
        Locator video = page.locator("video");
        video.evaluate(
                "video => { video.onemptied = video.onpause = () => video.stopped = true; return video.play(); }");

        save("Intro\n\nWatch", "Other\n\nAdded\n\n*Do* watch", "Do watch");

        assertThat(video).hasJSProperty("paused", false);
        assertThat(video.evaluate("video => video.stopped")).isNull();
    }

    /** A second of 8-bit sound, which a video element plays without any codec. */
    private static byte[] silence() {
        int rate = 8000;
        ByteBuffer wav = ByteBuffer.allocate(44 + rate).order(ByteOrder.LITTLE_ENDIAN);
        wav.put("RIFF".getBytes(US_ASCII)).putInt(36 + rate);
        wav.put("WAVEfmt ".getBytes(US_ASCII)).putInt(16).putShort((short) 1).putShort((short) 1);
        wav.putInt(rate).putInt(rate).putShort((short) 1).putShort((short) 8);
        return wav.put("data".getBytes(US_ASCII)).putInt(rate).array();
    }

    @Test
    void codeIsHighlightedAgainAndANewLanguageIsLoaded() {
        previewChapter("No code yet.\n");
        Locator keywords = page.locator(".hljs-keyword");

        edit("src/a.md", "No code yet.", "```rust\nfn f() {}\n```");
        assertThat(keywords).hasText("fn");
        edit("src/a.md", "fn f", "struct S");
        assertThat(keywords).hasText("struct");
        edit("src/a.md", "rust\nstruct S", "python\ndef f");
        assertThat(keywords).hasText("def");
        edit("src/a.md", "python", "text");
        assertThat(keywords).hasCount(0);
        edit("src/a.md", "text\ndef f", "rust\nfn f");
        assertThat(keywords).hasText("fn");
        assertNotReloaded();
    }

    @Test
    void whatABooksScriptDidIsKept() {
        book.settings("[output.html]\nadditional-js = ['own.js']\n").file("own.js", """
                for (const quote of document.querySelectorAll('blockquote')) {
                  const frame = document.createElement('section');
                  quote.replaceWith(frame);
                  frame.append(quote);
                  quote.classList.add('seen');
                }
                document.querySelector('main').prepend(document.createElement('aside'));
                """);
        previewChapter("> Quoted\n\nText\n");

        save("Quoted", "Cited\n\nInserted", "Inserted");
        assertThat(page.locator("main > aside + section > blockquote.seen")).hasText("Cited");
        assertThat(page.locator("main > p")).hasText(new String[] {"Inserted", "Text"});

        edit("src/a.md", "> Cited\n\n", "");
        assertThat(page.locator("main section")).hasCount(0);
    }

    @Test
    void aBlockThatAScriptReplacedStillTakesEdits() {
        previewChapter("Old\n\nText\n");
        page.getByText("Old").evaluate("block => { block.outerHTML = '<figure>Drawn</figure>'; }");

        save("Old", "New", "New");

        assertThat(page.locator("main > *")).hasText(new String[] {"New", "Text"});
    }

    @Test
    void anInlineScriptRunsAgainOnlyWhenItChanges() {
        book.chapter("a.md", "<div id=\"out\"></div>\n\n<script>out.append('one')</script>\n\nText\n");
        page.waitForRequestFinished(
                new Page.WaitForRequestFinishedOptions()
                        .setPredicate(request -> request.resourceType().equals("fetch")),
                () -> preview("a.html"));

        save("Text", "Words", "Words");
        assertThat(page.locator("#out")).hasText("one");

        edit("src/a.md", "'one'", "'two'");
        assertThat(page.locator("#out")).hasText("onetwo");
    }

    @Test
    void afterAnyEditsTheTabEqualsAFreshLoad() {
        List<String> kinds = List.of(
                "Text %d",
                "Some *text* and `code` %d",
                "## Heading %d",
                "- item\n- item %d",
                "> quote %d",
                "```rust\nlet x = %d;\n```",
                "```\nlet x = %d;\n```",
                "<details class=\"c%d\">\n\ninside\n\n</details>");
        Random random = new Random(1);
        List<String> blocks = new ArrayList<>();
        previewChapter("");

        for (int round = 0; round < 25; round++) {
            for (int change = 0; change < 3; change++) {
                String block = kinds.get(random.nextInt(kinds.size())).formatted(random.nextInt(3));
                if (blocks.size() > 8) {
                    String removed = blocks.remove(random.nextInt(blocks.size()));
                    block = random.nextBoolean() ? removed : block;
                }
                blocks.add(random.nextInt(blocks.size() + 1), block);
            }
            book.file("src/a.md", String.join("\n\n", blocks) + "\n\nRound " + round + ".\n");
            page.waitForFunction("text => document.body.textContent.includes(text)", "Round " + round + ".");
        }

        Page fresh = page.context().newPage();
        fresh.navigate(served.url("a.html"));
        String markup = """
                main => main.innerHTML
                  .replace(/ data-galley-changed="\\w*"| ?hljs(?=")/g, '')
                  .replaceAll(' class=""', '')
                """;
        assertThat(chapter().evaluate(markup)).isEqualTo(fresh.locator("main").evaluate(markup));
        assertNotReloaded();
    }

    @Test
    void inAListOnlyTheChangedItemIsMarked() {
        previewChapter("- One\n- Two\n  - Three\n  - Four\n");
        page.evaluate("""
                window.marked = new Set();
                new MutationObserver(all => all.forEach(({ target }) => marked.add(target.textContent)))
                  .observe(document.body, { subtree: true, attributeFilter: ['data-galley-changed'] });
                """);

        save("Three", "Third", "Third");

        assertThat(page.evaluate("[...marked]")).isEqualTo(List.of("Third"));
    }
}
