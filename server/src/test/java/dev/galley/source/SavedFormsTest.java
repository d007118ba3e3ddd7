package dev.galley.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.support.FileNames;
import dev.galley.testing.TestBook;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A book gives the same site in every encoding, line ending and file name form that editors and systems use. */
class SavedFormsTest {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final String IMAGE = "src/images/crème.png";

    private static final Map<String, String> FILES = Map.of(
            "book.toml",
            """
            [book]
            title = "Déjà vu"
            [output.html]
            additional-css = ['styles/thème.css', "styles/new.css"]
            [galley]
            exclude = ['images/privé*']
            """,
            "src/SUMMARY.md",
            """
            # Summary

            [Start](README.md)

            - [Café](café.md)
              - [Guide](guide)
              - [First](guide/_first.md)
              - [Deep](guide/é/deep.md)
              - [Part](café.md#crème-brûlée)
            """,
            "src/README.md",
            """
            ---
            title: Début
            ---
            Start
            =====

            [a](café.md#crème-brûlée) [b](café) [c](café.html) [d](guide/index.html) [e](guide) [f](guide/é/deep.md)

            <img src="images/crème.png">

            {{#include ../parts/pièce.md}}

            ```rust
            {{#include ../parts/code.rs:main}}
            ```
            """,
            "src/café.md",
            "# Café\n\n## Crème brûlée\n\n## Named {#résumé}\n\n[up](#crème-brûlée) [named](#résumé) “€”\n",
            "src/guide/README.md",
            "# Guide\n\n| a | b |\n|---|---|\n| 1 | 2 |\n\n> [!NOTE]\n> Noted\n",
            "src/guide/_first.md",
            "# First\n",
            "src/guide/é/deep.md",
            "# Deep\n\n![](../../images/crème.png) [home](../../README.md)\n",
            "parts/pièce.md",
            "- un\n- deux\n",
            "parts/code.rs",
            "// ANCHOR: main\nfn main() {}\n// ANCHOR_END: main\n");

    @TempDir
    private static Path shared;

    private static final Map<String, String> CLEAN = new TreeMap<>();

    /** How each file's name, text and bytes differ from the clean book's. */
    private record SavedForm(
            String label, UnaryOperator<String> name, UnaryOperator<String> text, Function<String, byte[]> bytes) {
        static SavedForm encoded(String label, String mark, Charset charset) {
            return new SavedForm(label, name -> name, text -> text, text -> (mark + text).getBytes(charset));
        }

        static SavedForm typed(String label, UnaryOperator<String> text) {
            return named(label, name -> name, text);
        }

        static SavedForm named(String label, UnaryOperator<String> name, UnaryOperator<String> text) {
            return new SavedForm(label, name, text, saved -> saved.getBytes(UTF_8));
        }

        static SavedForm ending(String ending) {
            return named(ending, name -> name.replace(".md", ending), text -> text.replace(".md", ending));
        }

        TestBook write(Path folder) {
            TestBook book = TestBook.in(folder);
            FILES.forEach((file, content) -> book.file(name.apply(file), bytes.apply(text.apply(content))));
            Stream.of(IMAGE, "src/images/privé.png", "styles/thème.css", "styles/new.css")
                    .forEach(file -> book.file(name.apply(file), "/**/"));
            return book;
        }

        @Override
        public String toString() {
            return label;
        }
    }

    static Stream<SavedForm> forms() {
        return Stream.of(
                SavedForm.encoded("a byte-order mark", "\uFEFF", UTF_8),
                SavedForm.encoded("UTF-16LE", "\uFEFF", UTF_16LE),
                SavedForm.encoded("UTF-16BE", "\uFEFF", UTF_16BE),
                SavedForm.encoded("UTF-16LE without a mark", "", UTF_16LE),
                SavedForm.encoded("UTF-16BE without a mark", "", UTF_16BE),
                SavedForm.encoded("UTF-32", "\uFEFF", Charset.forName("UTF-32LE")),
                SavedForm.typed("CRLF", text -> text.replace("\n", "\r\n")),
                SavedForm.typed("CR", text -> text.replace("\n", "\r")),
                SavedForm.typed("no final newline", String::stripTrailing),
                SavedForm.typed("trailing spaces", SavedFormsTest::withTrailingSpaces),
                SavedForm.typed("backslashes", text -> text.replace('/', '\\').replace("\\\\ ANCHOR", "// ANCHOR")),
                SavedForm.ending(".MD"),
                SavedForm.ending(".markdown"),
                SavedForm.named("summary.md", name -> name.replace("SUMMARY", "summary"), text -> text),
                SavedForm.named("decomposed names", SavedFormsTest::decomposed, text -> text),
                SavedForm.typed("decomposed text", SavedFormsTest::decomposed),
                SavedForm.named("all decomposed", SavedFormsTest::decomposed, SavedFormsTest::decomposed));
    }

    /** Adds trailing spaces everywhere but in code, where they would be content. */
    private static String withTrailingSpaces(String text) {
        return text.replace("\n", " \t  \n").replace("{} \t  ", "{}").replace(":main}} \t  ", ":main}}");
    }

    private static String decomposed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD);
    }

    @BeforeAll
    static void buildTheCleanBook() {
        TestBook book = SavedForm.typed("clean", text -> text).write(shared);
        book.build().clean();
        CLEAN.putAll(site(book));
        assertThat(CLEAN).containsKeys("café.html", "guide/é/deep.html", "images/crème.png");
        assertThat(CLEAN).doesNotContainKey("images/privé.png");
    }

    /**
     * Each file's path, and for a page or the sidebar its text. Prose keeps the normal form that it was written in, but
     * URLs and ids must not. What repeats the sources or their names is left out.
     */
    private static Map<String, String> site(TestBook book) {
        Map<String, String> site = new TreeMap<>();
        book.files("book").forEach((path, bytes) -> {
            if (path.equals("_galley/contents.js")) {
                site.put(path, FileNames.nfc(new String(bytes, UTF_8)));
            } else if (path.endsWith(".html") && !path.startsWith("_galley/")) {
                var page = book.page(path);
                site.put(
                        path,
                        FileNames.nfc(page.title() + page.select("main").html().replaceAll("[ \t]+\n", "\n"))
                                + page.select("main [id]").eachAttr("id")
                                + page.select("main [href], link[href]").eachAttr("href")
                                + page.select("main [src]").eachAttr("src"));
            } else if (!path.startsWith("_galley/") && !FileNames.isMarkdown(path)) {
                site.put(path, "");
            }
        });
        return site;
    }

    private static void assertCleanSite(TestBook book) {
        Map<String, String> site = site(book);
        assertThat(site.keySet()).isEqualTo(CLEAN.keySet());
        site.forEach((path, text) -> assertThat(text.lines())
                .as(path)
                .containsExactlyElementsOf(CLEAN.get(path).lines().toList()));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheSameSite(SavedForm form, @TempDir Path temp) {
        TestBook book = form.write(temp);
        book.build().clean();
        assertCleanSite(book);
    }

    @Test
    void windows1252GivesTheSameSiteAndAWarningForEachFile(@TempDir Path temp) {
        TestBook book = SavedForm.encoded("Windows-1252", "", WINDOWS).write(temp);
        String warning = ": warning: this file is not valid UTF-8 and was read as Windows-1252 (save it as UTF-8)";
        assertThat(book.build().succeeded().problems())
                .containsExactlyElementsOf(Stream.of(
                                "book.toml:2",
                                "src/README.md:2",
                                "src/SUMMARY.md:5",
                                "src/café.md:1",
                                "src/guide/é/deep.md:3")
                        .map(location -> location + warning)
                        .toList());
        assertCleanSite(book);
    }

    @Test
    void anInvalidEncodingIsAlwaysReported(@TempDir Path temp) {
        byte[] wide = "\uFEFFone\ntwo".getBytes(UTF_16LE);
        TestBook book = TestBook.in(temp)
                .chapter("a.md", "{{#include cut.txt}}\n\n{{#include marked.txt}}\n\n\uFFFD")
                .file("src/cut.txt", Arrays.copyOf(wide, wide.length - 1))
                .file("src/marked.txt", "ï»¿# é".getBytes(WINDOWS));
        assertThat(book.build().succeeded().problems())
                .containsExactly(
                        "src/cut.txt:2: warning: this file is not valid UTF-16LE, and some of its characters are lost"
                                + " (save it as UTF-8)",
                        "src/marked.txt:1: warning: this file is not valid UTF-8 and was read as Windows-1252"
                                + " (save it as UTF-8)");
        assertThat(book.page("a.html").select("main h1").text()).isEqualTo("é");
    }

    @Test
    void aFolderWithoutContentsHasOneOrderInEitherNormalForm(@TempDir Path temp) {
        TestBook composed = TestBook.in(temp.resolve("composed"));
        TestBook decomposed = TestBook.in(temp.resolve("decomposed"));
        for (String name : new String[] {"été.md", "f.md", "école/un.md"}) {
            composed.file(name, "text");
            decomposed.file(decomposed(name), "text");
        }
        composed.build().clean();
        decomposed.build().clean();
        assertThat(decomposed.read("book/_galley/contents.js")).isEqualTo(composed.read("book/_galley/contents.js"));
    }
}
