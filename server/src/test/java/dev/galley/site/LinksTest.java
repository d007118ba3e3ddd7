package dev.galley.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinksTest {
    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp)
                .chapter("x/first.md", "")
                .chapter("page.md", "# Part")
                .chapter("d/README.md", "d")
                .chapter("s p.md", "");
    }

    @Test
    void aLinkReachesItsChapterFromMarkdownAndFromRawHtml() {
        List<String[]> writtenAndExpected =
                """
                ../d/README.md              ../d/index.html
                ../d/                       ../d/index.html
                ../d                        ../d/index.html
                ../d/README.html            ../d/index.html
                ../page                     ../page.html
                ./../page.md#part           ../page.html#part
                /page.md?a=1#part           ../page.html?a=1#part
                ../page.html                ../page.html
                ../s%20p.md                 ../s%20p.html
                first.md                    first.html
                /                           ../index.html
                ../index.md#top             ../index.html#top
                ../d/index.md               ../d/index.html
                ../index.html               ../index.html
                ../../std/vec.html#push     ../../std/vec.html#push
                /elsewhere/                 /elsewhere/
                https://example.com/a.md    https://example.com/a.md
                mailto:a@example.com        mailto:a@example.com
                """.lines().map(row -> row.split(" +")).toList();
        String links =
                "[m](%1$s) <a href='%1$s'>i</a>\n\n<table><tr>\n\n<td><A class=x HREF=\"%1$s\">b</A></td>\n\n</tr></table>";
        String text =
                writtenAndExpected.stream().map(row -> links.formatted(row[0])).collect(Collectors.joining("\n\n"));
        book.file("src/x/first.md", text).build().clean();
        assertThat(book.page("x/first.html").select("main a").eachAttr("href"))
                .containsExactlyElementsOf(writtenAndExpected.stream()
                        .flatMap(row -> Stream.of(row[1], row[1], row[1]))
                        .toList());
    }

    @Test
    void rawHtmlIsOtherwiseLeftAlone() {
        String raw =
                "<script>let a = '<a href=\"page.md\">';</script>\n<!-- <img src=\"gone.png\"> -->\n<P  data-x=y>a<br>b";
        book.render(raw + "<a href=page.md>c</a>");
        assertThat(book.read("book/a.html")).contains(raw + "<a href=\"page.html\">c</a>");
    }

    @Test
    void theHomePageWorksWhenTheFirstChapterIsInASubfolder() {
        book.file("src/x/i.png", "")
                .file("src/x/first.md", "[p](../page.md) ![](i.png) <img srcset='i.png 1x, i.png 2x'>")
                .build()
                .clean();
        Element home = book.page("index.html");
        assertThat(home.select("main a").attr("href")).isEqualTo("page.html");
        assertThat(home.select("main img[src]").attr("src")).isEqualTo("x/i.png");
        assertThat(home.select("main img[srcset]").attr("srcset")).isEqualTo("x/i.png 1x, x/i.png 2x");
        assertThat(home.select("a[rel=next]").attr("href")).isEqualTo("page.html");
    }

    @Test
    void linkedMarkdownThatIsNotListedBecomesAnUnlistedPage() {
        book.file("src/more.md", "# More\n[further](u/further.md)")
                .file("src/u/further.md", "[back](../more.md)")
                .file("src/orphan.md", "x");
        book.chapter("a.md", "[more](more.md)").build().succeeded();
        assertThat(book.files("book"))
                .containsKeys("more.html", "u/further.html")
                .doesNotContainKeys("orphan.html", "orphan.md", "more.md");
        assertThat(book.page("more.html").title()).isEqualTo("More");
        assertThat(book.read("book/_galley/contents.js")).doesNotContain("more.html");
    }

    @Test
    void anUnlistedReadmeDoesNotTakeTheHomePage() {
        assertThat(book.file("src/README.md", "readme")
                        .render("[r](README.md)")
                        .select("a")
                        .attr("href"))
                .isEqualTo("README.html");
        assertThat(book.page("README.html").select("main").text()).isEqualTo("readme");
        assertThat(book.page("index.html").title()).isEqualTo("x/first");
    }

    @Test
    void anIncludedFilesImagesAreFoundBesideIt() {
        book.file("README.md", "![](art/logo.png)").file("art/logo.png", "png");
        assertThat(book.render("{{#include ../README.md}}").select("img").attr("src"))
                .isEqualTo("_up/art/logo.png");
        assertThat(book.read("book/_up/art/logo.png")).isEqualTo("png");
    }

    @Test
    void filesInSrcAreAssetsUnlessHiddenOrOutOfBounds() {
        Stream.of(
                        "data/a.bin",
                        "日本語 é.txt",
                        ".well-known/k.txt",
                        ".env",
                        ".git/config",
                        ".galley/x",
                        "d/.secret",
                        "page.md~")
                .forEach(name -> book.file("src/" + name, name));
        book.file("../outside.txt", "x")
                .link("src/out.txt", "../../outside.txt")
                .file("notes.txt", "inside")
                .link("src/in.txt", "../notes.txt");
        assertThat(book.chapter("a.md", "[e](.env) [n](../notes.txt)")
                        .build()
                        .succeeded()
                        .problems())
                .containsExactly(
                        "src/a.md:1: warning: dead link to .env (a file or folder whose name starts with a dot is never published)",
                        "src/out.txt: warning: left out of the site: it is outside the folders that this book may read");
        assertThat(book.files("book"))
                .containsKeys("data/a.bin", "日本語 é.txt", ".well-known/k.txt", ".nojekyll", "in.txt")
                .doesNotContainKeys(
                        ".env", ".git/config", ".galley/x", "d/.secret", "page.md~", "out.txt", "_up/notes.txt");
    }

    @Test
    void pageSizeDoesNotDependOnBookSize() {
        book.build().clean();
        String before = book.read("book/page.html");
        IntStream.range(0, 20).forEach(n -> book.chapter("n" + n + ".md", ""));
        book.build().clean();
        assertThat(book.read("book/page.html")).isEqualTo(before);
    }

    @Test
    void urlsInStylesAndSourceSetsWorkOnTheHomePage() {
        book.file("src/x/i.png", "").file("src/x/i,2.png", "").file("src/x/first.md", """
                <style>p { background: url("i.png"); fill: url(#a) }</style>

                <p id="a" style="background: url(i.png)"><img srcset="i.png, i,2.png 2x,data:,x 3x"></p>
                """);
        book.build().clean();
        Element main = book.page("index.html").selectFirst("main");
        assertThat(main.selectFirst("style").data()).isEqualTo("p { background: url(\"x/i.png\"); fill: url(#a) }");
        assertThat(main.select("p").attr("style")).isEqualTo("background: url(x/i.png)");
        assertThat(main.select("img").attr("srcset")).isEqualTo("x/i.png, x/i,2.png 2x,data:,x 3x");
    }

    @Test
    void aFrameMayShowAFileFromOutsideSrc() {
        book.file("demo/index.html", "demo");
        assertThat(book.render("<iframe src='../demo/index.html'></iframe>")
                        .select("iframe")
                        .attr("src"))
                .isEqualTo("_up/demo/index.html");
        assertThat(book.read("book/_up/demo/index.html")).isEqualTo("demo");
    }

    @Test
    void aListedReadmeKeepsItsUrlBesideAnUnlistedIndex() {
        book.file("src/d/index.md", "other");
        assertThat(book.render("[i](d/index.md) [d](d/)").select("a").eachAttr("href"))
                .containsExactly("d/index.md.html", "d/index.html");
        assertThat(book.page("d/index.html").select("main").text()).isEqualTo("d");
        assertThat(book.page("d/index.md.html").select("main").text()).isEqualTo("other");
    }

    @Test
    void aFileThatLosesItsUrlToAnotherIsNamed() {
        Stream.of("u.md", "u.html", "v.md", "v.markdown", "page.html", "index.html")
                .forEach(name -> book.file("src/" + name, name));
        String advice = " too (rename one of them)";
        assertThat(book.chapter("a.md", "[u](u.md) [v](v.md) [v](v.markdown)")
                        .build()
                        .succeeded()
                        .problems())
                .containsExactly(
                        "src/index.html: warning: left out of the site: src/x/first.md is at index.html" + advice,
                        "src/page.html: warning: left out of the site: src/page.md is at page.html" + advice,
                        "src/u.md: warning: left out of the site: src/u.html is at u.html" + advice,
                        "src/v.md: warning: left out of the site: src/v.markdown is at v.html" + advice);
        assertThat(book.read("book/u.html")).isEqualTo("u.html");
        assertThat(book.page("v.html").select("main").text()).isEqualTo("v.markdown");
        assertThat(book.page("page.html").select("main").text()).isEqualTo("Part");
    }

    @Test
    void aLongDataUrlIsLeftAsItIs() {
        String url = "data:image/png;base64," + "A,".repeat(500_000) + "A";
        Element image = book.render("<img srcset='%1$s 2x' style='content: url(%1$s)'>".formatted(url))
                .selectFirst("img");
        assertThat(image.attr("srcset")).isEqualTo(url + " 2x");
        assertThat(image.attr("style")).isEqualTo("content: url(" + url + ")");
    }
}
