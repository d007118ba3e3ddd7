package dev.galley.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FenceAttributeLintTest {
    @Test
    void aMisspeltAttributeOfARunBlockGetsAWarningWithASuggestion(@TempDir Path temp) {
        TestBook book = TestBook.in(temp).file("src/a.csv", "").chapter("a.md", """
                ```bash run isolate timout=3s
                ```
                ```bash run hide
                ```
                ```bash run inputs=a.csv,b.csv
                ```
                ```bash run isolated linenos noplayground title=a hide=code timeout=3s
                ```
                ```bash isolate
                ```
                """);

        assertThat(book.build("--no-run").exited(0).problems())
                .filteredOn(problem -> problem.contains("attribute"))
                .map(problem -> problem.replace(" is not an attribute, and is ignored", ""))
                .containsExactlyInAnyOrder(
                        "src/a.md:1: warning: isolate (did you mean isolated?)",
                        "src/a.md:1: warning: timout= (did you mean timeout=?)",
                        "src/a.md:3: warning: hide (did you mean hide=?)",
                        "src/a.md:5: warning: b.csv (several inputs go in quotes, as in inputs=\"a.csv,b.csv\")");
    }

    @Test
    void failsMustNameAFailure(@TempDir Path temp) {
        TestBook book = TestBook.in(temp);
        book.chapter(
                "a.md",
                Stream.of(
                                "java run fails=compile",
                                "java run fails=java.util.Map$Größe",
                                "java run fails=",
                                "java run fails=\"a b\"",
                                "java run fails=java..A",
                                "java run fails=false",
                                "java run fails=AError,BError",
                                "java run fails IOException",
                                "java run fail=compile",
                                "java fails=compile",
                                "java run expect=3")
                        .map(fence -> "```" + fence + "\n```\n")
                        .collect(Collectors.joining()));

        assertThat(book.build("--no-run").exited(1).problems())
                .filteredOn(problem -> !problem.contains("was not run"))
                .map(problem -> problem.replaceFirst("src/a.md:(.*) \\(.*", "$1"))
                .containsExactlyInAnyOrder(
                        "5: error: fails= must name a failure",
                        "7: error: fails=a b must name a failure",
                        "9: error: fails=java..A must name a failure",
                        "11: warning: fails=false names no failure, and is ignored",
                        "13: warning: BError is not an attribute, and is ignored",
                        "15: note: IOException is not checked, so any failure will do",
                        "17: warning: fail= is not an attribute, and is ignored",
                        "19: note: fails= does nothing in a block that is not marked run",
                        "21: warning: expect= is not an attribute, and is ignored");
    }

    @Test
    void aMisspeltOrMissingRunAttributeGetsAWarning(@TempDir Path temp) {
        TestBook book = TestBook.in(temp);
        book.chapter(
                "a.md",
                Stream.of(
                                "bash rnu",
                                "bash,Run",
                                "bash run=true",
                                "sh bun",
                                "rust,no_run",
                                "urn",
                                "bash {run}",
                                "bash fails")
                        .map(fence -> "```" + fence + "\n```\n")
                        .collect(Collectors.joining()));

        assertThat(book.build().exited(0).problems())
                .containsExactly(
                        "src/a.md:1: warning: rnu is not an attribute, and is ignored (did you mean run?)",
                        "src/a.md:3: warning: Run is not an attribute, and is ignored (did you mean run?)",
                        "src/a.md:5: warning: run= is not an attribute, and is ignored (did you mean run?)",
                        "src/a.md:13: warning: {run} is not an attribute, and is ignored (did you mean run?)",
                        "src/a.md:15: warning: fails does nothing in a block that is not marked run");
    }

    @Test
    void anotherToolsSpellingIsANoteWithGalleysSpelling(@TempDir Path temp) {
        TestBook book = TestBook.in(temp).chapter("a.md", """
                ```{python}
                #| echo: false
                ```
                ```{r setup, echo = FALSE}
                ```
                ```{code-cell} ipython3
                ```
                ```{ .js }
                ```
                ```python exec="on" linenums="1" hl_lines="2 3"
                ```
                ```js:line-numbers{1,3} [a.js]
                ```
                ```js showLineNumbers
                ```
                ```lisp title="echo=1 {2} [3]" linenos ignore
                #| a comment: text |#
                ```
                ```math
                x^2
                ```
                """);

        assertThat(book.build("--strict").succeeded().problems())
                .map(problem -> problem.replaceFirst("src/a.md:(\\d+): note: (.*?) is [^(]*", "$1 $2 "))
                .containsExactlyInAnyOrder(
                        "1 {python} (write \"python run\")",
                        "2 #| echo: (on a block marked run, hide=code hides the code)",
                        "4 {r} (write \"r run\")",
                        "4 echo= (on a block marked run, hide=code hides the code)",
                        "6 {code-cell} (write \"python run\")",
                        "8 {.js} (write \"js\")",
                        "10 exec= (a block runs if it is marked run)",
                        "10 linenums= (write linenos, or linenos=10 to start at 10)",
                        "10 hl_lines= (write hl=1,3-5)",
                        "12 :line-numbers (write linenos, or linenos=10 to start at 10)",
                        "12 {1,3} (write hl=1,3 after a space)",
                        "12 [a.js] (write title=\"a.js\")",
                        "14 showLineNumbers (write linenos, or linenos=10 to start at 10)",
                        "19 math (write the formula between lines of $$, with math = true under [galley])");
    }
}
