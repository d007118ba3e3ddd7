package dev.galley.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.testing.Await;
import dev.galley.testing.LiveSocket;
import dev.galley.testing.RunningPreview;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiveTest {
    private TestBook book;
    private RunningPreview served;
    private LiveSocket a;
    private LiveSocket b;
    private long renders;

    @BeforeEach
    void serve(@TempDir Path temp) {
        book = TestBook.in(temp)
                .file("../.git/HEAD", "")
                .file("../shared/part.txt", "shared")
                .file("real/c.md", "linked")
                .link("src/c.md", "../real/c.md")
                .file("src/a.md", "# A\n\none\n\ntwo")
                .file("src/d/b.md", "{{#include ../../../shared/part.txt}} ![](i.png)")
                .file("src/d/i.png", "png")
                .summary("- [A](a.md)\n- [B](d/b.md)\n- [C](c.md)\n")
                .settings("[book]\ntitle = 'First'\n");
        served = book.serve();
        a = served.open("a.html");
        b = served.open("d/b.html");
        renders = served.renders();
    }

    @AfterEach
    void stop() {
        served.close();
    }

    private void assertRendered(int pages) {
        assertThat(served.settle().renders() - renders).isEqualTo(pages);
    }

    @Test
    void aSaveRendersOnePageAndReachesOnlyItsClients() {
        LiveSocket home = served.open("");
        book.file("src/a.md", "# A\n\none\n\nchanged");
        assertThat(a.nextMain()).isEqualTo("A one changed");
        assertThat(home.nextMain()).isEqualTo("A one changed");
        assertThat(b.next("edited").toString()).isEqualTo("{\"type\":\"edited\",\"page\":\"a.html\",\"block\":[2]}");
        assertThat(b.all("page")).isEmpty();
        assertRendered(1);
        assertThat(served.terminal()).containsPattern("src/a.md: 1 page rendered in \\d+ ms");
    }

    @Test
    void everyWayOfSavingIsOneUpdate() throws IOException {
        book.file("src/a.md.tmp", "renamed").move("src/a.md.tmp", "src/a.md");
        assertThat(a.nextMain()).isEqualTo("renamed");
        book.delete("src/a.md").file("src/a.md", "created");
        assertThat(a.nextMain()).isEqualTo("created");
        try (OutputStream out = Files.newOutputStream(book.path("src/a.md"))) {
            out.write("truncated".getBytes(UTF_8));
        }
        assertThat(a.nextMain()).isEqualTo("truncated");
        assertRendered(3);
    }

    @Test
    void temporaryFilesAndUnchangedBytesRenderNothing() {
        Stream.of("src/.a.md.swp", "src/a.md~", "src/#a.md#", "src/4913", "../.git/index", "src/orphan.md")
                .forEach(name -> book.file(name, "x"));
        book.file("src/a.md", book.read("src/a.md")).build().succeeded();
        book.file("real/c.md", "the last event");
        served.awaitText("c.html", "the last event");
        assertRendered(1);
        assertThat(a.all("page")).isEmpty();
    }

    @Test
    void anIncludeOutsideTheBookUpdatesItsReaders() {
        book.file("../shared/part.txt", "new text");
        assertThat(b.nextMain()).isEqualTo("new text");
        assertRendered(1);
    }

    @Test
    void theContentsChangeWithoutParsingAChapter() {
        book.summary("- [B first](d/b.md)\n  - [A](a.md)\n- [C](c.md)\n");
        assertThat(a.next("contents").get("html").asText()).contains("B first");
        assertThat(b.next("contents").get("html").asText()).contains("B first");
        assertThat(Jsoup.parse(a.next("page").get("html").asText())
                        .select("a[rel=prev]")
                        .attr("href"))
                .isEqualTo("d/b.html");
        assertRendered(0);
    }

    @Test
    void settingsTemplatesAndStylesTakeEffect() {
        book.file("x.css", "a{}").settings("[book]\ntitle = 'Second'\n[output.html]\nadditional-css = ['x.css']");
        String styled = a.next("page").get("html").asText();
        assertThat(styled).contains("A - Second", "x.css?v=");
        book.file("x.css", "b{}");
        assertThat(a.next("page").get("html").asText()).contains("x.css?v=").isNotEqualTo(styled);
        book.file("templates/footer.html", "<footer>Mine</footer>");
        assertThat(a.next("page").get("html").asText()).contains("<footer>Mine</footer>");
        assertRendered(0);
        book.file("templates/blocks/heading.html", "<h6>Heading</h6>");
        assertThat(a.nextMain()).startsWith("Heading");
        assertRendered(1);
    }

    @Test
    void aChangedImageIsAnnounced() {
        book.file("src/d/i.png", "another");
        assertThat(b.next("assets").get("urls").toString()).isEqualTo("[\"d/i.png\"]");
        assertThat(served.get("d/i.png").text()).isEqualTo("another");
        assertRendered(0);
    }

    @Test
    void anErrorShowsInPageAndTerminalAndClearsItself() {
        book.file("src/a.md", "\n{{#include later.txt}}");
        assertThat(Jsoup.parse(a.next("page").get("html").asText())
                        .select("[role=alert]")
                        .text())
                .contains("src/a.md:2", "later.txt");
        assertThat(b.next("problems").at("/problems/0/page").asText()).isEqualTo("a.html");
        assertThat(served.terminal()).contains("src/a.md:2: error: cannot include later.txt");
        book.file("src/later.txt", "here now");
        assertThat(a.next("page").get("html").asText()).contains("here now").doesNotContain("role=\"alert\"");
        assertThat(b.next("problems").get("problems")).isEmpty();
        assertThat(served.terminal()).contains("fixed: src/a.md");
    }

    @ParameterizedTest
    @CsvSource({"book.toml, [book", "src/SUMMARY.md, - [A](a.md"})
    void theLastGoodBookStaysUpAndLive(String file, String broken) {
        String good = book.read(file);
        book.file(file, broken);
        JsonNode problem = a.next("problems").at("/problems/0");
        assertThat(problem.get("path").asText()).isEqualTo(file);
        assertThat(problem.get("page").isNull()).isTrue();
        assertThat(served.get("c.html").html().title()).isEqualTo("C - First");
        book.file("src/a.md", "still live");
        assertThat(a.nextMain()).isEqualTo("still live");
        book.file(file, good);
        assertThat(a.next("problems").get("problems")).isEmpty();
    }

    @Test
    void aDeletedPageSaysSoAndComesBack() {
        book.delete("src/a.md");
        assertThat(a.nextMain()).contains("missing");
        book.summary("- [B](d/b.md)\n");
        assertThat(a.nextMain()).contains("Page not found");
        book.file("src/a.md", "back").summary("- [A](a.md)\n");
        assertThat(a.nextMain()).isEqualTo("back");
    }

    @Test
    void aReplacedSourceFolderGivesOneNewSite() {
        IntStream.range(0, 200).forEach(n -> book.file("next/e/" + n + ".md", "page " + n));
        book.file(
                "next/SUMMARY.md",
                IntStream.range(0, 200).mapToObj(n -> "- [N](e/" + n + ".md)\n").collect(Collectors.joining()));
        book.move("src", "old").move("next", "src");
        served.awaitText("e/199.html", "page 199");
        assertThat(Stream.of("a.html", "d/b.html", "d/i.png")
                        .map(path -> served.get(path).status()))
                .containsOnly(404);
        book.file("src/e/7.md", "still watched");
        served.awaitText("e/7.html", "still watched");
    }

    @Test
    void anEditBetweenLoadingAndConnectingIsCaughtUp() {
        String version =
                served.get("c.html").html().select("script[data-version]").attr("data-version");
        book.file("real/c.md", "missed");
        served.awaitText("c.html", "missed");
        assertThat(served.connect("?page=c.html&version=" + version).nextMain()).isEqualTo("missed");
    }

    @Test
    void aNewTemplateIsReportedInTheTerminal() {
        book.file("templates/footer.html", "<footer>Mine</footer>");
        Await.until(() -> assertThat(served.terminal()).contains("templates/footer.html: 0 pages rendered"));
    }
}
