package dev.galley.run.jshell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.run.plan.CompileReply;
import dev.galley.run.plan.ExecutionPlan;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opentest4j.AssertionFailedError;

/** What the compiler accepts and refuses. {@code JavaBlocksTest} runs the classes. */
class JShellCompilerTest {
    private static CompileRequest request(List<String> classpath, List<String> options) {
        return new CompileRequest(CompileRequest.Purpose.SHARED, classpath, "", List.of(), options, List.of());
    }

    /** The reply to the last block, after the others have compiled. */
    private static CompileReply compile(CompileRequest request, String... blocks) {
        try (JShellCompiler compiler = new JShellCompiler(request)) {
            for (int i = 1; i < blocks.length; i++) {
                assertThat(compiler.compile(new CompileRequest.Block(i, blocks[i - 1])))
                        .isInstanceOf(ExecutionPlan.class);
            }
            return compiler.compile(new CompileRequest.Block(blocks.length, blocks[blocks.length - 1]));
        }
    }

    private static CompileReply.Rejected rejection(List<String> options, String... blocks) {
        CompileReply reply = compile(request(List.of(), options), blocks);
        assertThat(reply).isInstanceOf(CompileReply.Rejected.class);
        return (CompileReply.Rejected) reply;
    }

    @Test
    void assigningToAFinalVariableIsAnErrorInItsBlockAndInLaterOnes() {
        assertThat(rejection(List.of(), "final int x = 1;\nx = 2;").report())
                .isEqualTo("error: cannot assign a value to final variable x\nx = 2;\n^\n");
        assertThat(rejection(List.of(), "static final int x = 1, y = 2;", "void f() {\n  ++(y);\n}"))
                .extracting(CompileReply.Rejected::line, CompileReply.Rejected::message)
                .containsExactly(2, "cannot assign a value to final variable y");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            import com.acme.Money;                         | does not exist | set project, dependencies, sources or classpath
            Money.of(1)                                    | Money          | with imports, and put it on the classpath
            record P(Money m) {} new P(null)               | class Money    | with imports, and put it on the classpath
            java.util.Gone gone = null;                    | class Gone     | library, put it on the classpath with project
            "a".lenght()                                   | method lenght  |
            int n = totl;                                  | variable totl  |
            sun.security.util.Debug debug;                 | not visible    | --add-exports
            import java.util.*; import java.sql.*; Date d; | ambiguous      | import Date by its full name
            sealed interface S {}                          | sealed class   | in the same block
            final int N = 1; switch (1) { case N -> {} }   | required       | declare the constant in a class
            Object o = 1; if (!(o instanceof String s)) throw new Error(); s.length() | variable s |
            int n; int f() { return this.n; }              | variable this  |
            synchronized void f() {}                       | synchronized   |
            String toString(int n) { return ""; }          | Object methods |
            int f(int n) { return f(""); } int f(String s) { return 1; } | incompatible |
            package a; class T { static int n; int m = a.T.n; } | package a | classpath
            return;                                        | return value   |
            class A { int n = new B().n; } class B { private int n; } | private access |
            """)
    void anErrorHasAHintOnlyIfOneApplies(String code, String message, String hint) {
        CompileReply.Rejected rejected = rejection(List.of(), code);

        assertThat(rejected.message()).contains(message);
        if (hint == null) {
            assertThat(rejected.hint()).isEmpty();
        } else {
            assertThat(rejected.hint()).contains(hint);
        }
    }

    @Test
    void unreachableCodeIsAcceptedAndAVarOfSeveralTypesMayNotBe() {
        CompileRequest plain = request(List.of(), List.of());

        assertThat(compile(plain, "throw new Error();\nint after = 1;")).isInstanceOf(ExecutionPlan.class);
        assertThat(
                        compile(
                                plain,
                                "var both = java.util.List.of(\"a\", 1).get(0);\nSystem.out.println(both.describeConstable().isPresent());"))
                .isInstanceOf(CompileReply.Rejected.class);
    }

    @Test
    void anErrorAmongTypesThatNeedEachOtherIsReportedAtItsOwnLine() {
        CompileReply.Rejected rejected = rejection(
                List.of(), "sealed interface S {}\r\nrecord A() implements S {\r\n  S s() { return 1; }\r\n}");

        assertThat(rejected.line()).isEqualTo(3);
        assertThat(rejected.message()).isEqualTo("incompatible types: int cannot be converted to S");
    }

    @Test
    void aSourceFileSeesThePublicClassesOfItsPackageUntilThePageDeclaresTheirNames() throws URISyntaxException {
        Path jar = Path.of(AssertionFailedError.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());

        assertThat(compile(
                        request(List.of(jar.toString()), List.of()),
                        "package org.opentest4j;\nclass Example { Object value = ValueWrapper.create(1); }",
                        "record ValueWrapper(int own) {}\nnew ValueWrapper(1).own()"))
                .isInstanceOf(ExecutionPlan.class);
    }

    @Test
    void compilerOptionsApplyAndWarningsFailOnlyForTheAuthorsCode() {
        List<String> options = List.of("-Xlint", "-Werror", "--add-exports", "java.base/sun.security.util=ALL-UNNAMED");

        CompileReply.Rejected rejected = rejection(options, """
                sun.security.util.Debug debug;
                @SuppressWarnings("rawtypes") java.util.List raw = null;
                raw.iterator();""", "int n;\nvar list = new java.util.ArrayList();");

        assertThat(rejected.line()).isEqualTo(2);
        assertThat(rejected.message()).contains("raw type");
        assertThat(rejected.hint()).contains("-Werror");
        assertThat(rejection(List.of("--release", "11"), "java.util.HexFormat.of()")
                        .message())
                .contains("HexFormat");
    }

    @Test
    void anOptionThatJavacRefusesBlamesTheSetting() {
        for (String option : List.of("-nope", "--enable-preview")) {
            CompileReply.Rejected rejected = rejection(List.of(option), "1");

            assertThat(rejected.setting()).isEqualTo("compiler-options");
            assertThat(rejected.message()).contains(option);
        }
    }

    @Test
    void aShellIsReusedOnlyForEqualOptions() {
        try (JShellCompiler compiler = new JShellCompiler(request(List.of(), List.of("-g")))) {
            assertThat(compiler.compiledPrefixLength(request(List.of(), List.of("-g"))))
                    .isZero();
            assertThat(compiler.compiledPrefixLength(request(List.of(), List.of())))
                    .isEqualTo(-1);
        }
    }
}
