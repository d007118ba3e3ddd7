package dev.galley.run;

import static dev.galley.run.Notebook.block;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.run.model.CellOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JavaBlocksTest extends NotebookTestBase {
    private Notebook.PageOutputs java(String... blocks) {
        return notebook.run(
                Stream.of(blocks).map(code -> block("java run", code)).collect(Collectors.joining()));
    }

    @Test
    void aFinalExpressionShowsItsValueUnlessItIsWrittenAsAStatement() {
        assertThat(java(
                                "var list = new ArrayList<String>();\nlist.add(\"é\");",
                                "list.size()\n// how many",
                                "list",
                                "1 + 1;",
                                "new int[][] {{1}, {2, 3}}",
                                "System.out.println(\"once\")",
                                "(String) null",
                                "list.stream()\n    .map(String::toUpperCase)\n    .findFirst().get()",
                                "list.add(\"b\"); // no value",
                                "int n = 1, m = 2;\nn += m;",
                                "// nothing")
                        .clean())
                .containsExactly("", "1\n", "[é]\n", "2\n", "[[1], [2, 3]]\n", "once\n", "null\n", "É\n", "", "", "");
    }

    @Test
    void aCompileErrorIsFormattedLikeJavacAndNoPartOfItsBlockRuns() {
        Notebook.PageOutputs result = java("System.out.println(1);\n\nint a =\n    \"x\";", "1");

        assertThat(result.outputs().get(0))
                .isEqualTo(
                        "error: incompatible types: java.lang.String cannot be converted to int\n    \"x\";\n    ^\n");
        assertThat(result.problems()).singleElement().asString().startsWith("5: the java block failed: incompatible");
        assertThat(result.cells().get(1).state()).isEqualTo(CellOutput.State.MISSING);
    }

    @Test
    void halfTypedCodeIsAnErrorAtItsLine() {
        for (String code :
                new String[] {"int a = 1;\nif (a > 0) {", "int a = 1;\nfoo(\"x", "int a = 1;\n}", "int a;\na +"}) {
            assertThat(java(code).problems())
                    .as(code)
                    .singleElement()
                    .asString()
                    .startsWith("3: the java block failed");
        }
    }

    @Test
    void aForwardReferenceWorksWithinABlockButAnUndeclaredNameIsAnError() {
        assertThat(java("int a() { return b(); }\nint b() { return 2; }\na()").clean())
                .containsExactly("2\n");
        assertThat(java("int a() {\n    return gone;\n}").problems())
                .containsExactly("3: the java block failed: cannot find symbol: variable gone");
    }

    @Test
    void anExceptionPointsAtTheInnermostLineOfItsBlockAndShowsThePagesFrames() {
        Notebook.PageOutputs result = java("""
                class Oops extends RuntimeException {}
                int f(String s) { return 0; }
                int f(int n) {
                    throw new Oops();
                }""", """
                System.out.print("before ");
                for (int i = 0; i < 2; i++) {
                    int unused = i;
                    f(i);
                }""");

        assertThat(result.outputs().get(1))
                .isEqualTo("before Oops\n    at f (block 1, line 4)\n    at block 2, line 4\n");
        assertThat(result.problems()).containsExactly("13: the java block failed: Oops");
    }

    @Test
    void anIsolatedBlockMayRedefineAnythingAndReachesWhatIsPackagePrivate() {
        String page = block(
                        "java run", "class Box { int n = 1; }\nvar box = new Box();\nint x = 1;\nint f() { return x; }")
                + block("java run isolated", "import java.time.*;\nint x = 20;\nint g() { return f() + box.n; }\ng()")
                + block("java run fails", "int x = \"no\";")
                + block("java run fails", "Duration.ZERO")
                + block("java run", "int g() { return 300; }\nf() + g()");

        assertThat(notebook.run(page).clean()).element(1).isEqualTo("21\n");
        assertThat(notebook.run(page).clean()).last().isEqualTo("301\n");
    }

    @Test
    void aWholeSourceFileHasItsMainCalled() {
        assertThat(java("""
                        // A licence.
                        package a.b;

                        import java.time.Duration;

                        public class Hello {
                            public static void main(String[] args) {
                                System.out.println(Duration.ZERO + " " + args.length);
                            }
                        }""", "void main() { System.out.println(\"bare\"); }").clean())
                .containsExactly("PT0S 0\n", "bare\n");
    }

    @Test
    void typesThatNeedEachOtherCompileAndMayBeDeclaredAgain() {
        String page = block("java run", """
                        int scale = 2;
                        sealed interface Shape<T> { int area(); }
                        record Square(int side) implements Shape<String> {
                            Square { if (side < 0) throw new IllegalArgumentException(); }
                            @Override public int area() { return scale * side; }
                        }
                        Shape<String> shape = new Square(3);""")
                + block("java run fails", "new Square(-1)")
                + block("java run isolated", """
                        public class App { static final public void main(String... a) { new Stack.Top().show(); } }
                        class Stack { static class Top { void show() { System.out.println("top"); } } }""")
                + block("java run", "record Square(int n) { Square {} }\nint scale = 9;\nnew Square(shape.area())");

        assertThat(notebook.run(page).clean())
                .satisfiesExactly(
                        declared -> assertThat(declared).isEmpty(),
                        trace -> assertThat(trace).contains("at Square.<init> (block 1, line 4)"),
                        main -> assertThat(main).isEqualTo("top\n"),
                        again -> assertThat(again).isEqualTo("Square[n=6]\n"));
    }

    @Test
    void laterImportsAndDeclarationsLeaveVariablesAsTheyAre() {
        assertThat(java("var n = 1;\nvar all = List.of(n);", "// Times.\nimport java.time.*;\nvar n = 2;\nall")
                        .clean())
                .containsExactly("", "[1]\n");
    }

    @Test
    void whatTheManualAllowsBeyondJavacRuns() {
        assertThat(java("""
                        final int once = 1;
                        class Own { int once; void set() { once = 2; } }
                        final int blank;
                        blank = 3;
                        int once = 4, unset;
                        IntSupplier read = () -> once;
                        once++;
                        Thread.sleep(0);
                        blank + " " + read.getAsInt() + " " + unset""", """
                        Own own = new Own();
                        class Own {}
                        own + " " + Own.class.getSimpleName() + " " + Own.class.getName().startsWith("REPL.")""").clean()).containsExactly("3 5 0\n", "null Own true\n");
    }

    @Test
    void jvmStateDoesNotCarryOverToTheNextRun() {
        String code = """
                System.out.println(System.getProperty("seen") + " " + Files.exists(Path.of("left")));
                System.setProperty("seen", "yes");
                Files.writeString(Path.of("left"), "");
                System.setOut(new PrintStream(OutputStream.nullOutputStream()));
                new Thread(() -> { while (true) { Thread.onSpinWait(); } }).start();""";

        assertThat(java(code).clean()).containsExactly("null false\n");
        assertThat(java(code).clean()).containsExactly("null false\n");
    }

    @Test
    void blocksCannotUseGalleysOwnLibraries() {
        assertThat(java("dev.galley.support.Plural.of(1, \"a\")").problems())
                .singleElement()
                .asString()
                .contains("does not exist");
        assertThat(java("Class.forName(\"org.jsoup.Jsoup\")").problems())
                .singleElement()
                .asString()
                .contains("ClassNotFound");
    }

    /**
     * Cached plans, compiled by shells that have since been closed, must work together with plans from another shell.
     */
    @Test
    void afterAnyEditsTheOutputsAreThoseOfAFreshRun() {
        Random random = new Random(4);
        int[] values = {1, 2, 3, 4, 5};
        boolean[] isolated = new boolean[values.length];
        for (int edit = 0; edit < 8; edit++) {
            int edited = random.nextInt(values.length);
            values[edited] = random.nextInt(100);
            isolated[edited] = random.nextInt(3) == 0;
            StringBuilder page = new StringBuilder(block("java run", "int sum = 0;\nint twice() { return 2 * sum; }"));
            List<String> expected = new ArrayList<>(List.of(""));
            int sum = 0;
            for (int i = 0; i < values.length; i++) {
                String code = "var next = new Object() { int n = sum + %d; };\nint sum = next.n;\ntwice()";
                page.append(block(isolated[i] ? "java run isolated" : "java run", code.formatted(values[i])));
                expected.add(2 * (sum + values[i]) + "\n");
                sum += isolated[i] ? 0 : values[i];
            }
            assertThat(notebook.run(page.toString()).clean())
                    .as(page.toString())
                    .isEqualTo(expected);
        }
    }

    @Test
    void endlessRecursionGivesAShortTrace() {
        Notebook.PageOutputs result = java("int f() { return f(); }\nf()");

        assertThat(result.problems()).containsExactly("2: the java block failed: java.lang.StackOverflowError");
        assertThat(result.outputs().get(0)).hasLineCount(11);
    }
}
