package dev.galley.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.WaitUntilState;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code [output.html.redirect]}, as a reader meets it. */
class ForwardingTest extends BrowserTestBase {
    @BeforeEach
    void write() {
        book.chapter("d/a.md", "# A\n\n## Kept")
                .chapter("b.md", "# B\n\n## New")
                .settings("""
                [output.html.redirect]
                "/x/old.html" = "/d/a.html"
                "/x/old.html#größe" = "../b.html#new"
                "/d/a.html#moved" = "../b.html#new"
                "/d/a.html#renamed" = "#kept"
                """);
    }

    /** Leaves the last page first, so that {@code from} is loaded even if only its fragment differs. */
    private void assertLeads(String from, String to) {
        page.navigate("about:blank");
        page.navigate(from, new Page.NavigateOptions().setWaitUntil(WaitUntilState.COMMIT));
        page.waitForURL(to::equals);
        assertThat(chapter()).isVisible();
    }

    @Test
    void aPageThatIsGoneForwardsWithItsFragmentAlsoFromTheDisk() {
        book.build().clean();
        String old = exported("x/old.html");
        assertLeads(old, exported("d/a.html"));
        assertLeads(old + "?q=1#kept", exported("d/a.html") + "?q=1#kept");
        assertLeads(old + "#gr%C3%B6%C3%9Fe", exported("b.html") + "#new");

        turnOffJavaScript();
        assertLeads(old, exported("d/a.html"));
    }

    @Test
    void aPageThatExistsForwardsOnlyTheFragmentsThatMoved() {
        preview("d/a.html#kept");
        assertThat(page).hasURL(served.url("d/a.html#kept"));
        page.evaluate("location.hash = 'renamed'");
        assertThat(page).hasURL(served.url("d/a.html#kept"));

        assertLeads(served.url("d/a.html#moved"), served.url("b.html#new"));
        assertLeads(served.url("index.html#moved"), served.url("b.html#new"));
    }
}
