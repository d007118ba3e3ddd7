package dev.galley.run;

import static dev.galley.run.Notebook.block;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.run.model.JavaSettings;
import dev.galley.run.model.LanguageSettings;
import java.util.List;
import org.junit.jupiter.api.Test;

/** {@code fails=NAME} in the languages other than Java. */
class ExpectedFailureTest extends NotebookTestBase {
    @Test
    void pythonTellsSyntaxErrorsAndTheClassesOfExceptions() {
        String page = block("python run fails=compile", "1 +")
                + block("python run fails=SyntaxError", "1 +")
                + block("python run fails=ArithmeticError", "1 / 0")
                + block("python run fails=IOError", "open('missing')")
                + block("python run fails=json.JSONDecodeError", "import json; json.loads('')")
                + block("python run fails=SystemExit", "raise SystemExit(3)")
                + block("python run fails=compile", "eval('1 +')")
                + block("python run fails=KeyError", "raise ValueError('a\\0KeyError')")
                + block("python run fails=KeyError", "import os; os._exit(2)");

        assertThat(notebook.run(page).problems())
                .satisfiesExactly(
                        evaluated -> assertThat(evaluated)
                                .startsWith("26: the block is marked fails=compile, but it compiled, and then failed"),
                        other -> assertThat(other)
                                .isEqualTo("30: the block is marked fails=KeyError, "
                                        + "but it failed in another way: ValueError: a KeyError"),
                        exit -> assertThat(exit).endsWith("it exited with status 2"));
    }

    @Test
    void javaScriptTellsSyntaxErrorsAndTheClassesOfErrors() {
        String page = block("js run fails=compile", "1 +* 2")
                + block("js run fails=TypeError", "null.a")
                + block("js run fails=RangeError", "class Mine extends RangeError {}; throw new Mine()")
                + block("js run fails=RangeError", "setTimeout(() => new Array(-1))")
                + block("js run fails=compile", "JSON.parse('{')")
                + block("js run fails=TypeError", "throw 'TypeError'");

        assertThat(notebook.run(page).problems())
                .satisfiesExactly(
                        parsed -> assertThat(parsed).contains("fails=compile, but it compiled, and then failed"),
                        text -> assertThat(text).endsWith("but it failed in another way: Uncaught TypeError"));
    }

    @Test
    void aLanguageWithACompileCommandTellsOnlyWhetherABlockCompiles() {
        LanguageSettings checked = new LanguageSettings(
                "checked",
                "sh",
                List.of("sh", "-n", "{file}"),
                List.of("sh", "{file}"),
                "",
                "",
                "",
                JavaSettings.NONE,
                false);
        String page = block("checked run fails=compile", "if")
                + block("checked run fails=compile", "exit 1")
                + block("checked run fails=Error", "exit 1")
                + block("bash run fails=compile", "if");

        assertThat(notebook.run(page, checked).problems())
                .containsExactly(
                        "5: the block is marked fails=compile, but it compiled, and then failed: it exited with status 1",
                        "9: Galley cannot check fails=Error in checked blocks",
                        "13: Galley cannot check fails=compile in bash blocks");
    }
}
