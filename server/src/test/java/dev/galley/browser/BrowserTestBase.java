package dev.galley.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.Media;
import dev.galley.testing.RunningPreview;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** An empty book and a fresh tab for each test. A script error in the tab fails the test. */
@ExtendWith(Chromium.class)
abstract class BrowserTestBase {
    TestBook book;
    Page page;
    RunningPreview served;
    StaticHost host;

    private final List<String> scriptErrors = new ArrayList<>();

    @BeforeEach
    final void openTab(Browser browser, @TempDir Path temp) {
        book = TestBook.in(temp);
        page = browser.newContext(new Browser.NewContextOptions().setViewportSize(1100, 600))
                .newPage();
        page.onPageError(scriptErrors::add);
    }

    /** Closing can hang while a tab is navigating, so a test waits for the last page it sets loading. */
    @AfterEach
    @Timeout(60)
    final void closeTab() {
        if (page != null) {
            page.context().close();
        }
        if (served != null) {
            served.close();
        }
        if (host != null) {
            host.close();
        }
        assertThat(scriptErrors).isEmpty();
    }

    /** Opens a page of the served book, starting the server if need be, and waits until the tab is connected. */
    final void preview(String path) {
        if (served == null) {
            served = book.serve();
        }
        page.navigate(served.url(path));
        awaitConnection("Live");
        page.evaluate("window.sameDocument = true");
    }

    /** Exports the book and opens one of its pages from the disk. */
    final void read(String path) {
        book.build().succeeded();
        page.navigate(exported(path));
    }

    /**
     * Exports the book and opens one of its pages from a web server. A test that needs the browser's storage to last
     * from one page to the next must use this, because on file URLs a busy Chromium sometimes loses that storage.
     */
    final void readFromHost(String path) {
        book.build().succeeded();
        host = StaticHost.publish(book.path("book"));
        page.navigate(host.url(path));
    }

    final String exported(String path) {
        return book.path("book/" + path).toUri().toString();
    }

    final void awaitConnection(String state) {
        PlaywrightAssertions.assertThat(page.getByRole(AriaRole.STATUS)).hasText(state);
    }

    /** Replaces text in a file, as a save in an editor does. */
    final void edit(String file, String from, String to) {
        assertThat(book.read(file)).contains(from);
        book.file(file, book.read(file).replace(from, to));
    }

    final void assertNotReloaded() {
        assertThat(page.evaluate("window.sameDocument"))
                .as("the document that preview() opened")
                .isEqualTo(true);
    }

    final Locator chapter() {
        return page.locator("main");
    }

    final Locator sidebar() {
        return page.locator("nav[aria-label='Table of contents']");
    }

    final Locator entry(String title) {
        return sidebar().locator("a").filter(new Locator.FilterOptions().setHasText(Pattern.compile(title + "$")));
    }

    final Locator toggle(String title) {
        return sidebar().getByLabel(title, new Locator.GetByLabelOptions().setExact(true));
    }

    final Locator button(String name) {
        return named(AriaRole.BUTTON, name);
    }

    final Locator named(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    final void preferDark() {
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    }

    final void chooseScheme(String name) {
        button("Change theme").click();
        named(AriaRole.MENUITEMRADIO, name).click();
    }

    final void switchTo(Media medium) {
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(medium));
    }

    /** Goes on in a tab that runs none of the page's scripts. */
    final void turnOffJavaScript() {
        Browser browser = page.context().browser();
        page.context().close();
        page = browser.newContext(new Browser.NewContextOptions().setJavaScriptEnabled(false))
                .newPage();
    }

    /** Follows a link of the sidebar, and waits for the page it leads to. */
    final void follow(String title) {
        entry(title).click();
        PlaywrightAssertions.assertThat(entry(title)).hasAttribute("aria-current", "page");
    }

    final int number(String expression) {
        return ((Number) page.evaluate("Math.round(" + expression + ")")).intValue();
    }

    /** Lines made from a format that takes the numbers from 1 to {@code count}. */
    static String numbered(int count, String format) {
        return IntStream.rangeClosed(1, count).mapToObj(format::formatted).collect(Collectors.joining("\n", "", "\n"));
    }
}
