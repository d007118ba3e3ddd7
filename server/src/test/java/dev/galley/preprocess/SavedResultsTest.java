package dev.galley.preprocess;

import static dev.galley.preprocess.ShellPlugins.install;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.RunningPreview;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedResultsTest {
    private static final String SAVED = ".galley/outputs/_preprocessors/terms.json";
    private static final String SETTINGS = """
            [preprocessor.terms]
            after = ["links"]
            list = ["terms.txt", "terms.bib"]
            [build]
            extra-watch-dirs = ["data"]
            """;

    private TestBook book;

    /** The plugin replaces a word, renames a chapter, moves one, and turns another into a draft. */
    @BeforeEach
    void buildOnce(@TempDir Path temp) {
        book = TestBook.in(temp);
        install(book, "../bin/mdbook-terms", """
                s/WORD/terme é/g; s/"name":"b"/"name":"Renamed"/g; s/"path":"from.md"/"path":"to.md"/g
                s/"path":"secret.md","source_path":"secret.md"/"path":null/g""");
        book.settings(SETTINGS)
                .file("terms.txt", "one\ntwo\n")
                .file("src/terms.bib", "four\n")
                .file("data/more.txt", "three\n")
                .file("src/part.txt", "part\n")
                .file("src/q.toml", "question\n")
                .chapter("a.md", "a WORD\n\n{{#include part.txt}}\n")
                .chapter("b.md", "b WORD `{{#quiz auto:q.toml:1}}`\n")
                .chapter("from.md", "moved WORD\n")
                .chapter("secret.md", "hidden\n")
                .chapter("plain.md", "untouched\n")
                .build()
                .clean();
        book.delete(".mdbook-terms.json");
    }

    private String text(String page) {
        return book.page(page).select("main").text();
    }

    private static List<String> pagesOf(TestBook built) {
        return built.files("book").keySet().stream()
                .filter(name -> name.endsWith(".html"))
                .map(name -> name + built.read("book/" + name))
                .toList();
    }

    private String buildWithoutRunning() {
        return book.build("--no-run").succeeded().err();
    }

    @Test
    void aCopyElsewhereWithOtherLineEndingsIsTheSameBookWithoutThePlugin(@TempDir Path elsewhere) {
        assertThat(book.read(SAVED)).doesNotContain(book.root().toString(), "untouched", "hidden");
        TestBook copy = TestBook.in(elsewhere);
        book.files("").forEach((name, bytes) -> {
            if (!name.startsWith("book/") && !name.equals("terms.txt")) {
                copy.file(name, new String(bytes, UTF_8).replace("\n", "\r\n"));
            }
        });
        copy.build("--safe", "--strict").clean();
        assertThat(pagesOf(copy)).isEqualTo(pagesOf(book));
        assertThat(copy.build("--strict").succeeded().err())
                .startsWith("book.toml:1: note: mdbook-terms is not installed, so the saved results");
        assertThat(pagesOf(copy)).isEqualTo(pagesOf(book));
        assertThat(copy.file("src/a.md", "edited").build().exited(1).err())
                .contains("mdbook-terms is not installed, and its saved results are outdated by a change to src/a.md");
    }

    @Test
    void anEditAlwaysShowsAndIsReported() {
        book.file("src/part.txt", "edited").file("src/from.md", "edited too");
        assertThat(buildWithoutRunning())
                .startsWith("book.toml:1: warning: the preprocessor terms was not run, and its saved results are"
                        + " outdated by a change to src/a.md, src/from.md,");
        assertThat(text("a.html")).isEqualTo("a WORD edited");
        assertThat(text("to.html")).isEqualTo("edited too");
        assertThat(text("b.html")).startsWith("b terme é");

        book.file("src/part.txt", "part\n").file("src/q.toml", "other").chapter("added.md", "added");
        assertThat(buildWithoutRunning()).contains("src/b.md, src/from.md, src/added.md and 1 more");
        assertThat(text("a.html")).isEqualTo("a terme é part");
        assertThat(book.files("book")).containsKeys("added.html", "from.html").doesNotContainKey("secret.html");
        assertThat(book.path(".mdbook-terms.json")).doesNotExist();
    }

    @Test
    void aChangeToThePluginsOwnInputsSetsItsResultsAside() {
        book.settings(SETTINGS.replace("list", "optional = true\nlist") + "[book]\ntitle = 'Other'");
        assertThat(buildWithoutRunning()).contains("outdated by a change to the book's settings, so");
        assertThat(text("a.html")).contains("terme");

        book.settings(SETTINGS.replace("list", "words")).file("terms.txt", "").file("data/added.txt", "");
        assertThat(buildWithoutRunning()).contains("a change to data/, terms.txt, its settings, so they are not shown");
        assertThat(text("a.html")).contains("WORD");

        book.settings(SETTINGS).delete("data/added.txt").file("src/terms.bib", "");
        assertThat(buildWithoutRunning()).contains("a change to src/terms.bib, terms.txt, so they are not shown");
    }

    @Test
    void theFileIsRewrittenOnlyWhenItIsWrongAndThisGalleyKnowsItsFormat() {
        String saved = book.read(SAVED);
        book.file(SAVED, saved.replace("\n", "\r\n")).build().clean();
        assertThat(book.read(SAVED)).contains("\r\n");

        book.file(SAVED, "<<<<<<< ours\n" + saved);
        assertThat(buildWithoutRunning()).contains("was not run, and its saved results are damaged");
        book.build().clean();
        assertThat(book.read(SAVED)).isEqualTo(saved);

        book.file(SAVED, "{\"format\": 2}");
        assertThat(buildWithoutRunning()).contains("was not run, and its saved results are in the format of a later");
        assertThat(book.build("--strict").succeeded().err()).contains(SAVED + ": note: ", "left alone");
        assertThat(book.read(SAVED)).isEqualTo("{\"format\": 2}");

        book.run("clean", "--outputs").clean();
        assertThat(book.path(".galley/outputs")).doesNotExist();
    }

    @Test
    void aPreviewWithoutThePluginFollowsTheResultsThatAnotherPreviewSaves() {
        try (RunningPreview author = book.serve();
                RunningPreview container = book.serve("--no-run")) {
            container.awaitText("a.html", "a terme é");
            book.file("src/a.md", "edited WORD");
            author.awaitText("a.html", "edited terme é");
            container.awaitText("a.html", "edited terme é");
        }
    }
}
