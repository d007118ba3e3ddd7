package dev.galley.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.book.BookFormat;
import dev.galley.diagnostic.ActivityLog;
import dev.galley.diagnostic.Problem;
import dev.galley.export.ExportException;
import dev.galley.export.Exporter;
import dev.galley.run.CodeRunner;
import dev.galley.serve.RunningServer;
import dev.galley.serve.ServeOptions;
import dev.galley.serve.http.AccessOptions;
import dev.galley.serve.http.BasePath;
import dev.galley.site.SiteBuilder;
import dev.galley.site.SiteOptions;
import dev.galley.source.ReadableRoots;
import dev.galley.support.Progress;
import dev.galley.testing.Await;
import dev.galley.testing.ContentsText;
import dev.galley.testing.TestBook;
import dev.galley.watch.detect.WatchMode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Takes a book in {@link ToyFormat} through the real phases. The format is only added to the front of the registry. */
class BookFormatTest {
    private TestBook book;
    private SiteBuilder builder;

    @BeforeEach
    void open(@TempDir Path temp) throws IOException {
        book = TestBook.in(temp)
                .file("toy.properties", "name=Toys\nhighlight\nhide=secret.md\n")
                .file("order.txt", "Start: start.md\nKites: outdoor/kites.md\nSecret: secret.md\nYo-yos: yoyo.md\n")
                .file("pages/start.md", "# Start\n\n[a](outdoor/kites.md#H_THE_LINE.1) [b](start.md) [c](@yoyo)")
                .file("pages/outdoor/kites.md", """
                        # Kites[^1]

                        ==Hold== tight. [a](../start.md) [b](../yoyo.md) [c](kites.md) [d](../../yoyo/) ![e](kite.svg)

                        ## The line

                        ## The line

                        [^1]: Or gliders.
                        """)
                .file("pages/outdoor/kite.svg", "<svg/>")
                .file("pages/yoyo.md", "# Yo-yos")
                .file("pages/secret.md", "# Secret");
        List<BookFormat> formats = new ArrayList<>(BookFormats.ALL);
        formats.add(0, new ToyFormat());
        builder = new SiteBuilder(
                ReadableRoots.around(book.root(), List.of()),
                SiteOptions.of(CodeRunner.Mode.SAVED, false, false, false, Map.of())
                        .withFormats(formats));
    }

    @AfterEach
    void close() {
        builder.close();
    }

    /** Exports the book as it is on disk, with the caches of the earlier exports, and returns the findings. */
    private List<String> export(String... only) throws ExportException {
        builder.tree().refresh(List.of(book.root()));
        return new Exporter(null, List.of(only), false, true)
                .export(builder.load(), step -> Progress.NONE).problems().stream()
                        .map(problem -> problem.location() + ": " + problem.message() + " (" + problem.hint() + ")")
                        .toList();
    }

    private List<String> exportedPages() {
        return book.files("book").keySet().stream()
                .filter(path -> path.endsWith(".html") && !path.startsWith("_galley"))
                .toList();
    }

    @Test
    void pagesAreAtTheFormatsPathsAndFollowItsSettings() throws ExportException {
        assertThat(export()).isEmpty();

        assertThat(exportedPages())
                .containsExactly("index.html", "outdoor/kites/index.html", "print.html", "yoyo/index.html");
        assertThat(book.page("yoyo/index.html").title()).isEqualTo("Yo-yos - Toys");
    }

    @Test
    void linksInPagesFollowTheFormatsScheme() throws ExportException {
        export();

        assertThat(book.page("index.html").select("main p a").eachAttr("href"))
                .containsExactly("outdoor/kites/#H_THE_LINE.1", "./", "yoyo/");
        Document kites = book.page("outdoor/kites/index.html");
        assertThat(kites.selectFirst("main p").select("a").eachAttr("href"))
                .containsExactly("../../", "../../yoyo/", "./", "../../yoyo/");
        assertThat(kites.select("main img").attr("src")).isEqualTo("../kite.svg");
        assertThat(book.page("print.html").selectFirst("main p a").attr("href")).isEqualTo("#H_THE_LINE.1");
    }

    @Test
    void theLinksThatGalleyWritesFollowTheFormatsScheme() throws ExportException {
        export();

        assertThat(ContentsText.of(book)).isEqualTo("Start > ./\nKites > outdoor/kites/\nYo-yos > yoyo/\n");
        Document kites = book.page("outdoor/kites/index.html");
        // The browser finds the current entry of the sidebar by this attribute.
        assertThat(kites.select("html").attr("data-url")).isEqualTo("outdoor/kites/");
        assertThat(kites.select("a[rel~=prev]").attr("href")).isEqualTo("../../");
        assertThat(kites.select("a[rel~=next]").attr("href")).isEqualTo("../../yoyo/");
        assertThat(kites.select("link[rel=canonical]").attr("href")).isEqualTo("https://example.com/outdoor/kites/");
        assertThat(book.read("book/sitemap.xml")).contains("<loc>https://example.com/</loc>", "/yoyo/</loc>");
        assertThat(book.read("book/book.json")).contains("\"outdoor/kites/\"").doesNotContain("index.html");
    }

    @Test
    void markdownHasTheFormatsIdsAndExtension() throws ExportException {
        export();

        Document kites = book.page("outdoor/kites/index.html");
        assertThat(kites.select("main h1, main h2").eachAttr("id"))
                .containsExactly("H_KITES", "H_THE_LINE", "H_THE_LINE.1");
        assertThat(kites.select("main mark").text()).isEqualTo("Hold");
    }

    @Test
    void aPageNeedNotBeWrittenInMarkdown() throws ExportException {
        book.file("pages/yoyo.md", "[Tricks](tricks.list)").file("pages/tricks.list", "Sleeper\n\n[Loop](gone.md)");

        assertThat(export())
                .containsExactly(
                        "pages/tricks.list:2: an empty item ()", "pages/tricks.list:3: dead link to gone.md ()");

        assertThat(book.page("yoyo/index.html").select("main a").attr("href")).isEqualTo("../tricks/");
        assertThat(book.page("tricks/index.html").select("main li").eachText()).containsExactly("Sleeper", "Loop");
        assertThat(book.path("book/tricks.list")).doesNotExist();
    }

    @Test
    void thePreviewNamesPagesAsTheFormatsLinksDo() throws Exception {
        ServeOptions options = new ServeOptions(
                "127.0.0.1",
                0,
                new AccessOptions(BasePath.ROOT, Set.of(), null),
                WatchMode.AUTO,
                null,
                Duration.ofSeconds(1));
        BookArgument folder = new BookArgument(book.root(), Path.of(""), List.of());
        try (RunningServer server = RunningServer.start(folder, builder.options(), options, new SilentLog())) {
            URI root = URI.create(server.url());
            book.file("pages/yoyo.md", "Edited, with a [dead link](gone.md).");

            Await.until(() -> assertThat(read(root.resolve("yoyo/"))).contains("Edited"));
            Await.until(() -> assertThat(read(root.resolve("__galley/status"))).contains("\"page\":\"yoyo/\""));
        }
    }

    private static String read(URI uri) throws IOException {
        try (InputStream body = uri.toURL().openStream()) {
            return new String(body.readAllBytes(), UTF_8);
        }
    }

    private static final class SilentLog implements ActivityLog {
        @Override
        public void info(String line) {}

        @Override
        public void note(String advice) {}

        @Override
        public void warning(String risk) {}

        @Override
        public void problem(Problem problem) {}

        @Override
        public void fault(Throwable fault) {
            throw new AssertionError(fault);
        }
    }

    @Test
    void pagesAreRenderedAgainOnlyIfTheDialectChanges() throws ExportException {
        export();
        long renders = builder.renderCount();

        book.file("toy.properties", "name=Games\nhighlight\nhide=secret.md\n");
        export();
        assertThat(book.page("yoyo/index.html").title()).isEqualTo("Yo-yos - Games");
        assertThat(builder.renderCount()).isEqualTo(renders);

        book.file("toy.properties", "name=Games\nhide=secret.md\n");
        export();
        assertThat(book.page("outdoor/kites/index.html").select("main").text()).contains("==Hold== tight");
    }

    @Test
    void findingsUseTheFormatsNames() throws ExportException {
        book.file("toy.properties", "hide=secret.md\nlost=lost.md\n")
                .file("order.txt", book.read("order.txt") + "Tops: tops.md\n")
                .file("pages/yoyo.md", "[a](secret.md)\n[b](outdoor/kites.md#H_KITE)\n[c](start.html)")
                .file("pages/book.json", "{}")
                .file("pages/stray.md", "# Stray");

        assertThat(export())
                .containsExactly(
                        "order.txt:5: cannot read the chapter pages/tops.md: no such file ()",
                        "pages/book.json: left out of the site: Galley writes its own book.json (rename it, or list it in hide=)",
                        "pages/stray.md:1: the contents do not list this file, and no page includes it or links to it"
                                + " (list it in order.txt, or name it in hide)",
                        "pages/yoyo.md:1: dead link to secret.md (hide keeps it out of the site)",
                        "pages/yoyo.md:2: dead link to outdoor/kites.md#H_KITE: pages/outdoor/kites.md has no such anchor"
                                + " (did you mean #H_KITES?)",
                        "pages/yoyo.md:3: dead link to start.html (did you mean start.md?)",
                        "toy.properties: cannot read the 404 page lost.md: no such file (lost starts from the source folder)");
    }

    @Test
    void aPartialExportRemovesThePageOfADeletedFile() throws ExportException {
        export();
        book.delete("pages/yoyo.md").delete("pages/outdoor/kites.md").file("order.txt", "Start: start.md");

        export("pages/yoyo.md");

        assertThat(exportedPages()).containsExactly("index.html", "outdoor/kites/index.html", "print.html");
    }

    @Test
    void theFormatIsDetectedAgainAtEachLoad() throws ExportException {
        String settings = book.read("toy.properties");
        export();

        book.delete("toy.properties");
        export();
        assertThat(exportedPages())
                .contains("pages/yoyo.html", "pages/secret.html")
                .doesNotContain("yoyo/index.html");

        book.file("pages/start.md", "# Start").file("SUMMARY.md", "- [Only](pages/start.md)");
        export();
        assertThat(ContentsText.of(book)).isEqualTo("1. Only > pages/start.html\n");

        book.file("toy.properties", settings);
        export();
        assertThat(exportedPages()).contains("yoyo/index.html").doesNotContain("pages/start.html");
    }
}
