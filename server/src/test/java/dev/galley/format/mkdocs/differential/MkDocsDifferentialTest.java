package dev.galley.format.mkdocs.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the site in the resources' folder {@code mkdocs-site} with the real MkDocs and with Galley. */
class MkDocsDifferentialTest {
    private static final Path SITE =
            Path.of(System.getProperty("galley.checkout"), "server/src/test/resources/mkdocs-site");

    private TestBook book;

    @BeforeEach
    void copySite(@TempDir Path temp) {
        book = TestBook.in(temp);
        book.files(SITE.toString()).forEach(book::file);
        // A checkout might change the line endings of this file, or the form of its name.
        book.file("pages/unlisted/marée.md", "# Marée\r\n\r\n!!! note\r\n\tSee [this page](marée.md#maree).\r\n");
    }

    @Test
    void withANavAndDirectoryUrlsUnderABasePath() throws Exception {
        BothTools tools = tools(Map.of("TIDES_URL", "https://example.org/harbour/tides/", "TIDES_NAME", "Sea & Tides"));
        BuiltSite expected = tools.buildWithMkDocs();

        assertThat(expected.differencesFrom(tools.buildWithGalley("--strict"))).isEmpty();

        assertNoticesEachKindOfChange(tools, expected);
    }

    @Test
    void withoutANavOrDirectoryUrls() throws Exception {
        book.file("mkdocs.yml", "INHERIT: common.yml\n");
        BothTools tools = tools(Map.of("TIDES_DIRECTORY_URLS", "false"));
        BuiltSite expected = tools.buildWithMkDocs();

        assertThat(expected.differencesFrom(tools.buildWithGalley("--strict"))).isEmpty();
    }

    /** Shows that the comparison can fail, by giving Galley a site that differs slightly from the one MkDocs had. */
    private void assertNoticesEachKindOfChange(BothTools tools, BuiltSite expected) {
        book.move("pages/unlisted/Zones.md", "pages/unlisted/Areas.md");
        replace("mkdocs.yml", "Welcome:", "Hello:");
        replace("common.yml", "links.md#images", "links.md");
        replace("pages/syntax/headings.md", "#chosen .tide", "#picked .tide");
        replace("pages/guide/links.md", "[up](../index.md)", "[up](../v1.2.md)");
        replace("pages/v1.2.md", "Neap", "Weak");
        replace("pages/syntax/text.md", "  - flood", "    - flood");
        replace("pages/syntax/blocks.md", "???+ success", "??? success");
        replace("pages/syntax/code.md", "hl_lines=\"2\"", "hl_lines=\"1\"");
        replace("pages/syntax/inline.md", "==Marked==", "*Marked*");

        assertThat(expected.differencesFrom(tools.buildWithGalley("--keep-going")))
                .map(difference -> difference.substring(0, difference.indexOf(": MkDocs has")))
                .contains(
                        "files",
                        "nav",
                        "old/linking/index.html: redirect",
                        "syntax/headings/index.html: heading ids",
                        "guide/links/index.html: links",
                        "v1.2/index.html: words",
                        "syntax/text/index.html: structure",
                        "syntax/blocks/index.html: structure",
                        "syntax/code/index.html: structure",
                        "syntax/inline/index.html: structure");
    }

    private void replace(String file, String text, String replacement) {
        book.file(file, book.read(file).replace(text, replacement));
    }

    private BothTools tools(Map<String, String> variables) {
        return new BothTools(book, book.path("mkdocs.yml"), variables);
    }
}
