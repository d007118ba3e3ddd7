package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The search, from the disk unless a test says otherwise. */
class SearchTest extends BrowserTestBase {
    private static final String MARKED = """
            () => [...CSS.highlights.get('galley-search') ?? []]
              .map(range => range.startContainer.data?.slice(range.startOffset, range.endOffset)).join(' ')
            """;

    @BeforeEach
    void write() {
        book.summary("- [Guide](guide.md)\n  - [Deep <b>](<d/a b.md>)\n- [East](east.md)\n")
                .file("src/guide.md", """
                        # Guide

                        A word on borrowing, and a vec of T values. <input aria-label="Own field">

                        ## Loops

                        Write `for` to repeat.

                        ## Formats

                        Plain text.

                        ## Borrowing

                        References lend things.

                        <details><summary>More</summary>

                        ```rust
                        let folded = 1;
                        ```

                        </details>
                        """)
                .file("src/d/a b.md", """
                        # Deep

                        ## Generics

                        A growable list has the type `Vec<T>` here, and is no `<img src=x onerror=fail()>`.

                        ## Names

                        Use `snake_case`, `mir_type_check` and `FxHashMap` in C++ at the café.

                        #### Small print

                        Lend nothing.
                        """)
                .file("src/east.md", "# East\n\n## 中文\n\n所有权是独特的功能。\n\n## 日本語\n\nライフタイムを検証する。");
    }

    private Locator field() {
        return page.locator("dialog input[type=search]");
    }

    private Locator results() {
        return page.locator("dialog li a");
    }

    private Locator status() {
        return page.locator(".search-status");
    }

    private void press(String... keys) {
        List.of(keys).forEach(page.keyboard()::press);
    }

    private void search(String query) {
        press("Control+k");
        field().fill(query);
        assertThat(status()).containsText("for “" + query + "”");
    }

    private void assertFinds(String query, String... titles) {
        search(query);
        Assertions.assertThat(page.locator(".search-title").allTextContents())
                .as(query)
                .containsExactly(titles);
    }

    @Test
    void opensByKeyOrButtonAndLoadsTheIndexOnlyThen() {
        List<String> requests = new ArrayList<>();
        page.onRequest(request -> requests.add(request.url()));
        read("guide.html");
        page.getByLabel("Own field").pressSequentially("s/");
        assertThat(page.getByLabel("Own field")).hasValue("s/");
        Assertions.assertThat(requests).isNotEmpty().noneMatch(url -> url.contains("_galley/search/"));

        page.locator(".search-button").click();
        for (String key : List.of("/", "s", "Control+k")) {
            assertThat(field()).isFocused();
            assertThat(field()).hasValue("");
            press("Escape");
            assertThat(field()).hasCount(0);
            assertThat(page.locator(".search-button")).isFocused();
            press(key);
        }
        search("loops");
        Assertions.assertThat(requests)
                .filteredOn(url -> url.contains("search/index"))
                .hasSize(1);
    }

    @Test
    void findsKeywordsIdentifiersBeginningsTyposAndCjk() {
        read("guide.html");
        assertFinds("for", "Formats", "Loops");
        assertFinds("Vec<T>", "Generics", "Guide");
        assertFinds("snake_case", "Names");
        assertFinds("case", "Names");
        assertFinds("type_check", "Names");
        assertFinds("HashMap", "Names");
        assertFinds("c++", "Names");
        assertFinds("CAFE", "Names");
        assertFinds("borrowing", "Borrowing", "Guide");
        assertFinds("growa", "Generics");
        assertFinds("refrences", "Borrowing");
        assertFinds("rpeeat", "Loops");
        assertFinds("referenses", "Borrowing");
        assertFinds("refferen", "Borrowing");
        assertFinds("所有权", "中文");
        assertFinds("权", "中文");
        assertFinds("ライフタイム", "日本語");
        assertFinds("検証", "日本語");
        assertFinds("lend nothing", "Names", "Borrowing");
        assertFinds("zzzzzz");
        assertFinds("constructor");
        assertThat(status()).hasText("No results for “constructor”");
    }

    @Test
    void queriesTitlesAndExcerptsStayText() {
        String query = "<img src=x onerror=fail()>";
        read("guide.html");
        search(query);
        assertThat(results().first().locator(".search-excerpt")).containsText(query);
        assertThat(results().first().locator(".search-trail")).hasText("Guide › Deep <b>");
        assertThat(page.locator("dialog :is(img, b)")).hasCount(0);
    }

    @Test
    void theKeyboardLeadsToASectionWithTheWordsMarked() {
        readFromHost("east.html");
        search("len");
        assertThat(page.locator("dialog mark")).hasText(new String[] {"lend", "Lend"});
        press("ArrowDown", "d");
        assertThat(field()).hasValue("lend");
        press("ArrowUp");
        assertThat(results().last()).isFocused();
        press("ArrowDown", "ArrowDown", "ArrowDown", "Enter");
        page.waitForURL(url -> url.equals(host.url("d/a%20b.html") + "?highlight=lend#names"));
        Assertions.assertThat(page.evaluate(MARKED)).isEqualTo("Lend");

        press("/");
        assertThat(field()).hasValue("lend");
        page.keyboard().type("foldid\n");
        page.waitForURL(Pattern.compile("guide.html\\?highlight=folded#borrowing$"));
        assertThat(page.locator("details code .hljs-keyword")).isVisible();
        page.waitForFunction("() => (" + MARKED + ")() === 'folded'");
        press("Escape");
        Assertions.assertThat(page.evaluate(MARKED)).isEqualTo("");
        assertThat(page).hasURL(host.url("guide.html") + "#borrowing");
    }

    @Test
    void aResultLeadsToItsSectionFromTheDiskToo() {
        read("east.html");
        search("nothing");
        press("Enter");
        page.waitForURL(url -> url.equals(exported("d/a b.html") + "?highlight=nothing#names"));
        Assertions.assertThat(page.evaluate(MARKED)).isEqualTo("nothing");
    }

    @Test
    void anExcerptMarksOnlyMatchingWordsAndIsNeverEmpty() {
        book.chapter("c.md", "# Chapter\n\n## Rules\n\nYou can't `Receive<T>` or receive-via a well-formed T.");
        read("c.html");
        Locator marks = results().first().locator(".search-excerpt mark");
        search("recieve");
        assertThat(marks).hasText(new String[] {"Receive", "receive"});
        search("t wellformed");
        assertThat(marks).hasText(new String[] {"T", "well", "formed", "T"});
        search("chapter");
        assertThat(results().first().locator(".search-excerpt")).containsText("You can");
    }

    @Test
    void obeysTheBooksSettings() {
        book.settings("""
                [output.html.search]
                use-boolean-and = true
                expand = false
                limit-results = 1
                teaser-word-count = 5
                heading-split-level = 4
                boost-title = 0
                boost-hierarchy = 0
                """);
        read("guide.html");
        assertFinds("lend nothing", "Small print");
        assertFinds("grow");
        assertFinds("borrowing", "Guide");
        assertThat(status()).hasText("1 result for “borrowing”");
        assertThat(page.locator(".search-excerpt")).hasText("… on borrowing, and a vec …");
        search("lend");
        assertThat(status()).hasText("The best 1 of 2 results for “lend”");
    }

    @Test
    void eachResultOfALongBookHasItsOwnExcerpt() {
        for (int n = 0; n < 40; n++) {
            book.chapter("p" + n + ".md", "# Page\n\n" + numbered(40, "## Part\n\nText " + n + "x%d."));
        }
        book.build().succeeded();
        page.navigate(exported("guide.html") + "?search=0x1+39x40+17x33");
        assertThat(page.locator(".search-excerpt").filter(new Locator.FilterOptions().setHasText("Text 17x33.")))
                .hasCount(1);
        search("39x40");
        assertThat(results()).hasAttribute("href", Pattern.compile("p39.html\\?highlight=39x40#part-39$"));
        assertThat(page.locator(".search-excerpt")).hasText("Text 39x40.");
    }

    @Test
    void anOpenSearchFollowsEditsToThisPageAndOthers() {
        preview("guide.html");
        assertFinds("zebra");
        edit("src/east.md", "# East", "# East\n\nA zebra.");
        assertThat(page.locator(".search-excerpt")).hasText("A zebra.");

        press("ArrowDown");
        edit("src/guide.md", "Plain text.", "No zebra in this much longer text.");
        assertThat(results()).hasCount(2);
        assertThat(results().first()).isFocused();
        assertThat(page.locator("dialog:modal input")).hasValue("zebra");

        edit("src/SUMMARY.md", "- [East](east.md)\n", "");
        assertThat(page.locator(".search-title")).hasText(new String[] {"Formats"});
        assertNotReloaded();
    }

    @Test
    void saysSoIfTheIndexIsMissingAndTriesAgain() {
        read("guide.html");
        book.move("book/_galley/search", "aside");
        press("/");
        assertThat(status()).hasText("The search index could not be loaded.");
        book.move("aside", "book/_galley/search");
        press("Escape");
        assertFinds("loops", "Loops");
    }

    @Test
    void anIndexFromBeforeTheLastExportIsReplaced() {
        read("guide.html");
        press("/");
        assertThat(status()).hasText("");
        edit("src/guide.md", "## Loops", "## First\n\nNew text.\n\n## Loops");
        book.build().succeeded();
        search("repeat");
        assertThat(page.locator(".search-excerpt")).hasText("Write for to repeat.");
    }

    @Test
    void axeFindsNoViolationInAnyScheme() {
        read("guide.html");
        page.addScriptTag(new Page.AddScriptTagOptions()
                .setPath(Path.of(System.getProperty("galley.checkout"), "web/node_modules/axe-core/axe.min.js")));
        for (String scheme : List.of("Light", "Rust", "Coal", "Navy", "Ayu")) {
            chooseScheme(scheme);
            search("generics lend");
            assertThat(page.locator("dialog [aria-busy]")).hasCount(0);
            Assertions.assertThat((List<?>) page.evaluate("""
                            async () => (await axe.run('dialog', { preload: false })).violations
                              .flatMap(({ id, nodes }) => nodes.map(node => `${id}: ${node.html} ${node.failureSummary}`))
                            """)).as(scheme).isEmpty();
            press("Escape");
        }
    }
}
