package dev.galley.format.mkdocs.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.CommandResult;
import dev.galley.testing.ContentsText;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MkDocsUrlsTest {
    private TestBook site;

    @BeforeEach
    void createSite(@TempDir Path temp) {
        site = TestBook.in(temp);
    }

    private CommandResult build(String settings) {
        return site.file("mkdocs.yml", settings + "\nsite_name: Site\nsite_dir: book\n")
                .run("build", "mkdocs.yml")
                .succeeded();
    }

    @ParameterizedTest
    @CsvSource({
        "true,  a/b/index.html, ../../ ../#top ../c%20d/?q=1 ../pic.png ../../x/ ../../../other/ /abs.md ../gone.md ./ ../pic.png",
        "false, a/b.html,       ../index.html index.html#top c%20d.html?q=1 pic.png ../../x/ ../../../other/ /abs.md ../gone.md ./ ../pic.png"
    })
    void linksToFilesAreRewrittenAndAllOthersStay(boolean directoryUrls, String page, String links) {
        site.file("docs/index.md", "")
                .file("docs/a/README.md", "# Top")
                .file("docs/a/c d.md", "")
                .file("docs/a/pic.png", "")
                .file("docs/a/b.md", """
                        [1](../index.md) [2](README.md#top) [3](c d.md?q=1) ![4](./pic.png)
                        [5](../../x/) [6](../../../other/) [7](/abs.md) [8](../gone.md) [9](.) <img src="../pic.png">
                        """);

        build("use_directory_urls: " + directoryUrls);

        assertThat(site.page(page).select("main p [href], main p [src]"))
                .map(link -> link.attr("href") + link.attr("src"))
                .containsExactly(links.split(" "));
    }

    @Test
    void rawHtmlAndSnippetsAreCheckedWhereABrowserWouldLook() {
        site.file("docs/index.md", "# Home")
                .file("docs/pic.png", "")
                .file("docs/parts/near.md", "")
                .file("docs/parts/part.txt", "[a](near.md)\n")
                .file(
                        "docs/page.md",
                        "<img src=\"../pic.png\"><a href=\"../#home\">a</a>\n\n<img src=\"pic.png\">\n\n--8<-- \"docs/parts/part.txt\"\n");

        assertThat(build("markdown_extensions: [pymdownx.snippets]").problems())
                .containsExactly(
                        "docs/page.md:3: warning: missing file pic.png (a browser follows this link from the page's URL, so write ../pic.png)",
                        "docs/parts/part.txt:1: warning: dead link to near.md (did you mean parts/near.md?)");
    }

    @Test
    void thePluginOfflineTurnsDirectoryUrlsOff() {
        site.file("docs/index.md", "[a](a.md)").file("docs/a.md", "");

        build("plugins: [offline]").clean();

        assertThat(site.page("index.html").select("main p a").attr("href")).isEqualTo("a.html");
    }

    @Test
    void absoluteLinksNameFilesIfTheSiteAsks() {
        site.file("docs/a/b.md", "[c](/c.md)").file("docs/c.md", "");

        build("validation: {absolute_links: relative_to_docs}\nnav: [/c.md, a/b.md]")
                .clean();

        assertThat(site.page("a/b/index.html").select("main p a").attr("href")).isEqualTo("../../c/");
    }

    @Test
    void excludedFilesAreNotPublishedEvenIfLinked() {
        site.file("docs/index.md", "[a](drafts/a.md) [b](b.py)")
                .file("docs/README.md", "displaced")
                .file("docs/404.md", "# An ordinary page")
                .file("docs/templates/t.md", "")
                .file("docs/x/templates/t.md", "")
                .file("docs/drafts/a.md", "")
                .file("docs/drafts/keep.md", "")
                .file("docs/wip.md", "")
                .file("docs/b.py", "")
                .file("docs/unlinked.txt", "");

        CommandResult result = build("""
                exclude_docs: |
                  drafts/
                  *.py
                  !/drafts/keep.md
                draft_docs: wip.md
                nav: [index.md, B: b.py]
                """);

        assertThat(site.files("book").keySet())
                .filteredOn(path -> !path.startsWith("_galley") && !path.startsWith("."))
                .containsExactly(
                        "404.html",
                        "404/index.html",
                        "book.json",
                        "drafts/keep/index.html",
                        "index.html",
                        "print.html",
                        "unlinked.txt",
                        "x/templates/t/index.html");
        assertThat(site.page("index.html").select("main").text()).isEqualTo("a b");
        assertThat(result.problems())
                .satisfiesExactly(
                        problem -> assertThat(problem).startsWith("docs/README.md: warning: left out of the site"),
                        problem -> assertThat(problem).contains("dead link to b.py", "exclude_docs"),
                        problem -> assertThat(problem).contains("dead link to drafts/a.md", "exclude_docs"),
                        problem -> assertThat(problem).startsWith("mkdocs.yml:6: warning: dead link to b.py"));
    }

    @Test
    void redirectsLeadFromOldFilesToNewOnes() {
        site.file("docs/new/page.md", "# Page\n## Part");

        build("""
                plugins:
                  - redirects:
                      redirect_maps: {index.md: new/page.md, old/a.md: 'new/page.md#part', out.md: 'https://example.org/'}
                """).clean();

        assertThat(destination("index.html")).isEqualTo("new/page/");
        assertThat(destination("old/a/index.html")).isEqualTo("../../new/page/#part");
        assertThat(destination("out/index.html")).isEqualTo("https://example.org/");
    }

    @Test
    void aRedirectTakesThePlaceOfAPageThatStillExists() {
        site.file("docs/index.md", "# Stub").file("docs/old.md", "# Old").file("docs/new.md", "[a](old.md)");

        build("""
                nav: [index.md, old.md, new.md]
                plugins:
                  - redirects:
                      redirect_maps: {index.md: new.md, old.md: new.md, older.html: new.md}
                """).clean();

        assertThat(destination("index.html")).isEqualTo("new/");
        assertThat(destination("old/index.html")).isEqualTo("../new/");
        assertThat(destination("older.html")).isEqualTo("new/");
        assertThat(site.page("new/index.html").select("main p a").attr("href")).isEqualTo("../old/");
        assertThat(site.page("_galley/contents.html").select("li a").eachText()).containsExactly("Stub", "Old", "New");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            'validation: {nav: {not_found: ignore}}'          | 0
            'validation: {not_found: info}'                   | 0
            'validation: {links: {not_found: ignore}}'        | 1
            'theme: {features: [navigation.tabs: true, null]}' | 1
            """)
    void navMayNameFilesThatAnotherToolAddsIfTheSiteSaysSo(String setting, int warnings) {
        site.file("docs/index.md", "");

        assertThat(build(setting + "\nnav: [index.md, API: api/index.html]").problems())
                .hasSize(warnings);
    }

    @Test
    void aPictureThatIsNamedLikeARedirectedPageStaysAPicture() {
        site.file("docs/new.md", "![a](old.png)").file("docs/old.png", "");

        build("nav: [new.md, Picture: old.png]\nplugins: [redirects: {redirect_maps: {old.md: new.md}}]")
                .clean();

        assertThat(site.page("new/index.html").select("main img").attr("src")).isEqualTo("../old.png");
        assertThat(ContentsText.of(site)).contains("Picture -> old.png");
    }

    private String destination(String path) {
        return site.page(path).select("link[rel=canonical]").attr("href");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            https://github.com/o/r  | ''                                  | https://github.com/o/r/edit/master/docs/a/b%20c.md
            https://github.com/o/r/ | edit_uri: blob/main/site            | https://github.com/o/r/blob/main/site/a/b%20c.md
            https://github.com/o/r  | edit_uri: ""                        | ''
            https://example.org/r   | ''                                  | ''
            https://example.org/r   | edit_uri: "?path=/docs/"            | https://example.org/r?path=/docs/a/b%20c.md
            https://example.org/r   | edit_uri_template: /w/{path_noext}/ | https://example.org/w/a/b%20c/
            """)
    void theEditLinkNamesThePagesFile(String repository, String setting, String link) {
        site.file("docs/a/b c.md", "");

        build("repo_url: " + repository + "\n" + setting).clean();

        assertThat(site.page("a/b c/index.html").select("a[rel=edit]").attr("href"))
                .isEqualTo(link);
    }
}
