package dev.galley.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartialBuildTest {
    private static final String MANIFEST = "book/.galley-manifest.json";

    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp)
                .chapter("a.md", "# A")
                .chapter("d/b.md", "# B\n\n![](../i.png)")
                .file("src/i.png", "png")
                .file("src/other.txt", "text");
    }

    private List<String> changedSince(Map<String, byte[]> before) {
        Map<String, byte[]> after = book.files("book");
        assertThat(after.keySet()).containsAll(before.keySet());
        return after.keySet().stream()
                .filter(path -> !Arrays.equals(after.get(path), before.get(path)))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"src/d/b.md", "./src/d/", "d", "**/b.*", "src\\d\\b.md", "ROOT/src/d"})
    void aPageIsWrittenWithItsImagesAndTheRestIsLeft(String only) {
        book.build().clean();
        Map<String, byte[]> before = book.files("book");
        book.file("src/a.md", "# A\n\nsecret")
                .file("src/other.txt", "secret")
                .file("src/d/b.md", "# B\n\nnew ![](../i.png)")
                .file("src/i.png", "PNG");
        assertThat(book.build("--only", only.replace("ROOT", book.root().toString()))
                        .clean()
                        .out())
                .startsWith("Exported 1 page ");
        assertThat(changedSince(before)).containsExactly("_galley/source/d/b.html.js", "d/b.html", "i.png");
    }

    @Test
    void aNewPageJoinsTheContentsAndTheManifest() {
        book.build().clean();
        book.chapter("new.md", "# New").build("--only", "src/new.md").clean();
        assertThat(book.read("book/_galley/contents.js")).contains("new.html");
        assertThat(book.read(MANIFEST)).contains("\"new.html\"", "\"a.html\"", "\"other.txt\"");
        book.build().clean();
        book.build("-d", "fresh").clean();
        assertThat(book.files("book")).containsExactlyEntriesOf(book.files("fresh"));
    }

    @Test
    void obsoleteFilesAreDeletedOnlyWithinTheSelection() {
        book.build().clean();
        book.summary("- [A](a.md)").delete("src/d").delete("src/other.txt");
        book.build("--only", "src/d").clean();
        assertThat(book.files("book"))
                .containsKey("other.txt")
                .doesNotContainKeys("d/b.html", "_galley/source/d/b.html.js");
        assertThat(book.read(MANIFEST)).contains("other.txt").doesNotContain("d/b.html");
        book.build().clean();
        assertThat(book.path("book/other.txt")).doesNotExist();
    }

    @Test
    void aFirstBuildHasAllThatItsPagesLoad() {
        book.settings("[output.html]\nadditional-css = [\"my.css\"]").file("my.css", "p{}");
        book.build("--only", "src/a.md").clean();
        assertThat(book.files("book"))
                .containsKeys("a.html", "index.html", "book.json")
                .doesNotContainKeys("d/b.html", "other.txt", "i.png");
        assertThat(book.page("a.html").select("script[src], link[rel=stylesheet]"))
                .isNotEmpty()
                .allSatisfy(tag -> assertThat(
                                book.path("book/" + (tag.attr("src") + tag.attr("href")).replaceAll("\\?.*", "")))
                        .exists());
        book.file("my.css", "b{}").build("--only", "my.css").clean();
        assertThat(new String(book.files("book").get("my.css"), UTF_8)).isEqualTo("b{}");
    }

    @Test
    void onlyErrorsInTheSelectionOrInTheWholeBookStopTheBuild() {
        book.file("src/a.md", "{{#include part.txt}}").file("src/part.txt", "{{#include gone.txt}}");
        book.build("--only", "src/d").clean();
        book.file("src/d/b.md", "{{#include ../part.txt}}");
        assertThat(book.build("--only", "src/d").exited(1).err()).contains("src/part.txt:1: error");
        book.file("src/d/b.md", "").settings("[book");
        assertThat(book.build("--only", "src/d").exited(1).err()).contains("book.toml:1: error");
    }

    @Test
    void aPatternThatMatchesNothingIsWrongUsage() {
        assertThat(book.build("--only", "src/a.md", "--only", "src/othre.txt")
                        .exited(2)
                        .err())
                .contains("--only src/othre.txt matches no page or asset (did you mean src/other.txt?)");
        assertThat(book.path("book")).doesNotExist();
    }
}
