package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CodeControlsTest extends BrowserTestBase {
    private static final String LISTING = """
            ```rust linenos hl=2
            # fn main() {
            /* one

            two */
            let a = "<b>";
            # }
            ```
            """;
    private static final String SHOWN = "/* one\n\ntwo */\nlet a = \"<b>\";";

    /** Presses a block's copy button, and pastes. */
    private String copied(int block) {
        Locator copy = page.locator(".clip-button").nth(block);
        copy.evaluate("button => delete button.dataset.feedback");
        copy.click();
        assertThat(copy).hasAttribute("data-feedback", "Copied");
        return pasted();
    }

    private String pasted() {
        page.evaluate("document.querySelector('main').after(document.createElement('textarea'))");
        Locator field = page.locator("main + textarea");
        field.press("ControlOrMeta+V");
        return field.inputValue();
    }

    @Test
    void whatIsCopiedIsTheCodeOnShowWithoutNumbersOrPrompts() {
        book.chapter("a.md", LISTING + "\n```console\n$ ls -l\n```\n");
        read("a.html");
        assertThat(page.locator("[data-line='4']").evaluate("line => getComputedStyle(line, '::before').content"))
                .isEqualTo("\"4\"");

        assertThat(copied(0)).isEqualTo(SHOWN);
        assertThat(copied(1)).isEqualTo("ls -l");

        page.locator("pre")
                .first()
                .evaluate("pre => { document.activeElement.blur(); getSelection().selectAllChildren(pre); }");
        page.keyboard().press("ControlOrMeta+C");
        assertThat(pasted().strip()).isEqualTo(SHOWN);

        button("Show hidden lines").click();
        assertThat(copied(0)).isEqualTo("fn main() {\n" + SHOWN + "\n}");
    }

    @Test
    void copyingWorksWhereThereIsNoClipboardApi() {
        book.chapter("a.md", "```\nplain\n```\n");
        page.addInitScript("delete Navigator.prototype.clipboard");
        read("a.html");

        assertThat(copied(0)).isEqualTo("plain");
    }

    @Test
    void highlightingKeepsTheLinesAlsoInATokenThatSpansThem() {
        book.chapter("a.md", LISTING);
        read("a.html");

        assertThat(page.locator("code > .line")).hasCount(6);
        assertThat(page.locator(".line > .hljs-comment")).hasText(new String[] {"/* one", "two */"});
        assertThat(page.locator(".line > .hljs-string")).hasText("\"<b>\"");
        assertThat(page.locator(".hl")).not().hasCSS("background-color", "rgba(0, 0, 0, 0)");
    }

    @Test
    void revealedLinesStayThroughEditsAndTheButtonGoesWithTheLastOfThem() {
        book.chapter("a.md", "Text\n\n" + LISTING);
        preview("a.html");
        Locator hidden = page.locator(".boring").first();
        assertThat(hidden).isHidden();
        button("Show hidden lines").click();

        edit("src/a.md", "Text", "Other\n\nMore");
        edit("src/a.md", "let a", "const A");

        assertThat(page.locator(".hljs-keyword")).hasText(new String[] {"fn", "const"});
        assertThat(hidden).isVisible();
        assertThat(button("Show hidden lines")).hasAttribute("aria-pressed", "true");

        book.file("src/a.md", "```rust\nlet b;\n```\n");
        assertThat(button("Show hidden lines")).hasCount(0);
        assertThat(button("Copy to clipboard")).hasCount(1);
    }

    @Test
    void afterAnyEditsABlockEqualsAFreshLoad() {
        List<String> infos = List.of("rust", "rust linenos", "rust hl=1", "text linenos", "c linenos", "text");
        List<String> lines = List.of("", "", "/* a", "b */", "let c = 1;", "# fn d() {}", "plain");
        Random random = new Random(3);
        StringBuilder every = new StringBuilder();
        book.chapter("a.md", "").chapter("every.md", "");
        preview("a.html");
        List<Object> seen = new ArrayList<>();
        String shape = "code => [...code.querySelectorAll('*')].map(e => e.className + ':' + e.textContent)"
                + ".concat(code.textContent)";
        String[] code = {"plain", "", "/* a", "b */"};

        for (int round = 0; round < 20; round++) {
            code[random.nextInt(code.length)] = lines.get(random.nextInt(lines.size()));
            String body = "first\n" + String.join("\n", code);
            String block = "```%s\n%s\n```\n\n".formatted(infos.get(random.nextInt(infos.size())), body);
            every.append(block);
            // The second block has the page load every grammar from the start.
            book.file("src/a.md", block + "Round " + round + ".\n\n- ```c\n  ;\n  ```\n- ```rust\n  ;\n  ```\n");
            assertThat(chapter()).containsText("Round " + round + ".");
            assertThat(page.locator("li .hljs")).hasCount(2);
            seen.add(page.locator("main > pre > code").evaluate(shape));
        }

        book.file("src/every.md", every + "End");
        served.awaitText("every.html", "End");
        preview("every.html");
        assertThat(page.locator("pre > code").evaluateAll("all => all.map(" + shape + ")"))
                .isEqualTo(seen);
    }

    @Test
    void aBooksScriptCanAddALanguageAndHighlightAgainAsInMdBook() {
        book.settings("[output.html]\nadditional-js = ['own.js']\n")
                .file("own.js", """
                        hljs.registerLanguage('own', () => ({ keywords: 'frob' }));
                        hljs.highlightAll();
                        document.body.dataset.home = path_to_root + 'index.html';
                        """)
                .chapter("d/a.md", "```own linenos\nfrob it\n```\n");
        read("d/a.html");

        assertThat(page.locator(".line > .hljs-keyword")).hasText("frob");
        assertThat(page.locator("body")).hasAttribute("data-home", exported("index.html"));
    }
}
