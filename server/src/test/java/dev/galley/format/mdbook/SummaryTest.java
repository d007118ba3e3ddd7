package dev.galley.format.mdbook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.CommandResult;
import dev.galley.testing.ContentsText;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SummaryTest {
    private TestBook book;

    @BeforeEach
    void chapters(@TempDir Path temp) {
        book = TestBook.in(temp);
        Stream.of("a", "b", "c", "d", "e", "a b").forEach(name -> book.file("src/" + name + ".md", "# " + name + "\n"));
    }

    private String contents(String summary) {
        assertThat(problems(book.summary(summary).build().succeeded())).isEmpty();
        return ContentsText.of(book);
    }

    /** Most tests list only some of the files. */
    private static List<String> problems(CommandResult run) {
        return run.problems().stream()
                .filter(line -> !line.contains("the contents do not list this file"))
                .toList();
    }

    @Test
    void readsEveryKindOfEntry() {
        assertThat(contents("""
                # Summary

                [Before](a.md)

                # First part

                - [B](./b.md)
                    - [Draft]()
                        - [C](c.md)

                ---

                # Second *part*

                - [D](d.md)

                [After](e.md)
                """)).isEqualTo("""
                Before > a.html
                # First part
                1. B > b.html
                  1.1. Draft
                    1.1.1. C > c.html
                ---
                # Second part
                2. D > d.html
                After > e.html
                """);
        assertThat(book.page("c.html").select("a[rel]").eachAttr("href")).containsExactly("b.html", "d.html");
        assertThat(book.page("a.html").select("a[rel=prev]")).isEmpty();
        assertThat(book.page("e.html").select("a[rel=next]")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"a b.md", "a%20b.md", "<a b.md>", "./a b.md", "/a b.md", "<a b.md> \"A title\"", " a b.md "})
    void aPathWithSpacesMayBeWrittenAnyWay(String path) {
        assertThat(contents("- [A](" + path + ")\n")).isEqualTo("1. A > a%20b.html\n");
        assertThat(book.page("a b.html").select("h1").text()).isEqualTo("a b");
    }

    @Test
    void aNameMayHoldCharactersThatMeanSomethingInAUrl() {
        book.file("src/c#.md", "x").file("src/100%.md", "x").file("src/f(x).md", "x");
        assertThat(contents("- [C#](c#.md)\n- [All](100%.md)\n- [F](f(x).md)\n"))
                .isEqualTo("1. C# > c%23.html\n2. All > 100%25.html\n3. F > f(x).html\n");
    }

    @Test
    void fragmentsAndAddressesAreLinksAndNotChapters() {
        assertThat(
                        contents(
                                "- [A](a.md)\n  - [Part](a.md#a)\n- [Web](https://example.com/x.md?a=1&amp;b)\n- [B](b.md#b)\n- [C](c.md)\n"))
                .isEqualTo("""
                1. A > a.html
                  1.1. Part -> a.html#a
                2. Web -> https://example.com/x.md?a=1&b
                3. B -> b.html#b
                4. C > c.html
                """);
        assertThat(book.page("a.html").select("a[rel=next]").attr("href")).isEqualTo("c.html");
        assertThat(book.page("b.html").select("h1").text()).isEqualTo("b");
    }

    @Test
    void aFileListedTwiceIsOnePageAndAWarning() {
        assertThat(problems(
                        book.summary("- [A](a.md)\n- [Again](./a.md)\n").build().succeeded()))
                .containsExactly(
                        "src/SUMMARY.md:2: warning: src/a.md is already listed at line 1, so this entry is a link to it");
        assertThat(ContentsText.of(book)).isEqualTo("1. A > a.html\n2. Again -> a.html\n");
    }

    @Test
    void noEntryIsLostToUntidyWriting() {
        assertThat(contents("""
                - [A](a.md) <!-- the start -->
                \t* [B](b.md)
                <!--
                - [Hidden](hidden.md)
                -->
                 * [C, over
                   two lines](c.md)
                <!-- - [Gone](gone.md) -->
                Some prose.

                [D][d]
                1. [E](e.md)

                [d]: d.md
                """)).isEqualTo("""
                1. A > a.html
                  1.1. B > b.html
                2. C, over two lines > c.html
                D > d.html
                3. E > e.html
                """);
    }

    @Test
    void headingsQuotesAndTextAreReadAsMdBookReadsThem() {
        book.file("src/f.md", "").file("src/g-h.md", "");
        assertThat(contents("""
                <p>
                Logo
                </p>

                # Summary

                ![Logo](logo.png) `[code](x.md)` \\[escaped](x.md)

                ## [A](a.md (A title))

                > [<b>B</b><br><i class="x"></i>`<b>`](b.md "Smile :)")

                [C][the  label]
                ---

                # Part {#part .wide}

                See [the site](https://example.com).

                -
                  [D](d.md)

                  A remark with [a link](x.md).

                  ---
                  - [E](e.md)
                and [more](x.md)

                > [Quoted](x.md)

                1. [F](f.md)
                   1. [G](g\\-h.md)

                [The label]:
                  c.md
                """)).isEqualTo("""
                A > a.html
                B <b> > b.html
                C > c.html
                ---
                # Part
                1. D > d.html
                  1.1. E > e.html
                2. F > f.html
                  2.1. G > g-h.html
                """);
    }

    @Test
    void aLineThatIsNearlyANestedEntryGetsANote() {
        assertThat(problems(book.summary("Text\n---\n# Part\n1. [A](a.md)\n  1. [B](b.md)\n     [C](c.md)\n")
                        .build()
                        .succeeded()))
                .satisfiesExactly(
                        note -> assertThat(note).startsWith("src/SUMMARY.md:5: note: this entry is not nested"),
                        note -> assertThat(note).startsWith("src/SUMMARY.md:6: note: this link is inside"));
        assertThat(ContentsText.of(book)).isEqualTo("# Part\n1. A > a.html\n2. B > b.html\n");
    }

    @Test
    void aTopLevelEntryAfterADeepSectionIsTopLevel() {
        assertThat(contents("- [A](a.md)\n  - [B](b.md)\n    - [C](c.md)\n- [D](d.md)\n"))
                .endsWith("    1.1.1. C > c.html\n2. D > d.html\n");
    }

    @Test
    void titlesKeepTheirFormattingAndStayText() {
        contents("- [The `a[0]` *of* Vec<T> & <script>x</script>](a.md)\n");
        assertThat(book.page("_galley/contents.html").selectFirst("nav a").html())
                .endsWith("The <code>a[0]</code> <em>of</em> Vec&lt;T&gt; &amp; &lt;script&gt;x&lt;/script&gt;</span>");
        assertThat(book.page("a.html").title()).isEqualTo("The a[0] of Vec<T> & <script>x</script>");
    }

    @Test
    void anEntryOutsideSrcGetsAUrlInsideTheSite() {
        book.file("README.md", "# Read me\n\n[A](src/a.md) ![](pictures/logo.png)")
                .file("pictures/logo.png", "png");
        assertThat(contents("- [A](a.md)\n- [Read me](../README.md)\n")).endsWith("2. Read me > _up/index.html\n");
        Element main = book.page("_up/index.html").selectFirst("main p");
        assertThat(main.select("a").attr("href")).isEqualTo("../a.html");
        assertThat(main.select("img").attr("src")).isEqualTo("pictures/logo.png");
        assertThat(book.read("book/_up/pictures/logo.png")).isEqualTo("png");
    }

    @Test
    void readmeAndIndexInOneFolderAreBothKept() {
        book.file("src/x/README.md", "readme").file("src/x/index.md", "index");
        assertThat(contents("- [R](x/README.md)\n- [I](x/index.md)\n"))
                .isEqualTo("1. R > x/README.html\n2. I > x/index.html\n");
    }

    @Test
    void aMissingChapterIsAnErrorAtItsEntry() {
        book.file("src/install.md", "x");
        assertThat(problems(
                        book.summary("- [A](a.md)\n- [I](instal.md)\n").build().exited(1)))
                .containsExactly(
                        "src/SUMMARY.md:2: error: cannot read the chapter src/instal.md: no such file (did you mean src/install.md?)");
    }

    @Test
    void anUnclosedLinkIsAnError() {
        assertThat(problems(book.summary("- [A](a.md)\n- [B](b.md\n- [C](c.md)\n")
                        .build()
                        .exited(1)))
                .containsExactly(
                        "src/SUMMARY.md:2: error: this entry's link is not closed (write it as [Title](file.md))");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"''|0", "enable = true|0", "enable = true\\nlevel = 1|1", "enable = false|2"})
    void theFoldSettingsSayWhichSectionsStartOpen(String fold, int open) {
        book.settings("[output.html.fold]\n" + fold.replace("\\n", "\n"));
        assertThat(contents("- [A](a.md)\n  - [B](b.md)\n    - [C](c.md)\n")
                        .lines()
                        .filter(line -> line.endsWith("+")))
                .hasSize(open);
    }

    @Test
    void whatFollowsAnItemsFirstLinkIsARemark() {
        assertThat(contents("- [A](a.md) (see also [B](b.md))\n  - [C](c.md)\n- [B](b.md)"))
                .isEqualTo("1. A > a.html\n  1.1. C > c.html\n2. B > b.html\n");
    }

    @Test
    void codeIsNeitherAnEntryNorAComment() {
        assertThat(contents("- [The `<!--` mark](a.md)\n```\n- [Example](x.md)\n```\n- [B](&#98;.md) <!-- new -->"))
                .isEqualTo("1. The <!-- mark > a.html\n2. B > b.html\n");
    }

    @Test
    void anEntryMayLeadToANeighbouringSiteButNotToAMissingFile() {
        assertThat(problems(
                        book.summary("- [A](a.md)\n- [Std](../std/index.html)\n- [Gone](gone.html)\n- [Again](a.html)")
                                .build()
                                .succeeded()))
                .containsExactly("src/SUMMARY.md:3: warning: dead link to gone.html");
        assertThat(ContentsText.of(book)).contains("Std -> ../std/index.html");
    }

    @Test
    void contentsThatListNothingGetAWarning() {
        assertThat(book.summary("# Work summary\n\nWe fixed it.")
                        .build()
                        .succeeded()
                        .err())
                .startsWith("src/SUMMARY.md:1: warning: the contents list no chapter");
    }
}
