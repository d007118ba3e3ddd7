package dev.galley.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.testing.CommandResult;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DumpTest {
    @Test
    void itPrintsTheExportsFileExactlyAndWritesNothing(@TempDir Path temp) throws IOException {
        TestBook book = TestBook.in(temp).chapter("a.md", "# Größe \u0090").chapter("secret.md", "");
        book.settings("[galley]\nexclude = [\"secret.md\"]");
        String json = book.run("dump").clean().out();
        assertThat(book.path("book")).doesNotExist();
        book.build().clean();
        assertThat(json).isEqualTo(book.read("book/book.json")).doesNotContain(temp.toString());
        JsonNode dump = new ObjectMapper().readTree(json);
        assertThat(dump.get("format").asInt()).isOne();
        assertThat(dump.get("pages").findValuesAsText("source")).containsExactly("src/a.md");
    }

    @Test
    void errorsGoToStandardErrorAndTheJsonStaysWhole(@TempDir Path temp) throws IOException {
        CommandResult run =
                TestBook.in(temp).chapter("a.md", "{{#include x}}").run("dump").exited(1);
        assertThat(run.err()).startsWith("src/a.md:1: error");
        assertThat(new ObjectMapper().readTree(run.out()).get("pages")).hasSize(1);
    }
}
