package dev.galley.format.booktoml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaSettingsTest {
    @TempDir
    Path temp;

    private List<String> problems(String toml) {
        return TestBook.in(temp).chapter("a.md", "").settings(toml).run("check").problems();
    }

    @Test
    void eachValueThatCannotWorkIsAnErrorAtItsLine() {
        assertThat(problems("""
                        [galley.run.Java]
                        project = "../build.gradle.kts"
                        dependencies = ["a:b", "a:b:1</version>", "a:b:${v}", "a:b:1:c:d", "lib/a.jar"]
                        imports = ["List", "a.*.B", "a.B; class C {}", "a..B"]
                        sources = [" "]
                        """))
                .satisfiesExactly(
                        problem -> assertThat(problem)
                                .startsWith("book.toml:2: error")
                                .contains("classpath-file"),
                        rejects(3, "a:b"),
                        rejects(3, "a:b:${v}"),
                        rejects(3, "a:b:1:c:d"),
                        rejects(3, "a:b:1</version>"),
                        problem -> assertThat(problem).endsWith("(a jar belongs in classpath)"),
                        rejects(4, "List"),
                        rejects(4, "a.*.B"),
                        rejects(4, "a..B"),
                        rejects(4, "a.B; class C {}"),
                        rejects(5, ""));
    }

    private static Consumer<String> rejects(int line, String value) {
        return problem -> assertThat(problem).startsWith("book.toml:" + line + ": error: cannot use \"" + value + "\"");
    }

    @Test
    void theUsualSpellingsAreAccepted() {
        assertThat(problems("""
                        [galley.run.Java]
                        project = ".."
                        classpath = ["../target/classes", "lib/*.jar", "C:/lib/a.jar"]
                        dependencies = ["a.b:c-d:1.0", "a:b:[1,2)", "a:b:1:linux", "a:b:pom:1", "a:b:jar:tests:1"]
                        imports = ["a.b.*", "static a.B.c", "import  static a.B.*;", " import a.Größe ;", "module a"]
                        jvm-options = ["-Dsay=good day", "--add-opens a/b=ALL-UNNAMED", "--add-modules", "a"]
                        compiler-options = "--release 17 -parameters"
                        """)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            jvm-options = ['-cp', 'a.jar']        | Galley sets the classpath
            jvm-options = '-ea --class-path=a'    | Galley sets the classpath
            jvm-options = ['-jar a.jar']          | no block could run
            jvm-options = ['-ea', 'Xmx1g']        | it is not an option
            jvm-options = ['--add-opens']         | it needs a value
            compiler-options = ['-d', 'out']      | no block could be compiled
            compiler-options = ['-sourcepath a']  | (use sources)
            """)
    void anOptionThatWouldBreakTheWorkerIsAnError(String setting, String reason) {
        assertThat(problems("[galley.run.java]\n" + setting))
                .singleElement()
                .asString()
                .startsWith("book.toml:2: error")
                .contains(reason);
    }

    @Test
    void anEntryOfClasspathThatBelongsElsewhereGetsANoteIfItExists() {
        TestBook book =
                TestBook.in(temp).chapter("a.md", "").file("pom.xml", "").file("src/main/java/A.java", "");
        assertThat(book.settings("""
                        [galley.run.java]
                        classpath = ["pom.xml", "src/main/java", "@cp.txt"]
                        """).run("check").problems())
                .allMatch(problem -> problem.startsWith("book.toml:2: note"))
                .satisfiesExactly(
                        problem -> assertThat(problem).contains("project = \"pom.xml\""),
                        problem -> assertThat(problem).contains("sources = [\"src/main/java\"]"));
    }
}
