package dev.galley.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an export holds of Galley's scripts and styles, and of their libraries' licences. */
class BundlesTest {
    private static final Path PACKAGES = Path.of(System.getProperty("galley.checkout"), "web/node_modules");
    private static final Pattern NOTICE = Pattern.compile("(?m)^-{80}\n\n(\\S+) \\d+\\.\\d+\\.\\d+$");
    private static final Pattern COMPILED_IN = Pattern.compile("\\.pnpm/[^/]+/node_modules/((?:@[^/]+/)?[^/]+)/");

    private TestBook book;

    @BeforeEach
    void writeBook(@TempDir Path temp) {
        book = TestBook.in(temp).settings("[galley]\nmath = true\n");
    }

    private List<String> noticesFor(String markdown) {
        book.render(markdown);
        return book.files("book/_galley").entrySet().stream()
                .filter(file -> file.getKey().startsWith("licences"))
                .flatMap(file ->
                        NOTICE.matcher(new String(file.getValue(), UTF_8)).results())
                .map(notice -> notice.group(1))
                .toList();
    }

    @Test
    void aPageWithTextAndCodeLoadsUnderSixtyKilobytes() throws IOException {
        book.render("# Title\n\n```rust\nfn main() {}\n```\n");
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        for (Element tag : book.page("a.html").select("script[src], link[rel=stylesheet]")) {
            try (GZIPOutputStream zip = new GZIPOutputStream(sent)) {
                Files.copy(book.path("book/" + tag.attr("src") + tag.attr("href")), zip);
            }
        }

        assertThat(sent.size()).isBetween(10_000, 60_000);
    }

    @Test
    void anExportHasALibraryAndItsNoticeOnlyIfAPageUsesIt() {
        assertThat(noticesFor("Text")).isEmpty();
        assertThat(book.files("book/_galley").keySet())
                .noneMatch(name -> name.matches(".*(math|mermaid|fonts|highl).*"));

        assertThat(noticesFor("```nim\necho 1\n```")).containsExactly("highlight.js");
        assertThat(noticesFor("<i class=\"fas fa-bug\"></i>")).containsExactly("@fortawesome/fontawesome-free");
        assertThat(noticesFor("$x$")).containsExactly("katex");
        assertThat(book.files("book/_galley/fonts").keySet()).isNotEmpty().allMatch(name -> name.endsWith(".woff2"));
    }

    /** Mermaid is published as a bundle. Its source map and its parser's comments name the packages inside. */
    @Test
    void everyLibraryInsideMermaidHasItsNotice() throws IOException {
        Set<String> inside = new TreeSet<>(Set.of("mermaid"));
        try (InputStream map = Files.newInputStream(PACKAGES.resolve("mermaid/dist/mermaid.min.js.map"))) {
            String start = new String(map.readNBytes(1 << 20), UTF_8);
            addPackages(start.substring(0, start.indexOf("\"sourcesContent\"")), inside);
        }
        try (Stream<Path> chunks = Files.list(PACKAGES.resolve("@mermaid-js/parser/dist/chunks/mermaid-parser.core"))) {
            for (Path chunk :
                    chunks.filter(file -> file.toString().endsWith(".mjs")).toList()) {
                addPackages(Files.readString(chunk), inside);
            }
        }

        assertThat(inside).contains("d3", "langium");
        assertThat(noticesFor("```mermaid\ngraph LR\n  A\n```")).containsAll(inside);
    }

    private static void addPackages(String text, Set<String> names) {
        COMPILED_IN.matcher(text).results().forEach(found -> names.add(found.group(1)));
    }
}
