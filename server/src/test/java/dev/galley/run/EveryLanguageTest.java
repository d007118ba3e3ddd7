package dev.galley.run;

import static dev.galley.run.Notebook.block;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.run.model.Artifact;
import dev.galley.run.model.CellOutput;
import dev.galley.run.model.LanguageSettings;
import dev.galley.testing.Await;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds in all five languages. A test asks several things of one page, because Nim compiles slowly. */
class EveryLanguageTest extends NotebookTestBase {
    /** In each phrase, {@code %s} is a value, a message or a command. */
    record Snippets(
            String name,
            String define,
            String show,
            String raise,
            String readInput,
            String spawn,
            String draw,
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
    void blocksShareStateHaveNoInputOwnTheirChildrensOutputAndFailAtTheirLine(Snippets in) {
        RequiredPrograms.need(in.name());
        Notebook.PageOutputs ran = notebook.run(in.run("", in.define().formatted(1))
                + in.run("", in.readInput())
                + in.run("", in.spawn().formatted("echo out; cat; echo é >&2; printf end"))
                + in.run("", in.show() + "\n" + in.raise().formatted("boom"))
                + in.run("", in.show()));

        assertThat(ran.outputs().subList(0, 3)).containsExactly("", "0\n", "out\né\nend");
        assertThat(ran.outputs().get(3)).startsWith("1\n").contains("boom").doesNotContainPattern("(?m)(^|[ \"(])/\\w");
        assertThat(ran.problems()).singleElement().asString().startsWith("15: ").contains("boom");
        assertThat(ran.cells().get(4).state()).isEqualTo(CellOutput.State.MISSING);
    }

    @ParameterizedTest
    @MethodSource("languages")
    void laterBlocksGoOnWithoutWhatAnIsolatedOrFailingBlockDid(Snippets in) {
        RequiredPrograms.need(in.name());
        Notebook.PageOutputs ran = notebook.run(
                in.run("", in.define().formatted(1) + "\n" + in.draw().formatted("first"))
                        + in.run(
                                "isolated",
                                in.show() + "\n" + in.define().replace("x", "y").formatted(2))
                        + in.run("fails", in.exit().formatted(3))
                        + in.run("fails", "\n)(")
                        + in.run(
                                "",
                                in.define().replace("x", "y").formatted(3) + "\n" + in.show() + "\n"
                                        + in.draw().formatted("last")));

        assertThat(ran.clean().subList(0, 3)).containsExactly("", "1\n", "it exited with status 3\n");
        assertThat(ran.outputs().get(3)).containsIgnoringCase("error");
        assertThat(ran.outputs().get(4)).isEqualTo("1\n");
        assertThat(ran.cells()).extracting(CellOutput::failed).containsExactly(false, false, true, true, false);
        assertThat(ran.cells())
                .extracting(outcome ->
                        outcome.artifacts().stream().map(Artifact::text).toList())
                .containsExactly(List.of("first"), List.of(), List.of(), List.of(), List.of("last"));
    }

    @ParameterizedTest
    @MethodSource("languages")
    void aBlockThatNeverEndsIsStoppedWithItsChildrenAndKeepsItsOutput(Snippets in) {
        RequiredPrograms.need(in.name());
        Notebook.PageOutputs ran = notebook.run(
                in.run("", in.spawn().formatted("sleep 1000 & echo $!")) + in.run("timeout=300ms", in.loop()));

        assertThat(ran.problems()).containsExactly("5: the block timed out, and was stopped after 300 ms");
        Processes.awaitGone(ran.outputs().get(0));
    }

    @ParameterizedTest
    @MethodSource("interpreted")
    void anIsolatedBlockShadowsAndASyntaxErrorHasItsLine(Snippets in) {
        RequiredPrograms.need(in.name());
        Notebook.PageOutputs ran = notebook.run(in.run("", in.define().formatted(1))
                + in.run("isolated", in.define().formatted(2) + "\n" + in.show())
                + in.run("", in.show())
                + in.run("", "\n\n)("));

        assertThat(ran.outputs().subList(0, 3)).containsExactly("", "2\n", "1\n");
        assertThat(ran.problems()).singleElement().asString().startsWith("17: ");
    }

    static List<Snippets> interpreted() {
        return languages().subList(0, 4);
    }

    @Test
    void aNimCompileErrorLeavesEarlierOutputsAndNamesItsLine() {
        RequiredPrograms.need("nim");
        Notebook.PageOutputs ran = notebook.run(block("nim save=shapes.nim", "const sides* = 4")
                + block("nim run", "import shapes\necho sides")
                + block("nim run", "echo 1\necho gone"));

        assertThat(ran.outputs().get(1)).isEqualTo("4\n");
        assertThat(ran.outputs().get(2)).startsWith("block3.nim(2, 6) Error: undeclared identifier: 'gone'");
        assertThat(ran.problems()).containsExactly("12: the nim block failed: undeclared identifier: 'gone'");
    }

    @Test
    void anIsolatedNimBlockMayDeclareANameAgain() {
        RequiredPrograms.need("nim");
        assertThat(notebook.run(block("nim run", "let x = 1") + block("nim run isolated", "let x = x + 1\necho x"))
                        .clean())
                .containsExactly("", "2\n");
    }

    @Test
    void whatNativeCodePrintsBelongsToItsBlock() {
        RequiredPrograms.need("python");
        assertThat(notebook.run(block("python run", "import ctypes\nctypes.CDLL(None).printf(b'native')")
                                + block("py run", "import sys\nprint('next')\nsys.exit(0)")
                                + block("python run", "print(__name__)"))
                        .clean())
                .containsExactly("native", "next\n", "__main__\n");
    }

    @Test
    void javaScriptMayImportAndAwaitAndABlockLastsUntilItsTimersHaveFired() {
        RequiredPrograms.need("js");
        Notebook.PageOutputs ran = notebook.run(block("js save=lib.mjs", "export default 1; export const two = 2;")
                + block("js run", "import one, {\n  two as b\n} from './lib.mjs';\nconst c = await Promise.resolve(3);")
                + block(
                        "js run",
                        "import * as os from 'node:os'\nsetTimeout(() => console.log(one, b, c, !!os.EOL), 20);")
                + block("js run fails", "await new Promise(() => {});")
                + block("js run", "\nPromise.reject(new Error('late'));"));

        assertThat(ran.outputs().get(2)).isEqualTo("1 2 3 true\n");
        assertThat(ran.problems()).containsExactly("23: the javascript block failed: Error: late");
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
    void whatABlockLeavesToDoAtExitIsDone(@TempDir Path temp) {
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
    void aFloodIsStoppedAtOneMebibyteEvenIfTheBlockIsMeantToFail() {
        Notebook.PageOutputs ran =
                notebook.run(block("bash run fails", "yes") + block("bash run", "head -c 1048576 /dev/zero"));

        assertThat(ran.outputs()).extracting(String::length).containsExactly(1 << 20, 1 << 20);
        assertThat(ran.problems()).containsExactly("1: the block was stopped at the limit of 1 MiB of output");
    }

    @Test
    void languagesTakeTurnsInOneWorkingFolder() {
        RequiredPrograms.need("python");
        assertThat(notebook.run(block("text save=d/a.txt", "one")
                                + block("bash run", "cat d/a.txt; echo two > b")
                                + block("text save=d/a.txt", "three")
                                + block("python run", "print(open('b').read() + open('d/a.txt').read(), end='')"))
                        .clean())
                .containsExactly("", "one\n", "", "two\nthree\n");
    }

    @Test
    void aDefinedInterpreterThatReadsItsWholeFileFirstBlamesTheRightBlock() {
        RequiredPrograms.need("python");
        LanguageSettings whole = new LanguageSettings(
                "whole", "py", List.of(), List.of("python3", "-u", "{file}"), "", "print('{text}')", "", List.of());

        Notebook.PageOutputs ran = notebook.run(
                block("whole run", "x = 1\nprint(x)") + block("whole run", "print(x + 1)") + block("whole run", "\n)("),
                whole);

        assertThat(ran.outputs().subList(0, 2)).containsExactly("1\n", "2\n");
        assertThat(ran.problems()).singleElement().asString().startsWith("12: ").contains("SyntaxError");
    }
}
