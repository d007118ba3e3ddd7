package dev.galley.format.folder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.ContentsText;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderContentsTest {
    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp);
    }

    @Test
    void aFolderOfMarkdownIsABookInNaturalOrder() {
        book.file("README.md", "# My *notes*\n")
                .file("10-last.md", "```\n# not a heading\n```\n\nTen\n===\n")
                .file("2-first_steps.md", "No heading.\n")
                .file("guide/index.md", "---\ntitle: The guide\n---\n# Other\n")
                .file("guide/b.md", "## B {#id}\n")
                .file("guide/A.md", "# A\n")
                .file("loose-ends/x.md", "# X\n")
                .file("api.md", "# API\n")
                .file("api/y.md", "# Y\n")
                .build()
                .clean();
        assertThat(ContentsText.of(book)).isEqualTo("""
                My notes > index.html
                First steps > 2-first_steps.html
                Ten > 10-last.html
                API > api.html
                  Y > api/y.html
                The guide > guide/index.html
                  A > guide/A.html
                  B > guide/b.html
                Loose ends
                  X > loose-ends/x.html
                """);
        assertThat(book.page("api.html").title()).isEqualTo("API - My notes");
    }

    @Test
    void aCodeRepositoryPublishesOnlyItsPagesAndWhatTheyLinkTo() {
        book.file("README.md", "# Tool\n\n![](docs/logo.png) [licence](LICENSE) [secret](.env)")
                .file(".gitignore", "/target\n*.gen.md\n!kept.gen.md\n")
                .file("docs/.gitignore", "drafts/\n")
                .file("templates/page.html", "{% block body %}");
        Stream.of(
                        "docs/logo.png",
                        "docs/unused.png",
                        "LICENSE",
                        ".env",
                        "src/Main.java",
                        "target/a.md",
                        "node_modules/p/README.md",
                        ".github/b.md",
                        "docs/c.gen.md",
                        "docs/kept.gen.md",
                        "docs/drafts/d.md",
                        "docs/target/e.md")
                .forEach(name -> book.file(name, "x"));
        assertThat(book.build().succeeded().problems())
                .containsExactly(
                        "README.md:3: warning: dead link to .env (a file or folder whose name starts with a dot is never published)");
        book.build().succeeded();
        assertThat(book.files("book").keySet().stream()
                        .filter(path -> path.matches(
                                "(docs|src|target|node_modules|book|templates)/.*|LICENSE|\\.env|\\.git.*")))
                .containsExactlyInAnyOrder("docs/logo.png", "LICENSE", "docs/kept.gen.html", "docs/target/e.html");
        assertThat(book.page("index.html").select("h1").text()).isEqualTo("Tool");
    }

    @Test
    void aChapterCalledSummaryIsNotTheContents() {
        book.file("intro.md", "# Intro")
                .file("summary.md", "# In short\n\nIt works.\n")
                .build()
                .clean();
        assertThat(ContentsText.of(book)).isEqualTo("Intro > intro.html\nIn short > summary.html\n");
    }

    @Test
    void aSummaryAtTheTopNeedsNoSettings() {
        book.file("SUMMARY.md", "* [One](one.md)")
                .file("one.md", "x")
                .file("two.md", "x")
                .build()
                .clean();
        assertThat(ContentsText.of(book)).isEqualTo("1. One > one.html\n");
    }

    @Test
    void anEmptyFolderSaysHowToBegin() {
        book.build().succeeded();
        assertThat(book.page("index.html").select("main").text()).contains("Add a Markdown file");
    }

    @Test
    void aClosingChapterOfFurtherReadingIsNotTheContents() {
        book.file("a.md", "# A")
                .file("summary.md", "# End\n\n- [One](https://example.com)\n- [Two](https://example.org)");
        book.build().clean();
        assertThat(ContentsText.of(book)).isEqualTo("A > a.html\nEnd > summary.html\n");
    }

    @Test
    void aFolderThatItsRepositoryIgnoresIsStillABook() {
        book.file(".git/HEAD", "").file(".gitignore", "notes/*").file("notes/a.md", "# A");
        book.build("notes", "-d", "book").clean();
        assertThat(ContentsText.of(book)).isEqualTo("A > a.html\n");
    }

    @Test
    void theFirstHeadingMayBeHtml() {
        book.file("README.md", "<!-- <h1>Old</h1> -->\n\n<h1 align=center>My &lt;b></h1>\n\n## Install")
                .build()
                .clean();
        assertThat(ContentsText.of(book)).isEqualTo("My <b> > index.html\n");
    }

    @Test
    void aFolderSetAsideForTheBookPublishesAllItsFiles() {
        book.settings("").file("src/a.md", "# A").file("src/demo/app.js", "").file("private.txt", "");
        book.build().clean();
        assertThat(book.files("book")).containsKey("demo/app.js").doesNotContainKeys("private.txt", "_up/private.txt");
    }

    @Test
    void whatARepositoryIgnoresByNameStaysOutOfAFolderThatItIgnoresWhole() {
        book.file(".git/HEAD", "").file(".gitignore", "notes/*\n*.key\nprivate.md");
        book.file("notes/a.md", "# A").file("notes/private.md", "# Private");
        book.build("notes", "-d", "book").clean();
        assertThat(ContentsText.of(book)).isEqualTo("A > a.html\n");

        book.file("notes/book.toml", "[book]\nsrc = '.'").file("notes/SUMMARY.md", "- [A](a.md)");
        book.file("notes/i.png", "").file("notes/deploy.key", "");
        book.build("notes", "-d", "book").clean();
        assertThat(book.files("book")).containsKey("i.png").doesNotContainKey("deploy.key");
    }
}
