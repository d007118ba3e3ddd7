package dev.galley.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.Diagnostic;
import dev.galley.Galley;
import dev.galley.GalleyException;
import dev.galley.TestResult;
import dev.galley.testing.CommandResult;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

/** {@link Galley#test}. */
class TestResultTest {
    private TestBook book;
    private Galley galley;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp).chapter("a.md", "```bash run\ntrue\n```\n");
        galley = Galley.book(book.root());
    }

    @Test
    void aFailureHasItsLineAndItsOutputInTheResultAndInTheXml() throws Exception {
        book.chapter("b.md", "# B\n\n```bash run\necho 'a < b'; false\n```\n```bash run\ntrue\n```\n");

        TestResult result = galley.test();

        assertThat(result.passed()).isFalse();
        assertThat(List.of(result.examples(), result.failures(), result.skipped()))
                .containsExactly(3, 1, 1);
        assertThat(result).hasToString("Tested 3 examples in 2 pages: 1 passed, 1 failed, 1 skipped.");
        assertThat(result.diagnostics()).singleElement().satisfies(failure -> {
            assertThat(failure.kind()).isEqualTo("failed-example");
            assertThat(failure.path()).isEqualTo("src/b.md");
            assertThat(failure.detail()).isEqualTo("a < b");
        });
        Path file = book.path("target/reports/TEST-book.xml");
        result.writeJunitXml(file);
        Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
        Diagnostic failure = result.diagnostics().get(0);
        assertThat(XPathFactory.newInstance().newXPath().evaluate("concat(//failure/@message, '|', //failure)", xml))
                .isEqualTo("src/b.md:" + failure.line() + ": " + failure.message() + "|"
                        + failure.toString().replace("\n    ", "\n"));

        assertThat(galley.only("src/a.md").test().passed()).isTrue();
    }

    @Test
    void everyReportHasTheDiffOfAnExpectedOutputOnce() throws GalleyException {
        book.file("src/a.md", "```bash run\necho actual\n```\n```expect\nwanted\n```\n");

        assertThat(galley.test().diagnostics().get(0).detail()).containsPattern("- ?wanted\n\\+ ?actual");
        for (String format : List.of("text", "json", "github", "junit")) {
            CommandResult report = book.run("test", "--format", format).exited(1);
            assertThat(report.out() + report.err()).as(format).containsOnlyOnce("-wanted");
        }
        assertThat(book.build("--format=github").exited(1).out()).containsOnlyOnce("%0A-wanted%0A+actual");
    }

    @Test
    void theLibraryIsCompiledAgainstTheCallersClasspathAndItsErrorIsReportedOnce() throws Exception {
        String example = "```java run\nLib.count\n```\n";
        book.file("book.toml", "[galley.run.java]\nsources = ['lib']\n")
                .file("lib/Lib.java", "class Lib {\n    static int count = (org.junit.jupiter.api.Test) null;\n}\n")
                .file("src/a.md", example)
                .chapter("b.md", example);
        Path junit = Path.of(
                Test.class.getProtectionDomain().getCodeSource().getLocation().toURI());

        TestResult result =
                galley.classpath(List.of(book.path("absent"), junit)).test();

        assertThat(result.failures()).isEqualTo(2);
        assertThat(result.diagnostics())
                .singleElement()
                .asString()
                .startsWith("lib/Lib.java:2: error: the library does not compile")
                .contains("Test cannot be converted to int");
    }

    @Test
    void aTestThatMayRunNoCodeIsRefused() {
        assertThatThrownBy(galley.noRun(true)::test)
                .isInstanceOf(GalleyException.class)
                .hasMessageContaining("noRun");
        assertThatThrownBy(galley.noRun(false).safe(true)::test)
                .isInstanceOf(GalleyException.class)
                .hasMessageContaining("safe");
    }
}
