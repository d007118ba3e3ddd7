package dev.galley.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Await;
import dev.galley.testing.RunningPreview;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A template that fails on one document is reported whether or not anyone has asked for that document. */
class TemplateCheckTest {
    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp).chapter("a.md", "# A").chapter("b.md", "# B");
    }

    private void failWhere(String condition) {
        book.file(
                "templates/footer.html",
                "<p th:if=\"${" + condition + "}\" th:text=\"${page.name.noSuchMethod()}\"></p>");
    }

    private static List<String> errors(RunningPreview served) {
        return served.status().get("problems").findValuesAsText("path");
    }

    @ParameterizedTest
    @ValueSource(strings = {"page.url == 'b.html'", "page.kind == 'print'", "page.kind == 'not-found'"})
    void everyCommandReportsTheFailure(String condition) {
        failWhere(condition);
        String error = "templates/footer.html:1: error: the template failed";

        assertThat(book.build().exited(1).err()).startsWith(error);
        assertThat(book.run("check").exited(1).err()).startsWith(error);
        assertThat(book.run("dump").exited(1).err()).startsWith(error);
        try (RunningPreview served = book.serve()) {
            assertThat(errors(served)).containsExactly("templates/footer.html");
        }
    }

    @Test
    void thePreviewFollowsEditsOfPagesThatNobodyHasOpened() {
        failWhere("page.front.fail");
        try (RunningPreview served = book.serve()) {
            assertThat(errors(served)).isEmpty();
            book.file("src/b.md", "---\nfail: yes\n---\n# B");
            Await.until(() -> assertThat(errors(served)).containsExactly("templates/footer.html"));
            book.file("src/b.md", "# B");
            Await.until(() -> assertThat(errors(served)).isEmpty());
        }
    }

    @Test
    void aPartialBuildReportsOnlyTheDocumentsThatItWrites() {
        failWhere("page.url == 'b.html'");

        book.build("--only", "src/a.md").clean();
        assertThat(book.build("--only", "src/b.md").exited(1).err()).contains("the template failed");
    }
}
