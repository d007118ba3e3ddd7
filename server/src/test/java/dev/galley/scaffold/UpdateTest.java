package dev.galley.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.support.PackagedFiles;
import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpdateTest {
    private static final String FINGERPRINT_FILE = "templates/.galley-templates.json";
    private static final String OLD_TEMPLATE = "<p>old</p>\n";

    private TestBook book;

    /** A book as an earlier version left it. The fingerprint file is spelt out, because its format is released. */
    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp)
                .chapter("a.md", "# A")
                .file("templates/head.html", OLD_TEMPLATE)
                .file("templates/header.html", OLD_TEMPLATE)
                .file(FINGERPRINT_FILE, """
                        {"format": 1, "templates": {"head.html": "e6945ff93636a8df", "header.html": "e6945ff93636a8df",
                          "page.html": "e6945ff93636a8df", "gone.html": "e6945ff93636a8df"}}
                        """);
    }

    private void assertBuiltIn(String name) {
        assertThat(book.read("templates/" + name)).isEqualTo(PackagedFiles.text("templates/" + name));
    }

    @Test
    void uneditedCopiesAreUpdatedWhateverTheirLineEndings() {
        book.file("templates/head.html", OLD_TEMPLATE.replace("\n", "\r\n"));
        assertThat(book.run("update").clean().out().lines())
                .containsExactly(
                        "Updated templates/head.html",
                        "Updated templates/header.html",
                        "2 templates updated, 0 already current, 0 left alone.");
        assertBuiltIn("head.html");
        assertThat(book.files("templates")).containsOnlyKeys("head.html", "header.html", ".galley-templates.json");
        assertThat(book.run("update").clean().out()).startsWith("0 templates updated, 2 already current");
    }

    @Test
    void editedCopiesAreKeptAndReported() {
        book.file("templates/head.html", "mine")
                .file("templates/footer.html", "mine")
                .file("templates/gone.html", OLD_TEMPLATE)
                .file("templates/blocks/own.html", "mine");
        assertThat(book.run("update").clean().out())
                .contains("Left templates/head.html alone: you changed it", "Left templates/footer.html alone")
                .contains("Left templates/gone.html alone: this version has no")
                .contains("1 template updated, 0 already current, 3 left alone.")
                .doesNotContain("own.html");
        assertThat(book.read("templates/head.html") + book.read("templates/footer.html"))
                .isEqualTo("minemine");
    }

    @Test
    void forceKeepsEveryBackup() {
        assertThat(book.file("templates/head.html", "first\r\n")
                        .run("update", "--force")
                        .clean()
                        .out())
                .contains("Updated templates/head.html; yours is now templates/head.html.bak");
        book.file("templates/head.html", "second").run("update", "--force").clean();
        assertBuiltIn("head.html");
        assertThat(book.read("templates/head.html.bak")).isEqualTo("first\r\n");
        assertThat(book.read("templates/head.html.2.bak")).isEqualTo("second");
        assertThat(book.path("templates/header.html.bak")).doesNotExist();
        book.build("--strict").clean();
    }

    @Test
    void theOnlyOptionLeavesOtherCopiesForALaterUpdate() {
        book.run("update", "--only", "templates/head.html").clean();
        assertBuiltIn("head.html");
        assertThat(book.read("templates/header.html")).isEqualTo(OLD_TEMPLATE);
        book.run("update").clean();
        assertBuiltIn("header.html");
        assertThat(book.run("update", "--only", "templates/haed.html").exited(2).err())
                .contains("did you mean templates/head.html?");
    }

    @Test
    void initKeepsTheFingerprintsOfOlderCopies() {
        book.run("init", "--theme").clean();
        assertThat(book.read("templates/head.html")).isEqualTo(OLD_TEMPLATE);
        assertThat(book.run("update").clean().out()).contains("2 templates updated", " 0 left alone");
    }

    @Test
    void aDamagedFingerprintFileKeepsEveryCopyAndANewerFormatIsRefused() {
        assertThat(book.file(FINGERPRINT_FILE, "{\"form").run("update").clean().out())
                .contains("2 left alone");
        Map<String, byte[]> before =
                book.file(FINGERPRINT_FILE, "{\"format\": 2}").files("");
        assertThat(book.run("update", "--force").exited(2).err()).contains("newer Galley (format 2)");
        book.run("init", "--theme").exited(2);
        assertThat(book.files("")).containsExactlyEntriesOf(before);
    }

    @Test
    void aBookWithoutCopiesIsToldHowToGetThem() {
        assertThat(book.delete("templates").run("update").clean().out()).contains("galley init --theme");
        assertThat(book.path("templates")).doesNotExist();
    }
}
