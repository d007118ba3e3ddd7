package dev.galley.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.book.Book;
import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Problem;
import dev.galley.format.LoadedBook;
import dev.galley.source.ReadableRoots;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The address of a site, as {@code site-url}, {@code cname} and {@code canonical-site-url} give it. */
class SiteUrlTest {
    private static final String VARIABLE = "MDBOOK_OUTPUT__HTML__SITE_URL";

    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp).chapter("a.md", "# A");
    }

    @Test
    void everyAbsoluteUrlIsEscapedOnce() {
        book.settings("[output.html]\nsite-url = \"https://bücher.example/my book/%C3%A9é/R&D's 5%\"")
                .chapter("ü.md", "![](<p q.png>)")
                .file("src/p q.png", "")
                .build("--strict")
                .clean();

        String path = "/my%20book/%C3%A9%C3%A9/R&D's%205%25/";
        String root = "https://xn--bcher-kva.example" + path;
        Document page = book.page("ü.html");
        assertThat(page.select("link[rel=canonical]").attr("href")).isEqualTo(root + "%C3%BC.html");
        assertThat(page.select("meta[property=og:image]").attr("content")).isEqualTo(root + "p%20q.png");
        assertThat(book.page("404.html").select("base").attr("href")).isEqualTo(path);
        assertThat(book.read("book/sitemap.xml"))
                .contains("<loc>" + root.replace("&", "&amp;").replace("'", "&apos;") + "a.html</loc>");
    }

    @Test
    void theSettingsGiveOneAddressAndANoteWhereTheyDisagree() throws IOException {
        // The settings, the variable, the path on the host, the full URL, and the start of the note.
        String cases = """
                site-url=' HTTPS://a.org:8/x ' | | /x/ | https://a.org:8/x/ |
                site-url='http://[::1]:8/c#/😀' | | /c#/😀/ | http://[::1]:8/c%23/%F0%9F%98%80/ |
                site-url='https://faß.de' | | / | https://fa%C3%9F.de/ |
                canonical-site-url='https://a.org/b c' | | / | https://a.org/b%20c/ |
                canonical-site-url='a.org' | | / | /a.org/ | book.toml:2: note: canonical-site-url is not
                cname='d.org' | | / | https://d.org/ |
                cname='é.org' | | / | https://xn--9ca.org/ | book.toml:2: note: GitHub Pages needs
                cname='https://d.org/' | | / | https://d.org/ | book.toml:2: note: GitHub Pages needs
                cname='d.org';site-url='http://D.org' | | / | http://D.org/ |
                cname='d.org';site-url='/x/' | | / | https://d.org/ | book.toml:3: note: site-url disagrees
                cname='d.org';site-url='https://me.github.io/x/' | | / | https://d.org/ | book.toml:3: note:
                cname='d.org';site-url='https://d.org/v1/' | | /v1/ | https://d.org/v1/ | book.toml:3: note:
                cname='d.org';site-url='https://a.org/' | | / | https://a.org/ | book.toml:3: note:
                cname='d.org';site-url='/v1/';canonical-site-url='https://d.org/v2' | | /v1/ | https://d.org/v2/ | book
                cname='d.org' | /fork/ | /fork/ | https://d.org/ | MDBOOK_OUTPUT__HTML__SITE_URL: note:
                cname='d.org' | https://me.github.io/x | /x/ | https://me.github.io/x/ | MDBOOK_OUTPUT
                site-url='https://a.org/x/' | /x | /x/ | https://a.org/x/ |
                site-url='https://a.org/x/' | /y/ | /y/ | https://a.org/x/ | MDBOOK_OUTPUT__HTML__SITE_URL: note:
                site-url='/x/' | /y/ | /y/ | |
                """;
        for (String line : cases.lines().toList()) {
            String[] cells = line.split(" ?\\| ?", -1);
            Book loaded = load(cells[0].replace(';', '\n'), cells[1]);
            Settings.Hosting hosting = loaded.settings().hosting();
            assertThat(List.of(hosting.sitePath(), hosting.siteUrl())).as(line).containsExactly(cells[2], cells[3]);
            assertThat(loaded.problems())
                    .as(line)
                    .hasSize(cells[4].isEmpty() ? 0 : 1)
                    .allMatch(Problem::isNote)
                    .allMatch(note -> note.toString().startsWith(cells[4]));
        }
    }

    /** The action {@code configure-pages} gives {@code base_url} without a final slash. */
    @Test
    void theManualsWorkflowGivesTheAddressThatPagesReports() throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("galley.checkout"), "docs/src/publishing.md"));
        Matcher value = Pattern.compile(VARIABLE + ": (.*)").matcher(manual);
        assertThat(value.find()).isTrue();

        Map<String, String> pathByUrl =
                Map.of("https://me.github.io/repo", "/repo/", "https://me.github.io", "/", "https://d.org", "/");
        for (String settings : List.of("", "site-url = '/repo/'\ncname = 'd.org'", "site-url = 'https://old.org/x/'")) {
            for (String url : pathByUrl.keySet()) {
                Settings.Hosting hosting = load(
                                settings, value.group(1).replace("${{ steps.pages.outputs.base_url }}", url))
                        .settings()
                        .hosting();
                assertThat(List.of(hosting.sitePath(), hosting.siteUrl()))
                        .containsExactly(pathByUrl.get(url), url + "/");
            }
        }
    }

    private Book load(String settings, String variable) throws IOException {
        book.settings("[output.html]\n" + settings);
        Map<String, String> environment = variable.isEmpty() ? Map.of() : Map.of(VARIABLE, variable);
        return LoadedBook.load(ReadableRoots.around(book.root(), List.of()), environment)
                .book();
    }
}
