package dev.galley.preprocess;

import static dev.galley.preprocess.ShellPlugins.install;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.format.LoadedBook;
import dev.galley.source.ReadableRoots;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which preprocessors run, in which order and with which settings. */
class PreprocessorChainTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp);
    }

    private JsonNode inputOf(String program) throws IOException {
        return JSON.readTree(book.read("." + program + ".json"));
    }

    @Test
    void builtInNamesTakePartInTheOrderAndAProgramOfTheBooksOwnRunsUnderOne() throws IOException {
        install(book, "early", "");
        install(book, "glossary", "s/WORD/term/g");
        install(book, "own-toc", "s/term/entry/g");
        book.settings("""
                [preprocessor.katex]
                after = ["links"]
                [preprocessor.glossary]
                command = "./glossary"
                after = ["katex", "link"]
                [preprocessor.toc]
                command = "./own-toc"
                after = ["glossary"]
                [preprocessor.early]
                command = "./early"
                """).file("src/part.txt", "WORD").chapter("README.md", "{{#include part.txt}}");
        assertThat(book.build("--strict").succeeded().problems())
                .containsExactly("book.toml:5: note: after names link, which is not one of the book's preprocessors"
                        + " (did you mean links?)");
        assertThat(book.page("index.html").select("main").text()).isEqualTo("entry");
        assertThat(inputOf("early").at("/1/items/0/Chapter/path").asText()).isEqualTo("README.md");
        assertThat(inputOf("glossary").at("/1/items/0/Chapter/path").asText()).isEqualTo("index.md");
    }

    @Test
    void aCycleIsAnErrorThatNamesOnlyItsMembers() {
        book.settings("""
                [preprocessor.alerts]
                after = ["toc"]
                [preprocessor.toc]
                before = ["links"]
                after = ["links"]
                """).chapter("a.md", "a");
        assertThat(book.build().exited(1).err())
                .startsWith(
                        "book.toml:3: error: the before and after of these preprocessors form a cycle: links, toc (");
    }

    @Test
    void eachVersionGetsTheDefaultsThatItsMdBookSerialises() throws IOException {
        StringBuilder settings = new StringBuilder("""
                [book]
                title = "T"
                unknown = 1
                [build]
                create-missing = false
                [rust]
                [output.html]
                """);
        Map.of("either", "", "old", "galley-mdbook-version = '0.4.40'", "recent", "galley-mdbook-version = '0.5.1'")
                .forEach((name, version) -> {
                    install(book, name, "");
                    settings.append("[preprocessor.%s]\ncommand = './%1$s'\n%s\n".formatted(name, version));
                });
        book.settings(settings.toString()).chapter("a.md", "a").build().succeeded();
        assertThat(inputOf("either").at("/0/config/book")).isEqualTo(JSON.readTree("""
                {"title": "T", "authors": [], "language": "en", "src": "src"}"""));
        assertThat(inputOf("old").at("/0/config/book")).isEqualTo(JSON.readTree("""
                {"title": "T", "authors": [], "language": "en", "src": "src", "multilingual": false}"""));
        assertThat(inputOf("recent").at("/0/config/book")).isEqualTo(JSON.readTree("""
                {"title": "T", "authors": [], "language": "en", "description": null, "text-direction": null}"""));
        for (String name : List.of("either", "old", "recent")) {
            assertThat(inputOf(name).at("/0/config").fieldNames())
                    .toIterable()
                    .containsExactly("book", "build", "output", "preprocessor");
            assertThat(inputOf(name).at("/0/config/build")).isEqualTo(JSON.readTree("""
                    {"build-dir": "book", "create-missing": false, "use-default-preprocessors": true,
                     "extra-watch-dirs": []}"""));
        }
    }

    @Test
    void aStandInsProgramRunsOnlyWhenItIsInstalled() {
        book.settings("[preprocessor.alerts]\n[preprocessor.diagrams]\ncommand = 'mdbook-mermaid'")
                .chapter("a.md", "plain");
        book.build("--strict").clean();
        book.build("--strict", "--no-run").clean();
        assertThat(book.path(".galley")).doesNotExist();

        install(book, "../bin/mdbook-alerts", "s/plain/rewritten/g");
        assertThat(book.render("plain").text()).isEqualTo("rewritten");
        assertThat(book.run("check", "--strict").clean().out()).startsWith("The export is current. ");
        assertThat(book.file("src/a.md", "Version <version-number>")
                        .run("check", "--strict")
                        .exited(1)
                        .out())
                .contains("1 of lost text")
                .doesNotContain("not run");

        assertThat(book.delete("../bin").render("plain").text()).isEqualTo("rewritten");
        assertThat(book.render("plain and edited").text()).isEqualTo("plain and edited");
        assertThat(book.read(".galley/outputs/_preprocessors/alerts.json")).contains("rewritten");
        assertThat(book.run("check", "--strict").clean().out()).startsWith("The export is current. ");
    }

    @Test
    void aMissingPluginSaysWhatIsLostAndHowToGoOn() {
        book.settings("""
                [preprocessor.quiz]
                [preprocessor.drawings]
                command = "cargo run -p mdbook-svgbob"
                [preprocessor.gettext]
                [preprocessor.mermaid]
                command = "mdbook-mermaid-ssr"
                """)
                .environment("PATH", "/nowhere")
                .chapter("a.md", "a")
                .chapter("b.md", "# B\n\n{{#quiz q.toml}}\n\n```bob\n-->\n```");
        assertThat(book.build().exited(1).err())
                .contains(
                        "book.toml:1: error: the preprocessor quiz was not run: mdbook-quiz is not installed, so"
                                + " {{#quiz}} directives are left as text, first at src/b.md:3 (install it with cargo"
                                + " install mdbook-quiz;",
                        "set optional = true, or build with --keep-going or --no-run",
                        "cargo is not installed, so ```bob diagrams are left as text, first at src/b.md:5 (install Rust",
                        "book.toml:4: note: the preprocessor gettext was not run, and would change no page",
                        "book.toml:5: warning: the optional preprocessor mermaid was not run");
        assertThat(book.file("po/en.po", "").build("--keep-going").succeeded().err())
                .contains("the chapters are not translated (install it with cargo install mdbook-i18n-helpers;");

        book.file("../bin/cargo", "#!/bin/sh\necho 'error: offline' >&2; exit 101");
        assertThat(book.path("../bin/cargo").toFile().setExecutable(true)).isTrue();
        book.environment("PATH", book.path("../bin").toString());
        assertThat(book.build().exited(1).err()).contains("101 (error: offline; to go on without it, use --no-run)");
    }

    @Test
    void aBackendGetsTheBookFromThePreprocessorsThatSupportIt() throws IOException, UnreadableFileException {
        install(book, "../bin/mdbook-katex", "s/FORMULA/typeset/g");
        install(book, "web", "s/PLACE/web/g");
        book.settings("""
                [preprocessor.katex]
                [preprocessor.web]
                command = "./web"
                renderers = ["html"]
                [preprocessor.alerts]
                renderers = ["latex"]
                [output.latex]
                galley-mdbook-version = "0.4.52"
                """).file("src/part.txt", "part").chapter("README.md", "FORMULA PLACE {{#include part.txt}}\n");

        BackendRequest epub = prepare("epub");
        assertThat(epub.problems()).isEmpty();
        assertThat(epub.chapters()).isEqualTo(Map.of("index.md", "typeset PLACE part\n"));
        assertThat(inputOf("mdbook-katex").at("/0/renderer").asText()).isEqualTo("epub");
        JsonNode context = JSON.readTree(epub.json());
        assertThat(context.fieldNames())
                .toIterable()
                .containsExactly("version", "root", "book", "config", "destination");
        assertThat(context.get("destination").asText())
                .isEqualTo(book.path("book/epub").toString());
        assertThat(context.at("/book/items/0/Chapter/content").asText()).isEqualTo("typeset PLACE part\n");

        book.delete("src/part.txt");
        BackendRequest latex = prepare("latex");
        assertThat(JSON.readTree(latex.json())
                        .at("/book/sections/0/Chapter/content")
                        .asText())
                .startsWith("FORMULA");
        assertThat(latex.json()).contains("\"version\":\"0.4.52\"").doesNotContain("\"items\"", "galley-mdbook");
        assertThat(latex.problems())
                .allMatch(Problem::isError)
                .extracting(problem -> problem.location().toString())
                .containsExactly("book.toml:5", "src/README.md:1");
        assertThat(book.path(".galley")).doesNotExist();
    }

    private BackendRequest prepare(String backend) throws UnreadableFileException {
        Map<String, String> environment = Map.of("PATH", book.path("../bin") + ":" + System.getenv("PATH"));
        LoadedBook loaded = LoadedBook.load(new ReadableRoots(book.root(), List.of(book.root())), environment);
        return BackendRequest.prepare(loaded, backend, book.path("book/" + backend), environment);
    }
}
