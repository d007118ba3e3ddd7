package dev.galley.format.mkdocs.nav;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.CommandResult;
import dev.galley.testing.ContentsText;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NavigationTest {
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

    @Test
    void withoutNavTheTreeHasIndexesFirstAndFoldersLast() {
        site.file("docs/README.md", "No heading")
                .file("docs/a_folder/z.md", "Title: From metadata\n\n# Heading")
                .file("docs/a_folder/index.md", "<!-- first -->\n# Not first")
                .file("docs/API-guide/x.markdown", "Under *lined*\n===\n")
                .file("docs/b10.md", "---\nhide: [toc]\n---\n\n#`Code` :smile: {#id}\ntext")
                .file("docs/b9-page.md", "## Second level")
                .file("docs/Zed.md", "--8<-- \"shared.md\"\n")
                .file("shared.md", "# From a snippet\n");

        build("markdown_extensions: [attr_list, pymdownx.snippets]").clean();

        assertThat(ContentsText.of(site)).isEqualTo("""
                Home > ./
                From a snippet > Zed/
                Code :smile: > b10/
                B9 page > b9-page/
                API guide
                  Under lined > API-guide/x/
                A folder
                  Index > a_folder/
                  From metadata > a_folder/z/
                """);
    }

    @Test
    void navListsPagesSectionsAndLinks() {
        site.file("docs/index.md", "# Welcome")
                .file("docs/guide/index.md", "# Overview")
                .file("docs/guide/a b.md", "# A\n## Part")
                .file("docs/api/index.html", "<p>Generated</p>");

        CommandResult result = build("""
                nav:
                  - index.md
                  - Guide:
                      - List<T> &amp; more: ./guide/a b.md
                      - guide/index.md
                  - <code>Again</code>: index.md
                  - 2024: {Part: 'guide/a%20b/#part', API: api/}
                  - Elsewhere: https://example.org/x.md
                  - Host: /blog/
                  - Gone: gone.md
                  - Anchor: guide/index.md#overview
                theme: {name: material, features: [navigation.indexes]}
                """);

        assertThat(ContentsText.of(site)).isEqualTo("""
                Welcome > ./
                Guide > guide/
                  List<T> & more > guide/a%20b/
                Again -> ./
                2024
                  Part -> guide/a%20b/#part
                  API -> api/
                Elsewhere -> https://example.org/x.md
                Host -> /blog/
                Gone -> gone.md
                Anchor -> guide/index.md#overview
                """);
        assertThat(result.problems())
                .satisfiesExactly(
                        problem -> assertThat(problem).startsWith("mkdocs.yml:10: warning: dead link to gone.md"),
                        problem ->
                                assertThat(problem).startsWith("mkdocs.yml:11: warning: dead link to guide/index.md#"));
    }

    @Test
    void aPageOutsideNavIsPublishedAndSearchedUnlessItSaysOtherwise() {
        site.file("docs/index.md", "# Home")
                .file("docs/listed.md", "text")
                .file("docs/left-out.md", "aardvark")
                .file("docs/quiet.md", "---\nsearch:\n  boost: 2\n  exclude: true\n---\nzebra");

        build("theme: material\nnav: [In nav: listed.md]").clean();

        assertThat(site.page("index.html").select("main h1").eachText()).containsExactly("Home");
        assertThat(site.page("listed/index.html").select("main h1").text()).isEqualTo("In nav");
        assertThat(site.page("left-out/index.html").select("main").text()).isEqualTo("Left out aardvark");
        assertThat(site.page("quiet/index.html").select("main").text()).isEqualTo("Quiet zebra");
        String index = site.files("book/_galley/search").values().stream()
                .map(bytes -> new String(bytes, UTF_8))
                .reduce("", String::concat);
        assertThat(index).contains("aardvark").doesNotContain("zebra");
    }

    @Test
    void textThatIsTakenForMetadataAndMetadataThatIsShownAreReported() {
        site.file("docs/index.md", "Note: this goes\n    and this\nbut [this](gone.md) stays")
                .file("docs/bad.md", "---\ntitle: a: b\n---\n");

        CommandResult result = build("");

        assertThat(site.page("index.html").select("main").text()).isEqualTo("but this stays");
        assertThat(site.page("bad/index.html").select("main").text()).isEqualTo("title: a: b");
        assertThat(result.out() + result.err())
                .contains(
                        "docs/index.md:1: note: this line is read as the page's metadata",
                        "docs/index.md:3: warning: dead link to gone.md",
                        "docs/bad.md:2: warning: the front matter is not valid YAML");
    }
}
