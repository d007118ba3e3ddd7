package dev.galley.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Books' templates are written against these names, so none may change. */
class TemplateFieldsTest {
    private TestBook book;

    @BeforeEach
    void write(@TempDir Path temp) {
        book = TestBook.in(temp)
                .settings("""
                        [book]
                        title = "<Notes>"
                        description = "About all"
                        authors = ["A", "B"]
                        language = "he"
                        [output.html]
                        additional-css = ["https://example.com/a.css"]
                        additional-js = ["https://example.com/a.js"]
                        default-theme = "rust"
                        preferred-dark-theme = "ayu"
                        site-url = "https://example.com/notes"
                        git-repository-url = "https://example.com/git"
                        edit-url-template = "https://example.com/edit/{path}"
                        """)
                .file("theme/favicon.png", "")
                .chapter("first.md", "")
                .chapter("d/a b.md", """
                        ---
                        description: About one
                        status: draft
                        image: ../cover.png
                        ---
                        ## A *b* {#own .wide}

                        {{#include gone.md}}

                        ```rust,ignore
                        a < b
                        ```

                        <hr>
                        """)
                .chapter("last.md", "");
    }

    @Test
    void aPageTemplateSeesEachField() {
        assertValues("footer", "th:if=\"${page.previous != null and page.next != null}\"", """
                book.title                                 | <Notes>
                book.description                           | About all
                book.authors                               | [A, B]
                book.language                              | he
                book.direction                             | rtl
                book.scheme                                | rust
                book.darkScheme                            | ayu
                book.search and book.outline and book.zoom | true
                book.repository.url                        | https://example.com/git
                book.repository.icon.substring(1, 4)       | svg
                book.print                                 | ../print.html
                book.favicons.{href}                       | [../favicon.png]
                book.favicons.{type}                       | [image/png]
                page.kind                                  | chapter
                page.edit                                  | https://example.com/edit/src/d/a%20b.md
                page.source.substring(0, 36)               | ../_galley/source/d/a%20b.html.js?v=
                page.canonical                             | https://example.com/notes/d/a%20b.html
                page.image                                 | https://example.com/notes/cover.png
                page.base == null                          | true
                page.name                                  | d/a b
                page.title                                 | d/a b - <Notes>
                page.description                           | About one
                page.front.status                          | draft
                page.url                                   | d/a%20b.html
                page.root                                  | ../
                page.content.length() > 0                  | true
                page.previous.title                        | first
                page.next.href                             | ../last.html
                page.styles[page.styles.size() - 1]        | https://example.com/a.css
                page.scripts[page.scripts.size() - 1]      | https://example.com/a.js
                page.problems.{location}                   | [src/d/a b.md:8]
                page.problems.{message}                    | [cannot include gone.md: no such file]
                page.problems.{hint}                       | [the path starts from src/d/]
                """);
    }

    @Test
    void aBlockTemplateSeesEachField() {
        assertValues("blocks/heading", "", """
                block.level    | 2
                block.id       | own
                block.text     | A b
                block.classes  | wide
                block.href     | #own
                block.open     | <h2 id="own" class="wide">
                block.close    | </h2>
                block.content  | A <em>b</em>
                """);
        assertValues("blocks/code", "", """
                block.language | rust
                block.classes  | language-rust ignore
                block.content  | a &lt; b
                """);
        assertValues("blocks/text", "", "block.content | <p>{{#include gone.md}}</p>");
        assertValues("blocks/html", "", "block.content | <hr>");
    }

    @Test
    void aTemplateCanRecogniseThePrintAndNotFoundPages() {
        book.file("templates/footer.html", "<output th:text=\"|${page.kind} ${page.base} ${page.edit}|\"></output>");
        book.build("--keep-going").succeeded();
        assertThat(book.page("print.html").select("output").text()).isEqualTo("print null null");
        assertThat(book.page("404.html").select("output").text()).isEqualTo("not-found /notes/ null");
    }

    @Test
    void aTemplateCanWriteAFieldAsJavaScript() {
        book.file("templates/footer.html", "<script id=own th:inline=javascript>[[${book.authors}]]</script>");
        book.build("--keep-going").succeeded();
        assertThat(book.page("last.html").select("#own").html()).isEqualTo("[\"A\",\"B\"]");
    }

    @Test
    void aMisspeltFieldIsAWarningAtItsLine() {
        book.file(
                "templates/footer.html",
                "<p>page.nmae\n<b th:text=\"${book.titel + 'page.ur' + page.front.nmae + page.size()}\"></b>");
        assertThat(book.build("--keep-going").succeeded().problems())
                .filteredOn(problem -> problem.startsWith("templates/"))
                .containsExactly("templates/footer.html:2: warning: book has no field titel (did you mean title?)");
    }

    @Test
    void theManualsFooterWorks() {
        book.file(
                "templates/footer.html",
                "<footer th:text=\"|${book.title}, by ${#strings.listJoin(book.authors, ', ')}|\"></footer>");
        book.build("--keep-going").succeeded();
        assertThat(book.page("last.html").select("footer").text()).isEqualTo("<Notes>, by A, B");
    }

    /** Builds once, with a template that prints each expression. A row of the table is {@code expression | value}. */
    private void assertValues(String template, String condition, String table) {
        List<String[]> rows = table.lines().map(row -> row.split(" +\\| ")).toList();
        String outputs = rows.stream()
                .map(row -> "<output " + condition + " th:text=\"${" + row[0] + "}\"></output>")
                .collect(Collectors.joining("\n"));
        book.file("templates/" + template + ".html", outputs);
        assertThat(book.build("--keep-going").succeeded().err()).doesNotContain("template");
        Elements printed = book.page("d/a b.html").select("output");
        for (int i = 0; i < rows.size(); i++) {
            assertThat(printed.get(i).text()).as(rows.get(i)[0]).isEqualTo(rows.get(i)[1]);
        }
        book.delete("templates");
    }
}
