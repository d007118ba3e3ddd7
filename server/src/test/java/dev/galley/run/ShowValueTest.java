package dev.galley.run;

import static dev.galley.run.Notebook.block;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.run.model.JavaSettings;
import dev.galley.run.model.LanguageSettings;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The setting {@code show-value}. */
class ShowValueTest extends NotebookTestBase {
    private record Example(String attributes, String code, String output) {}

    private static Example shows(String code, String value) {
        return new Example("", code, value + "\n");
    }

    private static Example silent(String code) {
        return new Example("", code, "");
    }

    /** Checks the examples as the blocks of one page, and returns the problems of a last block, which must fail. */
    private List<String> check(String language, List<Example> examples, String failingCode) {
        RequiredPrograms.require(language);
        Notebook.PageOutputs page = notebook.run(
                examples.stream()
                                .map(example -> block(language + " run " + example.attributes(), example.code()))
                                .collect(joining())
                        + block(language + " run", failingCode),
                new LanguageSettings(language, "", List.of(), List.of(), "", "", "", JavaSettings.NONE, true));

        for (int i = 0; i < examples.size(); i++) {
            assertThat(page.outputs().get(i))
                    .as(examples.get(i).code())
                    .isEqualTo(examples.get(i).output());
        }
        assertThat(page.outputs().get(examples.size())).doesNotContain("driver", "galley");
        int fenceLine = 1
                + examples.stream()
                        .mapToInt(example -> 3 + (int) example.code().lines().count())
                        .sum();
        return page.cells().stream()
                .flatMap(cell -> cell.problems().stream())
                .map(problem -> (problem.location().line() - fenceLine) + ": " + problem.message())
                .toList();
    }

    @Test
    void pythonShowsTheReprOfAFinalExpression() {
        List<Example> examples = List.of(
                shows("1\nprint('first')\n6 * 7  # a comment;", "first\n42"),
                shows("x = 'é'; x", "'é'"),
                shows("(1 +\n 2)", "3"),
                shows("0", "0"),
                shows("'a;'", "'a;'"),
                shows("'The docstring.'\n__doc__", "'The docstring.'"),
                shows("print('once')", "once"),
                shows("from __future__ import annotations\n1", "1"),
                new Example("isolated", "x = [1]\nx", "[1]\n"),
                shows("x", "'é'"),
                silent("None"),
                silent("'é' * 7 ;  # hidden"),
                silent("x = 1"),
                silent("for i in range(3):\n    i"),
                silent("def f():\n    'The docstring.'"),
                silent("# Only a comment"),
                silent("class Broken:\n    def __repr__(self) -> Later: raise ValueError('no repr')"));

        assertThat(check("python", examples, "x = 1\nBroken()"))
                .containsExactly("2: the python block failed: ValueError: no repr");
    }

    @Test
    void javaScriptShowsAFinalExpressionAsNodesConsoleDoes() {
        List<Example> examples = List.of(
                shows("1\nconsole.log('first')\n6 * 7 // a comment; 8", "first\n42"),
                shows("let x = 'é'; x", "'é'"),
                shows("[1, 2]\n  .map((n) => {\n    return n * 2\n  })", "[ 2, 4 ]"),
                shows("const list = [5]\nlist\n[0]\n+ 1", "6"),
                shows("function f() {}\n({ a: null })", "{ a: null }"),
                shows("`a;\n1`", "'a;\\n1'"),
                shows("/* a\n1 */ null", "null"),
                shows("x;\n// a comment,\n[\n  1,\n  2\n].length // end\n// more", "2"),
                shows("let n = 1\n++n", "2"),
                shows("import path from 'node:path'\nawait Promise.resolve(path.extname('a.b'))", "'.b'"),
                shows("new Promise((resolve) => setImmediate(resolve, 7))", "Promise { 7 }"),
                shows("(async () => console.log('once'))()", "once"),
                new Example("isolated", "const x = [1]\nx", "[ 1 ]\n"),
                shows("x", "'é'"),
                silent("undefined"),
                silent("6 * 7; // hidden"),
                silent("1\nconst y =\n  2"),
                silent("x =\n  3"),
                silent("for (const i of list)\n  i"),
                silent("if (!x) 1\nelse 2"),
                silent("1\nclass A {}"),
                silent("'use strict'"),
                silent("const broken = { [Symbol.for('nodejs.util.inspect.custom')]() { throw Error('no text') } }"));

        assertThat(check("js", examples, "x = 1\nbroken"))
                .containsExactly("2: the javascript block failed: Error: no text");
    }

    @Test
    void javaHidesValuesIfTheSettingIsFalse() {
        LanguageSettings java =
                new LanguageSettings("java", "", List.of(), List.of(), "", "", "", JavaSettings.NONE, false);

        assertThat(notebook.run(block("java run", "System.out.print(1);\n6 * 7"), java)
                        .clean())
                .containsExactly("1");
    }

    @Test
    void theSettingIsOffByDefaultAndChangingItRunsThePageAgain(@TempDir Path temp) {
        RequiredPrograms.require("python");
        TestBook book = TestBook.in(temp).settings("[galley.run.py]");
        String page = block("python run", "6 * 7") + block("python run hide=output", "6 * 8");

        assertThat(book.render(page).select(".output")).isEmpty();
        assertThat(book.read(".galley/outputs/src/a.md.json")).contains("\"key\": \"0b1b56902c486e30\"");
        book.settings("[galley.run.py]\nshow-value = false").build("--no-run").clean();
        book.settings("[galley.run.py]\nshow-value = true");
        assertThat(book.render(page).select(".output").eachText()).containsExactly("42");
        assertThat(book.settings("").build("--no-run").err()).contains("its saved output is outdated");
    }

    @Test
    void aSettingThatHasNoEffectIsANote(@TempDir Path temp) {
        TestBook book = TestBook.in(temp).chapter("a.md", "a").settings("""
                [galley.run]
                bash.show-value = true
                python = { show-value = true, print = "print('{text}')" }
                javascript.show-value = true
                js.command = "nodejs"
                java.show-value = true
                nim.show-value = false
                """);

        assertThat(book.build("--strict").succeeded().problems())
                .map(line -> line.replaceAll(".*: note: Galley does not act on (\\S+) \\(.+", "$1"))
                .containsExactly("galley.run.bash.show-value", "galley.run.python.show-value", "galley.run.js");
    }
}
