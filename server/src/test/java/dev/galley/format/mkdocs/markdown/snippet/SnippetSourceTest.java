package dev.galley.format.mkdocs.markdown.snippet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.MkDocsPage;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, ⏎ is a line break. */
class SnippetSourceTest {
    @TempDir
    Path temp;

    @BeforeEach
    void writeSnippets() {
        TestBook.in(temp)
                .file("n.txt", "1\r\n2\r\n3\r\n4")
                .file("docs/ü b.txt", "ü")
                .file("parts.txt", "a\n  # --8<-- [start:x]\n  b\n  # --8<-- [start:y]\n    c\n# --8<-- [end:x]\nd\n")
                .file("outer.txt", "o\n  --8<-- \"n.txt:4\"")
                .file("loop.txt", "l\n--8<-- \"loop.txt\"");
    }

    private MkDocsPage render(String options, String markdown) {
        return MkDocsPage.render(temp, "pymdownx.snippets: " + options, markdown.replace('⏎', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '´', textBlock = """
            {}                           | --8<-- "n.txt"                       | 1⏎2⏎3⏎4
            {}                           | -8<- 'n.txt:2:3'                     | 2⏎3
            {}                           | --8<-- "n.txt::1,3:3,-1"             | 1⏎3⏎4
            {}                           | --8<-- "parts.txt"                   | a⏎  b⏎    c⏎d
            {}                           | --8<-- "parts.txt:y"                 | ´    c⏎d´
            {dedent_subsections: true}   | --8<-- "parts.txt:x"                 | b⏎  c
            {}                           | ´ --8<-- "outer.txt"´                | ´ o⏎   4´
            {}                           | --8<--⏎n.txt:4⏎; no⏎⏎docs/ü b.txt⏎--8<-- | 4⏎⏎ü
            {}                           | ;--8<-- "n.txt"⏎# ;--8<-- [end:x]    | --8<-- "n.txt"⏎# --8<-- [end:x]
            {}                           | a --8<-- "n.txt"                     | a --8<-- "n.txt"
            {base_path: [none, docs]}    | --8<-- "ü b.txt"                     | ü
            {base_path: [n.txt]}         | --8<-- "n.txt:4"                     | 4
            {base_path: !relative $docs_dir, restrict_base_path: false} | --8<-- "../n.txt:4" | 4
            """)
    void insertsTheSelectedLines(String options, String snippet, String expected) {
        MkDocsPage page = render(options, "```\n" + snippet + "\n```");
        assertThat(page.body().select("code").first().wholeText()).isEqualTo(expected.replace('⏎', '\n') + "\n");
        assertThat(page.problems()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                  | none.txt    | 3: warning: cannot include none.txt: no such file
            {check_paths: true} | none.txt    | 3: error: cannot include none.txt: no such file
            {base_path: docs}   | ../n.txt    | 3: warning: cannot include ../n.txt: no such file
            {}                  | parts.txt:z | 3: warning: cannot include parts.txt:z: the file has no such section
            {}                  | n.txt:9     | 3: warning: cannot include n.txt:9: the file has no such lines
            {}                  | loop.txt    | 2: warning: cannot include loop.txt: snippets include each other
            {url_download: true} | https://example.org/a | 3: warning: cannot include https://example.org/a: Galley downloads no snippets
            """)
    void reportsASnippetAtItsLine(String options, String reference, String expected) {
        assertThat(render(options, "text\n\n--8<-- \"" + reference + "\"").problems())
                .containsExactly(expected);
    }

    @Test
    void appendsFilesToEveryPage() {
        assertThat(render("{auto_append: [docs/ü b.txt]}", "text")
                        .body()
                        .select("p")
                        .eachText())
                .containsExactly("text", "ü");
    }

    @Test
    void leavesSnippetsAsTextWithoutTheExtension() {
        assertThat(MkDocsPage.render(temp, "toc", "--8<-- \"n.txt\"").body().text())
                .isEqualTo("--8<-- \"n.txt\"");
    }
}
