package dev.galley.format.mkdocs.markdown.toc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.markdown.Outline;
import dev.galley.testing.MkDocsPage;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are MkDocs's. In the tables, {@code ¶} stands for a line break. */
class MkDocsHeadingIdsTest {
    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '§', textBlock = """
            a¶# a¶# a_1¶# a¶# b_9¶# b_9 => a a_1 a_2 a_3 b_9 b_10
            !¶# 中文 => _1 _2
            Héllo `List<T>` & <b>x</b> ![i](j) [l](m) \\_a\\_ ß ﬁ => hello-listt-x-l-_a_-fi
            C++ -- C#: 1.2 <!-- c --> => c-c-12
            - a - => -a-
            a &amp; b&nbsp;c &eacute; => a-b-c-e
            a[^1] b¶[^1]: c => a-b
            a¶# b {#a}¶# c ## {: #a .d } => a_1 a a
            GET {id}¶# GET /a/{id} => id get-aid
            a¶¶b¶{#a} => a_1
            a¶<div id="a" markdown>b</div> => a_1
            a¶<div id="a">b</div> => a
            a¶¶b¶: c¶¶# b => a b
            a¶<div markdown>¶<h2>A &amp; <i>b</i></h2>¶<h3 markdown id="c">*d*</h3>¶</div> => a a-b c
            """)
    void givesEachHeadingItsId(String markdown, String ids) {
        assertThat(ids("attr_list, def_list, footnotes, md_in_html", "# " + markdown))
                .isEqualTo(ids);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            separator: _ => ca_-_ete_ab
            slugify: !!python/name:markdown.extensions.toc.slugify_unicode => ça-été-ab
            slugify: !!python/name:pymdownx.slugs.uslugify => ça---été--a
            slugify: !!python/name:pymdownx.slugs.gfm => Ça---Été--a
            slugify: !!python/name:pymdownx.slugs.uslugify_encoded => %C3%A7a---%C3%A9t%C3%A9--a
            slugify: !!python/object/apply:pymdownx.slugs.slugify {} => Ça---Été--A
            slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: fold, normalize: NFD}} => ca---ete--a
            """)
    void followsTheOptions(String option, String id) {
        assertThat(ids("toc: {" + option + " }", "# Ça - Été & `A<b>`")).isEqualTo(id);
    }

    @Test
    void countsWhatOtherExtensionsMakeOfTheText() {
        String extensions =
                "attr_list, smarty, pymdownx.keys, pymdownx.arithmatex, pymdownx.emoji: {emoji_index: !!python/name:material.extensions.emoji.twemoji }";

        assertThat(ids(extensions, "# a--b¶# ++ctrl+c++¶# :one: :tm: Go :material-clock:{ .lg }¶# $x$"))
                .isEqualTo("ab ctrlc go xx");
    }

    @Test
    void listsTheWholePageAtTheMarker() {
        String markdown = "# A\n\n## B\n\n[TOC]\n\n### C {data-toc-label=\"D\"}\n\n#### E\n\n`[TOC]`";

        assertThat(MkDocsPage.render(temp, "attr_list", markdown)
                        .body()
                        .select(".toc a")
                        .eachText())
                .containsExactly("A", "B", "D", "E");
        Element page = MkDocsPage.render(temp, "attr_list, toc: {title: Here, baselevel: 2, toc_depth: 3-4}", markdown)
                .body();
        assertThat(page.select(".toc").text()).isEqualTo("Here B D");
        assertThat(page.select("h2").text()).isEqualTo("A");
    }

    private String ids(String extensions, String markdown) {
        return MkDocsPage.render(temp, extensions, markdown.replace('¶', '\n')).rendered().headings().stream()
                .map(Outline.Entry::id)
                .collect(Collectors.joining(" "));
    }

    @Test
    void notesTheOptionsWhoseIdsAreMissing() {
        String err = TestBook.in(temp)
                .file("docs/index.md", "# Home\n")
                .file("mkdocs.yml", """
                        site_name: Site
                        markdown_extensions:
                          - footnotes: {UNIQUE_IDS: true}
                          - pymdownx.highlight: {anchor_linenums: true}
                        """)
                .run("check", "mkdocs.yml")
                .err();

        assertThat(err)
                .containsPattern("mkdocs.yml:3: note: .*UNIQUE_IDS")
                .containsPattern("mkdocs.yml:4: note: .*anchor_linenums");
    }
}
