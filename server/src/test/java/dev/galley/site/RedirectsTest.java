package dev.galley.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.nio.file.Path;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files that an export has for redirects. {@code ForwardingTest} follows redirects in a browser. */
class RedirectsTest {
    private TestBook book;

    @BeforeEach
    void write(@TempDir Path temp) {
        book = TestBook.in(temp).chapter("a.md", "# A").chapter("d/b.md", "# B");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /      | /old.html     | d/b.html              | old.html       | d/b.html
            /      | ./x/old.html  | ../a.html#a           | x/old.html     | ../a.html#a
            /      | x/            | /d/b.html#b           | x/index.html   | ../d/b.html#b
            /      | /a%20b.html   | /                     | a b.html       | index.html
            /      | /old.html     | /std/vec.html         | old.html       | /std/vec.html
            /book/ | /x/old.html   | /book/a.html          | x/old.html     | ../a.html
            /book/ | /old.html     | /a.html               | old.html       | /a.html
            /      | /old.html     | https://example.com/x | old.html       | https://example.com/x
            """)
    void aMovedPageRedirectsToItsDestination(String siteUrl, String from, String to, String page, String href) {
        book.settings("[output.html]\nsite-url = '%s'\nredirect.'%s' = '%s'".formatted(siteUrl, from, to));
        book.build().succeeded();
        assertThat(book.page(page).select("a").attr("href")).isEqualTo(href);
        assertThat(book.read("book/" + page)).contains("http-equiv=\"refresh\" content=\"0; url=" + href + "\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /d/b.html              | /a.html | the site still has d/b.html
            /index.html            | /a.html | the site still has index.html
            /old.html#part         | /a.html | there is no chapter at old.html
            /../old.html           | /a.html | that is not a path that the site can have
            /.galley-manifest.json | /a.html | that is not a path that the site can have
            /old.html              | ''      | it has no destination
            """)
    void aRedirectThatCanHaveNoEffectIsOnlyAWarning(String from, String to, String why) {
        book.settings("[output.html.redirect]\n'%s' = '%s'".formatted(from, to));
        assertThat(book.build().succeeded().err())
                .contains("book.toml:2: warning: cannot redirect " + from + ": " + why);
        assertThat(book.page("d/b.html").select("main").text()).isEqualTo("B");
        assertThat(book.page("index.html").select("main").text()).isEqualTo("A");
        assertThat(book.path("old.html")).doesNotExist();
    }

    @Test
    void markupInAnAddressIsEscaped() {
        String to = "https://example.com/\"><b></script><b>";
        book.settings("[output.html.redirect]\n'/old.html' = '%s'\n'/old.html#</script><b>' = '%<s'".formatted(to));
        book.build().succeeded();
        Document page = book.page("old.html");
        assertThat(page.select("b")).isEmpty();
        assertThat(page.select("a").text()).isEqualTo(to);
    }
}
