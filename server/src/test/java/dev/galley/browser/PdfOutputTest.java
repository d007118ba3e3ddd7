package dev.galley.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.CommandResult;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDNamedDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Chromium.class)
class PdfOutputTest {
    @Test
    void aBookIsPrintedWithBookmarksPageNumbersLinksAndDrawings(@TempDir Path temp) throws IOException {
        TestBook book = TestBook.in(temp)
                .environment("CHROME_BIN", System.getenv().getOrDefault("CHROME_BIN", ""))
                .settings("""
                        [book]
                        title = "Für (alle)"
                        authors = ["Ada"]
                        [preprocessor.katex]
                        [output.html]
                        default-theme = "navy"
                        additional-js = ["own.js"]
                        print.enable = false
                        [output.pdf]
                        paper-width = 6
                        trying-times = 3
                        [output.html.redirect]
                        "/old.html" = "older.html"
                        "/older.html" = "/b.html"
                        """)
                .file("own.js", "document.querySelector('main').append('A script ran')")
                .summary("[Preface](a.md)\n\n# Part\n\n- [One](b.md)\n  - [Inner](deep/c.md)\n\n[End](d.md)")
                .file("src/a.md", """
                        # Preface

                        [heading](deep/c.md#größe) [web](https://example.com/x) [file](data.txt) [moved](old.html#deeper) note[^n]

                        [^n]: The note.
                        """)
                .file("src/data.txt", "data")
                .file("src/b.md", """
                        # One

                        ## Größe

                        $\\alpha^2$ and $\\nonsense$

                        #### Deeper

                        ```mermaid
                        graph LR; Start --> Finish
                        ```

                        <script>document.querySelector('main').append('A script ran')</script>
                        """)
                .file("src/deep/c.md", "# Inner\n\n## Größe\n\n![](dot.svg)")
                .file(
                        "src/deep/dot.svg",
                        "<svg xmlns='http://www.w3.org/2000/svg' width='99' height='3000'><text y='20'>Picture</text></svg>")
                .file("src/d.md", "Last words.");

        CommandResult result = book.build("--output", "pdf", "--safe").succeeded();

        assertThat(result.out()).contains("Wrote book/pdf/output.pdf.");
        assertThat(result.err())
                .contains("book.toml:11: note: Galley's PDF does not act on output.pdf.trying-times")
                .contains("src/b.md:5: warning: the PDF cannot draw this formula: Undefined control sequence");
        try (PDDocument pdf = Loader.loadPDF(book.path("book/pdf/output.pdf").toFile())) {
            assertThat(pdf.getDocumentInformation().getTitle()).isEqualTo("Für (alle)");
            assertThat(pdf.getDocumentCatalog().getStructureTreeRoot()).isNotNull();
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(6 * 72f);
            assertThat(bookmarks(pdf.getDocumentCatalog().getDocumentOutline(), "", pdf))
                    .containsExactly(
                            "/Preface 3",
                            "/Part 4",
                            "/Part/One 4",
                            "/Part/One/Größe 4",
                            "/Part/One/Größe/Deeper 4",
                            "/Part/One/Inner 5",
                            "/Part/One/Inner/Größe 5",
                            "/End 7");
            assertThat(text(pdf, 1)).isEqualTo("Für (alle) Ada 1");
            assertThat(text(pdf, 2)).isEqualTo("Contents Preface 3 Part 1. One 4 1.1. Inner 5 End 7 2");
            assertThat(links(pdf, 3)).containsExactly("page 5", "https://example.com/x", "page 4", "page 3", "page 3");
            assertThat(text(pdf, 4)).contains("α", "Start", "Finish").doesNotContain("alpha", "graph LR");
            assertThat(text(pdf, 6)).as("a picture three pages tall takes one").contains("Picture");
            assertThat(text(pdf, 7)).isEqualTo("End Last words. 7");
        }

        byte[] lastGood = book.files("book/pdf").get("output.pdf");
        assertThat(book.settings("[output.pdf]\nmargin-left = 20")
                        .build("--output", "pdf")
                        .exited(1)
                        .err())
                .contains("leave no room for text");
        assertThat(book.settings("[output.pdf]\ngalley-timeout = 0")
                        .build("--output", "pdf", "--safe")
                        .exited(2)
                        .err())
                .contains("Chromium was stopped after 0 s");
        assertThat(book.settings("")
                        .environment("CHROME_BIN", "false")
                        .build("--output", "pdf")
                        .exited(2)
                        .err())
                .contains("the browser ended before it was ready", "src/a.md:3: warning: dead link to old.html");
        assertThat(book.path("book/pdf/output.pdf")).hasBinaryContent(lastGood);
    }

    private static List<String> bookmarks(PDOutlineNode parent, String path, PDDocument pdf) throws IOException {
        List<String> found = new ArrayList<>();
        for (PDOutlineItem item : parent.children()) {
            String itemPath = path + "/" + item.getTitle();
            found.add(itemPath + " " + (pdf.getPages().indexOf(item.findDestinationPage(pdf)) + 1));
            found.addAll(bookmarks(item, itemPath, pdf));
        }
        return found;
    }

    private static List<String> links(PDDocument pdf, int page) throws IOException {
        List<String> targets = new ArrayList<>();
        for (PDAnnotation annotation : pdf.getPage(page - 1).getAnnotations()) {
            PDAnnotationLink link = (PDAnnotationLink) annotation;
            if (link.getAction() instanceof PDActionURI web) {
                targets.add(web.getURI());
            } else {
                PDNamedDestination name = (PDNamedDestination) link.getDestination();
                targets.add("page "
                        + (pdf.getDocumentCatalog()
                                        .findNamedDestinationPage(name)
                                        .retrievePageNumber()
                                + 1));
            }
        }
        return targets;
    }

    private static String text(PDDocument pdf, int page) throws IOException {
        PDFTextStripper stripper = new PDFTextStripper();
        stripper.setSortByPosition(true);
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        return stripper.getText(pdf).replaceAll("\\s+", " ").strip();
    }
}
