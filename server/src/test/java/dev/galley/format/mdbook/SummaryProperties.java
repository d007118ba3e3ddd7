package dev.galley.format.mdbook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.book.Book;
import dev.galley.book.TableOfContents;
import dev.galley.format.BookFormats;
import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.testing.Fragments;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

class SummaryProperties {
    private TestBook book;

    @BeforeProperty
    void create() throws IOException {
        book = TestBook.in(Files.createTempDirectory("summary"));
    }

    @AfterProperty
    void delete() {
        book.delete("..");
    }

    private Book load(String summary) throws IOException {
        return Book.load(
                BookFormats.ALL,
                new SourceTree(ReadableRoots.around(book.summary(summary).root(), List.of())).newReader(),
                Map.of());
    }

    @Provide
    Arbitrary<String> texts() {
        return Fragments.of(
                "\n",
                "- ",
                "* ",
                "  ",
                "\t",
                "[",
                "]",
                "(",
                ")",
                "[a](a.md)",
                "[]()",
                "<",
                ">",
                "<!--",
                "-->",
                "# ",
                "---",
                "===",
                "`",
                "\\",
                "%",
                "%00",
                "#",
                "../",
                "/",
                ":",
                "\"",
                "x",
                "é");
    }

    @Property(seed = "1", tries = 400)
    void anyTextGivesContentsOrProblemsAtItsLines(@ForAll("texts") String text) throws IOException {
        Book loaded = load(text);
        assertThat(loaded.problems())
                .allSatisfy(problem -> assertThat(problem.location().line())
                        .isBetween(1, Math.max(1, (int) text.lines().count())));
        assertThat(loaded.contents().chapters().stream().map(TableOfContents.Chapter::path))
                .doesNotHaveDuplicates()
                .allMatch(path -> path.endsWith(".html") && !path.startsWith("/") && !("/" + path).contains("/../"));
    }

    @Provide
    Arbitrary<List<String>> margins() {
        return Arbitraries.of("", "- ", " * ", "  - ", "\t+ ", "        - ", "1. ", "\n---\n- ", "\n# Part\n  - ")
                .list()
                .ofMaxSize(30);
    }

    @Property(seed = "1", tries = 200)
    void noEntryIsLostOrReordered(@ForAll("margins") List<String> margins) throws IOException {
        String text = IntStream.range(0, margins.size())
                .mapToObj(n -> margins.get(n) + "[T](" + n + ".md)\n")
                .collect(Collectors.joining());
        assertThat(load(text).contents().chapters().stream().map(TableOfContents.Chapter::path))
                .containsExactlyElementsOf(IntStream.range(0, margins.size())
                        .mapToObj(n -> n + ".html")
                        .toList());
    }

    /** Each of these texts would take far too long if the parser took quadratic time. */
    @Example
    void hugeTextsAreRead() throws IOException {
        for (String piece :
                List.of("[", "[a](", "[a][", "[`", "<!--", " ", "- ", "[a]", "[a](<", "\n", "```\n", "\n<!--")) {
            assertThat(load("x " + piece.repeat(300_000)).contents().chapters()).isEmpty();
        }
    }

    /** As {@link #hugeTextsAreRead}, for valid entries, whose titles, paths and definitions are read in full. */
    @Example
    void hugeEntriesAreRead() throws IOException {
        int times = 100_000;
        for (String title : List.of("*a ", "_", "`a", "<a ", "&", "\\", "[a]", "![a](")) {
            String balanced = title.repeat(times) + (title.endsWith("(") ? ")".repeat(times) : "");
            assertThat(load("- [" + balanced + "](a.md)").contents().chapters()).hasSize(1);
        }
        String nested = "*".repeat(times) + "a" + "*".repeat(times);
        assertThat(load("- [" + nested + "](a.md)").contents().chapters()).hasSize(1);
        assertThat(load("- [A](" + "a/".repeat(times) + ")").problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).endsWith("4,096 characters"));
        assertThat(load("- " + "[a](<)".repeat(300_000)).contents().chapters()).hasSize(1);
        assertThat(load("[a]: " + "a".repeat(8_000_000) + "\n" + "- [a]\n".repeat(90_000))
                        .contents()
                        .entries())
                .hasSize(90_000);
    }
}
