package dev.galley.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp);
    }

    @Test
    void aSourceFileHasALimitAndAnAssetHasNone() {
        String large = "a".repeat((16 << 20) + 1);
        book.chapter("a.md", "").file("src/large.txt", large).build().clean();
        book.file("src/a.md", "\n{{#include large.txt}}");
        assertThat(errors()).startsWith("src/a.md:2: error: ").contains("16 MiB");
    }

    @Test
    void aPageHasALimitAfterItsIncludes() {
        book.file("src/part.txt", "a".repeat(1 << 20)).chapter("a.md", "{{#include part.txt}}\n".repeat(40));
        assertThat(errors()).startsWith("src/a.md:32: error: ").contains("32 MiB");
    }

    @Test
    void includesNestTenDeep() {
        IntStream.range(1, 10).forEach(i -> book.file("src/" + i + ".txt", "{{#include " + (i + 1) + ".txt}}"));
        assertThat(book.file("src/10.txt", "end").render("{{#include 1.txt}}").text())
                .isEqualTo("end");
        book.file("src/10.txt", "{{#include 11.txt}}").file("src/11.txt", "end");
        assertThat(errors()).startsWith("src/10.txt:1: error: ").contains("10 deep");
    }

    @Test
    void sectionsNestThirtyTwoDeep() {
        IntFunction<String> draft = i -> "  ".repeat(i) + "- [Draft]()\n";
        book.summary(lines(32, draft)).build().clean();
        book.summary(lines(33, draft));
        assertThat(errors()).startsWith("src/SUMMARY.md:33: error: ").contains("32 deep");
    }

    @Test
    void theFoldersOfABookWithoutContentsNestThirtyTwoDeep() {
        book.file("d/".repeat(31) + "a.md", "").build().clean();
        book.file("d/".repeat(32) + "a.md", "");
        assertThat(errors()).contains("/d: error: ", "32 deep");
    }

    private String errors() {
        return book.build().exited(1).err();
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining());
    }
}
