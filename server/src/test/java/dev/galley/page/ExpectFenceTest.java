package dev.galley.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Await;
import dev.galley.testing.CommandResult;
import dev.galley.testing.RunningPreview;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExpectFenceTest {
    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp);
    }

    @Test
    void theOutputIsShownOnceInThePlaceOfItsExpectFence() {
        Element main = book.render("""
                ```bash run
                echo took $((6 * 7)) ms
                ```
                prints:
                ```expect
                took ... ms
                ```
                ```bash run hide=output
                echo $((50 + 5))
                ```
                ```text expect
                55
                ```
                ::: tabs
                ```bash run output=markdown
                echo '# *b*'
                ```
                ```rust,expect
                # *b*
                ```
                :::
                """);

        assertThat(main.select("p + .result > .output").eachText()).containsExactly("took 42 ms");
        assertThat(main.select(".output").eachText()).containsExactly("took 42 ms", "b");
        assertThat(main.select("pre > code").eachAttr("class")).containsOnly("language-bash");
        assertThat(book.page("print.html").text())
                .containsOnlyOnce("took 42 ms")
                .doesNotContain("...", "55");
        assertThat(book.run("test").succeeded().out()).contains("3 passed");
    }

    @Test
    void aMismatchIsAnErrorWhereverTheFenceIsAndWhateverTheBlockShows() {
        book.file("src/out.txt", "a\r\nb\r\n").chapter("a.md", """
                1. ```bash run hide=all
                   printf 'a\\n<b>\\n'
                   ```
                2. > ```expect
                   > a
                   > c
                   > ```

                ```bash run fails
                echo oops; false
                ```
                ```expect
                other
                ```
                ```bash run output=table
                printf 'a\\nx\\n'
                ```
                ::: details
                ```expect file=out.txt
                ```
                :::
                ```bash run
                printf 'y\\nb\\n'
                ```
                ```expect
                {{#include out.txt}}
                ```
                """);

        for (CommandResult result :
                new CommandResult[] {book.build(), book.build("--no-run"), book.run("check"), book.run("test")}) {
            assertThat(result.exited(1).problems())
                    .filteredOn(problem -> problem.contains("the output differs"))
                    .map(problem -> problem.substring(0, problem.indexOf(": error")))
                    .containsExactlyInAnyOrder("src/a.md:6", "src/a.md:13", "src/out.txt:2", "src/out.txt:1");
            assertThat(result.err()).contains("     a\n    -c\n    +<b>\n");
        }
        book.build("--keep-going").exited(0);
        assertThat(book.page("a.html").select("[role=alert] .problem-detail").eachText())
                .anyMatch(diff -> diff.endsWith("-c +<b>"));
    }

    @Test
    void theExpectedTextStandsInForAMissingOutput() {
        book.chapter("a.md", "::: tabs\n```bash run\necho $((6 * 7))\n```\n```expect\n4...\n```\n:::\n");

        book.build("--no-run").exited(0);

        Element tab =
                book.page("a.html").selectFirst(".result[data-state=missing]").parent();
        assertThat(tab.select("> pre").eachText()).containsExactly("echo $((6 * 7))", "4...");
        assertThat(tab.select(".output")).isEmpty();
    }

    @Test
    void thePreviewShowsAMismatchOnlyOnceTheBlockHasRun() {
        String page = "```bash run\n%s\n```\n```expect\n%s\n```\n";
        String waiting = "until [ -e '" + book.path("go") + "' ]; do sleep 0.02; done; echo $((6 * 7))";
        book.chapter("a.md", page.formatted("echo 1", "2"));
        try (RunningPreview preview = book.serve()) {
            Await.until(() -> assertThat(alert(preview)).endsWith("-2 +1"));

            book.file("src/a.md", page.formatted(waiting, "2"));
            Await.until(() -> assertThat(preview.get("a.html").main()).contains("until"));
            assertThat(alert(preview)).isEmpty();

            book.file("go", "");
            Await.until(() -> assertThat(alert(preview)).endsWith("-2 +42"));

            book.delete("go").file("src/a.md", page.formatted(waiting, "42") + "Mended");
            preview.awaitText("a.html", "Mended");
            Document mended = preview.get("a.html").html();
            assertThat(mended.select("[role=alert]")).isEmpty();
            assertThat(mended.select("[data-state=done] .output").text()).isEqualTo("42");
        }
    }

    private static String alert(RunningPreview preview) {
        return preview.get("a.html").html().select("[role=alert]").text();
    }

    @Test
    void aFenceThatChecksNothingIsShownAndReported() {
        book.chapter("a.md", """
                ```bash run
                ```
                ```expect
                ```
                ```expect
                second
                ```
                ```expected
                misspelt
                ```
                ```bash run
                ```
                ```bash
                ```
                ```text expect
                after other code
                ```
                ```bash run
                ```
                ```expect
                #!/usr/bin/expect
                ```
                ```bash run
                ```
                ## Another section
                ```expect
                after a heading
                ```
                """);

        assertThat(book.build().exited(0).problems())
                .map(problem -> problem.replaceFirst("src/a.md:(\\d+: \\w+).*", "$1"))
                .containsExactlyInAnyOrder("5: warning", "8: warning", "15: warning", "20: note", "26: warning");
        assertThat(book.page("a.html").select("code").text())
                .contains("second", "misspelt", "after other code", "/usr/bin/expect", "after a heading");
    }

    @Test
    void anExampleThatLacksRunFailsTheTestButNotTheBuild() {
        book.chapter("a.md", "```java\n1 + 1\n```\n```expect\n3\n```\n")
                .chapter("b.md", "```python\nprint(2)\n```\n```text expect\n3\n```\n");

        assertThat(book.run("test").exited(1).problems())
                .map(problem -> problem.substring(0, problem.indexOf(": this expect block follows no run block")))
                .containsExactly("src/a.md:4: error", "src/b.md:4: error");
        book.build().exited(0);
    }

    @Test
    void aBookAboutTheLanguageExpectStillPasses() {
        book.chapter("a.md", "```expect\nspawn ssh host\nexpect login\n```\n```expect\nset timeout 3\n```\n");

        assertThat(book.build("--strict").succeeded().problems())
                .singleElement()
                .asString()
                .startsWith("src/a.md:5: note: this expect block follows no run block");
        assertThat(book.page("a.html").select("code.language-expect")).hasSize(2);
        book.run("test").exited(0);
    }
}
