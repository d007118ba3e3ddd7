package dev.galley.format.booktoml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.nio.file.Path;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableVariablesTest {
    @Test
    void aTableReplacesTheTableInTheFileButKeepsTheSourceFolderAndExclusions(@TempDir Path temp) {
        TestBook book = TestBook.in(temp)
                .settings("""
                        [book]
                        src = "text"
                        title = "From the file"
                        [preprocessor.gone]
                        command = "not-installed-here"
                        [output.html]
                        additional-css = ["gone.css"]
                        no-section-label = true
                        [galley]
                        exclude = ["draft.txt"]
                        """)
                .file("text/SUMMARY.md", "- [A](a.md)")
                .file("text/a.md", "# A")
                .file("text/draft.txt", "")
                .environment("MDBOOK_PREPROCESSOR", "{}")
                .environment("MDBOOK_GALLEY", "{}")
                .environment("MDBOOK_OUTPUT.HTML", "{}")
                .environment("MDBOOK_book", "{\"description\": \"Given\", \"language\": \"de\"}")
                .environment("MDBOOK_BOOK__LANGUAGE", "fr");

        assertThat(book.build().succeeded().problems()).isEmpty();
        Document page = book.page("a.html");
        assertThat(page.title()).isEqualTo("A");
        assertThat(page.select("meta[name=description]").attr("content")).isEqualTo("Given");
        assertThat(page.select("html").attr("lang")).isEqualTo("fr");
        assertThat(book.path("book/draft.txt")).doesNotExist();

        book.environment("MDBOOK_OUTPUT.HTML", "{\"no-section-label\": 1}");
        assertThat(book.build().exited(1).problems())
                .singleElement()
                .asString()
                .startsWith("MDBOOK_OUTPUT.HTML: error");
    }
}
