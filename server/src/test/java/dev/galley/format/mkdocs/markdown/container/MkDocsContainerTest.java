package dev.galley.format.mkdocs.markdown.container;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.MkDocsPage;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MkDocsContainerTest {
    private static final String INDENTED = "admonition, pymdownx.details, pymdownx.tabbed, pymdownx.superfences";
    private static final String SLASHED =
            "pymdownx.blocks.admonition: {types: [tip, {name: q, class: question, title: Ask}]},"
                    + " pymdownx.blocks.details, pymdownx.blocks.tab, pymdownx.blocks.html, pymdownx.blocks.caption,"
                    + " pymdownx.blocks.definition";

    @TempDir
    Path temp;

    @Test
    void admonitionsAndDetailsKeepTheirClassesAndTitles() {
        assertThat(html(INDENTED, """
                text
                !!!Danger  inline end
                    a
                b

                !!! tip ""

                    c

                ???+ "A [`link`](https://example.com) & "more""
                ??? übung
                    d

                !!! note Title
                """)).isEqualTo("""
                        <p>text</p>\
                        <div class="admonition danger inline end"><p class="admonition-title">Danger</p><p>a</p></div>\
                        <p>b</p>\
                        <div class="admonition tip"><p>c</p></div>\
                        <details class="details" open="open"><summary>A <a href="https://example.com">\
                        <code>link</code></a> &amp; &quot;more&quot;</summary></details>\
                        <details class="details übung"><summary>Übung</summary><p>d</p></details>\
                        <div class="admonition note title"><p class="admonition-title">Note</p></div>""");
    }

    @Test
    void containersListsAndFencesNestInEachOther() {
        Element body = MkDocsPage.render(temp, INDENTED, """
                1. step

                    === "A"

                        !!! note

                            - item

                                ```
                                code
                                ```

                            after

                    === "B"
                        b
                """).body();

        assertThat(body.select("ol > li > .tabs > .tab > .admonition > ul > li > pre")
                        .text())
                .isEqualTo("code");
        assertThat(body.select(".admonition > ul + p").text()).isEqualTo("after");
        assertThat(body.select(".tab + .tab").text()).isEqualTo("B b");
    }

    @Test
    void tabsAreNumberedBySet() {
        Element body = MkDocsPage.render(temp, INDENTED, """
                === "A"
                    === "Inner"
                ===+ "B"
                ===! "C"
                """).body();

        assertThat(body.select(".tab").eachAttr("id"))
                .containsExactly("__tabbed_1_1", "__tabbed_2_1", "__tabbed_1_2", "__tabbed_3_1");
        assertThat(body.select("[data-selected]").text()).isEqualTo("B");
    }

    @Test
    void aTabsSlugGivesWayToHeadingsAndMayStartWithOne() {
        String page = """
                === "Mac *OS*"

                ## Set up {.wide}

                === "Mac OS"
                === "Later"

                ## Later
                """;
        String tabbed =
                "attr_list, pymdownx.tabbed: {slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}";
        Element body = MkDocsPage.render(temp, tabbed + "}", page).body();

        assertThat(body.select("[id]").eachAttr("id"))
                .containsExactly("mac-os", "set-up", "mac-os_1", "later_1", "later");
        assertThat(body.select("h2.wide")).hasSize(1);
        assertThat(MkDocsPage.render(temp, tabbed + ", combine_header_slug: true}", page)
                        .body()
                        .select(".tab")
                        .eachAttr("id"))
                .containsExactly("mac-os", "set-up-mac-os", "set-up-later");
    }

    @Test
    void aLinkInATitleIsCheckedAndALinkToATabIsRight() {
        TestBook site = TestBook.in(temp)
                .file("mkdocs.yml", "site_name: Site\nmarkdown_extensions: [" + INDENTED + "]")
                .file("docs/index.md", "=== \"A\"\n\n    ??? \"[b](gone.md) [c](#__tabbed_1_1)\"\n");

        assertThat(site.run("check", site.path("mkdocs.yml").toString()).toString())
                .contains("docs/index.md:3", "gone.md")
                .doesNotContain("__tabbed");
    }

    @Test
    void aSlashBlockEndsAtAsManySlashesAsItStartsWith() {
        assertThat(html(SLASHED, """
                //// tab | *A*
                    select: True

                /// q
                a

                b
                ///
                ////

                - item

                    /// details | More
                        type: tip
                        open: true
                        attrs: {id: more, class: wide}

                    c
                    ///
                """)).isEqualTo("""
                        <div class="tabs"><section class="tab" id="__tabbed_1_1" data-selected="true">\
                        <p class="tab-title"><em>A</em></p><div class="admonition question">\
                        <p class="admonition-title">Ask</p><p>a</p><p>b</p></div></section></div>\
                        <ul><li><p>item</p><details class="details tip wide" id="more" open="open">\
                        <summary>More</summary><p>c</p></details></li></ul>""");
    }

    @Test
    void slashBlocksMakeFiguresElementsAndDefinitions() {
        assertThat(html(SLASHED, """
                a
                /// figure-caption
                One
                ///

                b
                /// figure-caption | <
                Two
                ///

                /// html | p.x#y[title='a "b"']
                *c*
                ///

                /// define
                d

                - e
                ///
                """)).isEqualTo("""
                        <figure id="__figure-caption_1"><p>a</p><figcaption><p>Figure 1. One</p></figcaption></figure>\
                        <figure id="__figure-caption_2"><figcaption><p>Figure 2. Two</p></figcaption><p>b</p></figure>\
                        <p class="x" id="y" title="a &quot;b&quot;"><em>c</em></p><dl><dt>d</dt><dd>e</dd></dl>""");
    }

    @Test
    void aCaptionJoinsAFigureThatHasNoneAndTakesASelector() {
        assertThat(html(SLASHED, """
                /// html | figure
                a
                ///

                /// figure-caption | < 3 #plan.wide
                Plan
                ///
                """)).isEqualTo("""
                        <figure id="plan" class="wide"><figcaption><p>Figure 3. Plan</p></figcaption>\
                        <p>a</p></figure>""");
    }

    @Test
    void aNestedFigureWithoutItsOwnNumberIsNoted() {
        assertThat(MkDocsPage.render(temp, SLASHED, "a\n" + "/// figure-caption\nb\n///\n".repeat(2))
                        .problems())
                .containsExactly("5: note: nested figures are numbered in one sequence with the others");
    }

    @Test
    void aSlashBlockThatIsNotReadAsWrittenIsNoted() {
        MkDocsPage page = MkDocsPage.render(temp, SLASHED, """
                /// note
                ///

                /// tip
                    indented: text
                ///

                /// html | pre
                a
                ///
                """);

        assertThat(page.body().text()).isEqualTo("/// note /// /// tip indented: text /// a");
        assertThat(page.problems())
                .containsExactlyInAnyOrder(
                        "1: note: /// note is shown as text",
                        "4: note: /// tip is shown as text",
                        "8: note: the content of this block is read as Markdown");
    }

    private String html(String extensions, String markdown) {
        return MkDocsPage.render(temp, extensions, markdown).html().replace("\n", "");
    }
}
