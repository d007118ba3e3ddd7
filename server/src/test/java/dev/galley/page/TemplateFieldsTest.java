package dev.galley.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
                        """)
                .chapter("first.md", "")
                .chapter("d/a b.md", """
                        ---
                        description: About one
                        status: draft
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            book.title                                 | <Notes>
            book.description                           | About all
            book.authors                               | [A, B]
            book.language                              | he
            book.direction                             | rtl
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
            page.problems.{location}                   | [src/d/a b.md:7]
            page.problems.{message}                    | [cannot include gone.md: no such file]
            page.problems.{hint}                       | [the path starts from src/d/]
            """)
    void aPageTemplateSees(String expression, String value) {
        assertThat(shown("footer", "th:if=\"${page.previous != null and page.next != null}\"", expression))
                .isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            heading | level    | 2
            heading | id       | own
            heading | text     | A b
            heading | classes  | wide
            heading | href     | #own
            heading | open     | <h2 id="own" class="wide">
            heading | close    | </h2>
            heading | content  | A <em>b</em>
            code    | language | rust
            code    | classes  | language-rust ignore
            code    | content  | a &lt; b
            text    | content  | <p>{{#include gone.md}}</p>
            html    | content  | <hr>
            """)
    void aBlockTemplateSees(String kind, String field, String value) {
        assertThat(shown("blocks/" + kind, "", "block." + field)).isEqualTo(value);
    }

    @Test
    void theManualsFooterWorks() {
        book.file(
                "templates/footer.html",
                "<footer th:text=\"|${book.title}, by ${#strings.listJoin(book.authors, ', ')}|\"></footer>");
        book.build("--keep-going").succeeded();
        assertThat(book.page("last.html").select("footer").text()).isEqualTo("<Notes>, by A, B");
    }

    private String shown(String template, String condition, String expression) {
        book.file(
                "templates/" + template + ".html",
                "<output " + condition + " th:text=\"${" + expression + "}\"></output>");
        assertThat(book.build("--keep-going").succeeded().err()).doesNotContain("template");
        return book.page("d/a b.html").selectFirst("output").text();
    }
}
