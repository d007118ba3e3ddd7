package dev.galley.format.mkdocs.theme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.CommandResult;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteThemeTest {
    private TestBook site;

    @BeforeEach
    void createSite(@TempDir Path temp) {
        site = TestBook.in(temp).file("docs/index.md", "# Home\n").file("docs/a/b.md", "# B\n");
    }

    private CommandResult build(String settings) {
        return site.file("mkdocs.yml", "site_name: A <b>\nuse_directory_urls: false\n" + settings)
                .run("build", "mkdocs.yml", "--strict")
                .succeeded();
    }

    private Document page() {
        return Jsoup.parse(site.read("site/a/b.html"));
    }

    @Test
    void pagesHaveTheSitesFilesInOrder() {
        site.file("docs/img/my logo.svg", "<svg/>")
                .file("overrides/icon.png", "icon")
                .file("overrides/css/b.css", "a { background: url(dot.png) }")
                .file("overrides/css/dot.png", "dot")
                .file("docs/a.css", "")
                .file("docs/late.js", "")
                .file("docs/early.js", "")
                .file("docs/m.mjs", "")
                .file("theme/head.hbs", "<meta name=\"foreign\">")
                .file("theme/favicon.svg", "<svg/>");
        build("""
                copyright: '&copy; <em>Us</em>'
                theme: {name: material, custom_dir: overrides, language: de, logo: img/my logo.svg, favicon: icon.png}
                extra_css: [css/b.css, 'https://example.org/c.css', ./a.css?v=2, /shared/d.css]
                extra_javascript: [m.mjs, {path: late.js, defer: true}, early.js, {path: /n.js, type: module}]
                """);
        Document page = page();

        assertThat(page.select("link[rel=stylesheet]:not([href*=_galley]), script[src]:not([src*=_galley])"))
                .map(tag -> (tag.attr("href") + tag.attr("src")).replaceFirst("\\?v=\\w+", "") + " " + tag.attr("type"))
                .containsExactly(
                        "../css/b.css ",
                        "https://example.org/c.css ",
                        "../a.css ",
                        "/shared/d.css ",
                        "../early.js ",
                        "../late.js ",
                        "../m.mjs module",
                        "/n.js module");
        assertThat(page.select("link[rel=icon]").eachAttr("href")).containsExactly("../icon.png");
        assertThat(page.select(".book-title img").attr("src")).isEqualTo("../img/my%20logo.svg");
        assertThat(page.select(".book-title").text()).isEqualTo("A <b>");
        assertThat(page.select("footer").html()).isEqualTo("© <em>Us</em>");
        assertThat(page.select("html[lang=de] .skip-link").text()).contains("Inhalt");
        assertThat(page.select("meta[name=foreign]")).isEmpty();
        assertThat(site.files("site")).containsKeys("icon.png", "css/b.css", "css/dot.png", "img/my logo.svg");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            theme: readthedocs                                             | light | coal  | #4051b5 | #4051b5
            'theme: {palette: {primary: Deep Purple}}'                     | light | coal  | #7e56c2 | #7e56c2
            'extra_css: [/a.css]'                                          | light | light | #4051b5 | #4051b5
            'theme: {palette: [{scheme: slate, primary: red}, {primary: teal}]}' | coal | coal | #009485 | #ef5552
            'theme: {palette: [{media: (prefers-color-scheme)}, {scheme: night, primary: blue, \
            media: "(prefers-color-scheme: dark)"}, {primary: lime}]}'     | light | coal  | #cbdc38 | #2094f3
            """)
    void palettesChooseTheSchemesAndColours(
            String settings, String scheme, String darkScheme, String lightPrimary, String darkPrimary) {
        build(settings);

        assertThat(page().select("html").attr("data-scheme")).isEqualTo(scheme);
        assertThat(page().select("html").attr("data-dark-scheme")).isEqualTo(darkScheme);
        assertThat(site.read("site/_galley/branding.css").lines())
                .satisfiesExactly(
                        light -> assertThat(light).contains("--md-primary-fg-color: " + lightPrimary),
                        dark -> assertThat(dark).contains("--md-primary-fg-color: " + darkPrimary));
    }

    @Test
    void whatCannotBeFollowedIsANoteAndStaysText() {
        site.file("secret.css", "secret");
        CommandResult result = build("""
                theme:
                  font: false
                  features: [navigation.tabs, content.code.copy]
                  logo: gone.png
                  palette: {scheme: '"><i>', primary: 'red;}'}
                extra_css: [../secret.css]
                """);

        assertThat(result.out() + result.err())
                .contains(
                        "mkdocs.yml:3: note: Galley has its own theme, and ignores these options: font",
                        "mkdocs.yml:5: note: Galley has its own theme, and ignores these features: navigation.tabs",
                        "mkdocs.yml:6: note: cannot find gone.png",
                        "mkdocs.yml:7: note: \"red;}\" is not one of Material's colours",
                        "mkdocs.yml:8: note: cannot find ../secret.css")
                .doesNotContain("content.code.copy");
        assertThat(page().select("meta[name=galley:light-scheme]").attr("content"))
                .isEqualTo("\"><i>");
        assertThat(site.read("site/_galley/branding.css")).doesNotContain("red;}", "<i>");
        assertThat(site.files("site").keySet()).noneMatch(name -> name.contains("secret"));
    }
}
