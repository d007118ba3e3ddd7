package dev.galley.run;

import static dev.galley.run.Notebook.block;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.run.model.Artifact;
import dev.galley.run.model.CellOutput;
import dev.galley.run.model.JavaSettings;
import dev.galley.run.model.LanguageSettings;
import dev.galley.testing.Await;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Behaviour that all five built-in languages share. Each test checks several things on one page, because Nim compiles
 * slowly.
 */
@Tag("slow")
class EveryLanguageTest extends NotebookTestBase {
    /** The same statements in each language. In a statement, {@code %s} stands for a value, a message or a command. */
    record Snippets(
            String name,
            String define,
            String show,
            String raise,
            String readInput,
            String spawn,
            String writeImage,
            String exit,
            String loop) {
        String run(String attributes, String code) {
            return block(name + " run " + attributes, code);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static List<Snippets> languages() {
        return List.of(
                new Snippets(
                        "java",
                        "int x = %s;",
                        "System.out.println(x);",
                        "throw new Error(\"%s\");",
                        "System.out.println(System.in.readAllBytes().length);",
                        "new ProcessBuilder(\"sh\", \"-c\", \"%s\").inheritIO().start().waitFor();",
                        "Files.writeString(Path.of(System.getenv(\"GALLEY_OUT\"), \"a.svg\"), \"%s\");",
                        "System.exit(%s);",
                        "while (true) { Thread.sleep(10); }"),
                new Snippets(
                        "python",
                        "x = %s",
                        "print(x)",
                        "raise ValueError('%s')",
                        "import sys; print(len(sys.stdin.read()))",
                        "import os; os.system('%s')",
                        "import os, pathlib; pathlib.Path(os.environ['GALLEY_OUT'], 'a.svg').write_text('%s')",
                        "import os; os._exit(%s)",
                        "while True: pass"),
                new Snippets(
                        "js",
                        "const x = %s;",
                        "console.log(x);",
                        "throw new Error('%s');",
                        "console.log(require('fs').readFileSync(0).length);",
                        "require('child_process').execSync('%s', {stdio: 'inherit'});",
                        "require('fs').writeFileSync(process.env.GALLEY_OUT + '/a.svg', '%s');",
                        "process.exit(%s);",
                        "for (;;);"),
                new Snippets(
                        "bash",
                        "declare x=%s",
                        "echo $x",
                        "%s",
                        "echo $(wc -c)",
                        "sh -c '%s'",
                        "printf %s > \"$GALLEY_OUT/a.svg\"",
                        "exit %s",
                        "sleep 1000"),
                new Snippets(
                        "nim",
                        "let x = %s",
                        "echo x",
                        "raise newException(ValueError, \"%s\")",
                        "echo stdin.readAll.len",
                        "import os; discard execShellCmd(\"%s\")",
                        "import os; writeFile(getEnv(\"GALLEY_OUT\") / \"a.svg\", \"%s\")",
                        "quit(%s)",
                        "while true: discard"));
    }

    @ParameterizedTest
    @MethodSource("languages")
    void blocksShareStateReadEmptyInputCaptureChildOutputAndFailAtTheirLine(Snippets language) {
        RequiredPrograms.require(language.name());
        Notebook.PageOutputs page = notebook.run(language.run(
                        "", language.define().formatted(1))
                + language.run("", language.readInput())
                + language.run("", language.spawn().formatted("echo out; cat; echo é >&2; printf end"))
                + language.run("", language.show() + "\n" + language.raise().formatted("boom"))
                + language.run("", language.show()));

        assertThat(page.outputs().subList(0, 3)).containsExactly("", "0\n", "out\né\nend");
        assertThat(page.outputs().get(3))
                .startsWith("1\n")
                .contains("boom")
                .doesNotContainPattern("(?m)(^|[ \"(])/\\w");
        assertThat(page.problems())
                .singleElement()
                .asString()
                .startsWith("15: ")
                .contains("boom");
        assertThat(page.cells().get(4).state()).isEqualTo(CellOutput.State.MISSING);
    }

    @ParameterizedTest
    @MethodSource("languages")
    void laterBlocksRunWithoutTheStateOfIsolatedOrFailingBlocks(Snippets language) {
        RequiredPrograms.require(language.name());
        Notebook.PageOutputs page = notebook.run(language.run(
                        "",
                        language.define().formatted(1) + "\n"
                                + language.writeImage().formatted("first"))
                + language.run(
                        "isolated",
                        language.show() + "\n"
                                + language.define().replace("x", "y").formatted(2))
                + language.run("fails", language.exit().formatted(3))
                + language.run("fails", "\n)(")
                + language.run(
                        "",
                        language.define().replace("x", "y").formatted(3) + "\n" + language.show() + "\n"
                                + language.writeImage().formatted("last")));

        assertThat(page.clean().subList(0, 3)).containsExactly("", "1\n", "it exited with status 3\n");
        assertThat(page.outputs().get(3)).containsIgnoringCase("error");
        assertThat(page.outputs().get(4)).isEqualTo("1\n");
        assertThat(page.cells()).extracting(CellOutput::failed).containsExactly(false, false, true, true, false);
        assertThat(page.cells())
                .extracting(
                        cell -> cell.artifacts().stream().map(Artifact::text).toList())
                .containsExactly(List.of("first"), List.of(), List.of(), List.of(), List.of("last"));
    }

    @ParameterizedTest
    @MethodSource("languages")
    void aBlockThatNeverEndsIsStoppedWithItsChildrenAndKeepsItsOutput(Snippets language) {
        RequiredPrograms.require(language.name());
        Notebook.PageOutputs page =
                notebook.run(language.run("", language.spawn().formatted("sleep 1000 & echo $!"))
                        + language.run("timeout=300ms", language.loop()));

        assertThat(page.problems()).containsExactly("5: the block timed out, and was stopped after 300 ms");
        Processes.awaitGone(page.outputs().get(0));
    }

    @ParameterizedTest
    @MethodSource("interpreted")
    void anIsolatedBlockMayShadowAVariableAndASyntaxErrorIsReportedAtItsLine(Snippets language) {
        RequiredPrograms.require(language.name());
        Notebook.PageOutputs page =
                notebook.run(language.run("", language.define().formatted(1))
                        + language.run("isolated", language.define().formatted(2) + "\n" + language.show())
                        + language.run("", language.show())
                        + language.run("", "\n\n)("));

        assertThat(page.outputs().subList(0, 3)).containsExactly("", "2\n", "1\n");
        assertThat(page.problems()).singleElement().asString().startsWith("17: ");
    }

    static List<Snippets> interpreted() {
        return languages().subList(0, 4);
    }

    @Test
    void onlyABareExitStatusIsExplainedByTheLastPrintedLine() {
        RequiredPrograms.require("python");
        LanguageSettings program = new LanguageSettings(
                "program", "sh", List.of(), List.of("sh", "{file}"), "", "", "", JavaSettings.NONE, false);

        Notebook.PageOutputs page = notebook.run(
                block("python run isolated", "print('driver'); raise SystemExit(3)")
                        + block("python run isolated", "print('process'); import os; os._exit(4)")
                        + block("program run", "echo program; exit 5")
                        + block("python run isolated", "raise OSError('it exited with status 6\\nsecond line')"),
                program);

        assertThat(page.cells())
                .flatExtracting(CellOutput::problems)
                .extracting(problem -> problem.message() + " | " + problem.hint())
                .containsExactly(
                        "the python block failed: it exited with status 3 | it last printed: driver",
                        "the python block failed: it exited with status 4 | it last printed: process",
                        "the program block failed: it exited with status 5 | it last printed: program",
                        "the python block failed: OSError: it exited with status 6 | ");
    }

    @Test
    void aNimCompileErrorLeavesEarlierOutputsAndNamesItsLine() {
        RequiredPrograms.require("nim");
        Notebook.PageOutputs page = notebook.run(block("nim save=shapes.nim", "const sides* = 4")
                + block("nim run", "import shapes\necho sides")
                + block("nim run", "echo 1\necho gone"));

        assertThat(page.outputs().get(1)).isEqualTo("4\n");
        assertThat(page.outputs().get(2)).startsWith("block3.nim(2, 6) Error: undeclared identifier: 'gone'");
        assertThat(page.problems()).containsExactly("12: the nim block failed: undeclared identifier: 'gone'");
    }

    @Test
    void anIsolatedNimBlockMayDeclareANameAgain() {
        RequiredPrograms.require("nim");
        assertThat(notebook.run(block("nim run", "let x = 1") + block("nim run isolated", "let x = x + 1\necho x"))
                        .clean())
                .containsExactly("", "2\n");
    }

    @Test
    void whatNativeCodePrintsBelongsToItsBlock() {
        RequiredPrograms.require("python");
        assertThat(notebook.run(block("python run", "import ctypes\nctypes.CDLL(None).printf(b'native')")
                                + block("py run", "import sys\nprint('next')\nsys.exit(0)")
                                + block("python run", "print(__name__)"))
                        .clean())
                .containsExactly("native", "next\n", "__main__\n");
    }

    @Test
    void javaScriptMayImportAndAwaitAndABlockLastsUntilItsTimersHaveFired() {
        RequiredPrograms.require("js");
        Notebook.PageOutputs page = notebook.run(block("js save=lib.mjs", "export default 1; export const two = 2;")
                + block("js run", "import one, {\n  two as b\n} from './lib.mjs';\nconst c = await Promise.resolve(3);")
                + block(
                        "js run",
                        "import * as os from 'node:os'\nsetTimeout(() => console.log(one, b, c, !!os.EOL), 20);")
                + block("js run fails", "await new Promise(() => {});")
                + block("js run", "\nPromise.reject(new Error('late'));"));

        assertThat(page.outputs().get(2)).isEqualTo("1 2 3 true\n");
        assertThat(page.problems()).containsExactly("23: the javascript block failed: Error: late");
    }

    @Test
    void aFailingBashBlockDoesNotEndAShellThatHasSetE() {
        assertThat(notebook.run(block("bash run", "set -euo pipefail\nx=1; mkdir d; cd d")
                                + block("sh run fails", "false\necho unreached")
                                + block("bash run", "echo $x $PWD"))
                        .clean())
                .containsExactly("", "it exited with status 1\n", "1 d\n");
    }

    @Test
    void aShellMayTraceItselfAndListItsVariables() {
        assertThat(notebook.run(block("bash run", "set") + block("bash run", "set -x") + block("bash run", "echo a"))
                        .clean()
                        .subList(1, 3))
                .containsExactly("", "++ echo a\na\n");
    }

    @Test
    void exitHandlersOfABlockAreRun(@TempDir Path temp) {
        notebook.run(block("bash run", "trap 'touch " + temp.resolve("done") + "' EXIT"))
                .clean();

        Await.until(() -> assertThat(temp.resolve("done")).exists());
    }

    @Test
    void aBlockMayExitOnlyIfNoLaterOneNeedsItsState() {
        assertThat(notebook.run(block("bash run", "echo a; exit 0")).clean()).containsExactly("a\n");
        assertThat(notebook.run(block("bash run", "exit 0") + block("bash run", "echo b"))
                        .problems())
                .containsExactly("1: the block exited, and took with it the state that later blocks need");
    }

    @Test
    void outputOverOneMebibyteIsAnErrorEvenIfTheBlockIsMarkedFails() {
        Notebook.PageOutputs page =
                notebook.run(block("bash run fails", "yes") + block("bash run", "head -c 1048576 /dev/zero"));

        assertThat(page.outputs()).extracting(String::length).containsExactly(1 << 20, 1 << 20);
        assertThat(page.problems()).containsExactly("1: the block was stopped at the limit of 1 MiB of output");
    }

    @Test
    void allLanguagesOfAPageShareOneWorkingFolder() {
        RequiredPrograms.require("python");
        assertThat(notebook.run(block("text save=d/a.txt", "one")
                                + block("bash run", "cat d/a.txt; echo two > b")
                                + block("text save=d/a.txt", "three")
                                + block("python run", "print(open('b').read() + open('d/a.txt').read(), end='')"))
                        .clean())
                .containsExactly("", "one\n", "", "two\nthree\n");
    }

    @Test
    void aSyntaxErrorInACustomInterpretedLanguageIsReportedAtItsOwnBlock() {
        RequiredPrograms.require("python");
        LanguageSettings whole = new LanguageSettings(
                "whole",
                "py",
                List.of(),
                List.of("python3", "-u", "{file}"),
                "",
                "print('{text}')",
                "",
                JavaSettings.NONE,
                false);

        Notebook.PageOutputs page = notebook.run(
                block("whole run", "x = 1\nprint(x)") + block("whole run", "print(x + 1)") + block("whole run", "\n)("),
                whole);

        assertThat(page.outputs().subList(0, 2)).containsExactly("1\n", "2\n");
        assertThat(page.problems())
                .singleElement()
                .asString()
                .startsWith("12: ")
                .contains("SyntaxError");
    }
}
