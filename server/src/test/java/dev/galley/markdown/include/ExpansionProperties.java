package dev.galley.markdown.include;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedReader;
import dev.galley.testing.Fragments;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

/** Expands generated chapters whose directives name real files. */
class ExpansionProperties {
    private TestBook book;

    @BeforeProperty
    void create() throws IOException {
        book = TestBook.in(Files.createTempDirectory("expansion"))
                .file("b.md", "one\n// ANCHOR: x\ntwo\n")
                .file("empty", "");
    }

    @AfterProperty
    void delete() {
        book.delete("..");
    }

    private ExpandedMarkdown expand(String text) throws IOException {
        TrackedReader reader =
                new SourceTree(ReadableRoots.around(book.file("a.md", text).root(), List.of())).newReader();
        return ExpandedMarkdown.of(text, book.path("a.md"), reader);
    }

    @Provide
    Arbitrary<String> texts() {
        return Fragments.of(
                "{{#include ",
                "{{#rustdoc_include ",
                "{{#playground ",
                "{{#title ",
                "{{#include b.md",
                "}}",
                "}}",
                "a.md",
                "b.md",
                ":",
                "x",
                "0",
                "2",
                "99999999999",
                "-1",
                "\"",
                "'",
                "\\",
                "../",
                "/",
                "\n",
                "```\n",
                "> ",
                "- ",
                " ",
                "é");
    }

    @Property(seed = "1", tries = 500)
    void anyTextExpandsAndItsProblemsAreAtItsLines(@ForAll("texts") String text) throws IOException {
        assertThat(expand(text).problems()).allSatisfy(problem -> {
            assertThat(problem.location().path()).isEqualTo("a.md");
            assertThat(problem.location().line())
                    .isBetween(1, (int) text.lines().count());
        });
    }

    @Property(seed = "1", tries = 200)
    void escapedTextExpandsToItself(@ForAll("texts") String text) throws IOException {
        assertThat(expand(DirectiveEscaper.of(text + "\n")).text()).isEqualTo(text + "\n");
    }

    /** Each input would take minutes if expanding were quadratic. */
    @Example
    void hugeTextsAreExpanded() throws IOException {
        int times = 150_000;
        for (String text : List.of(
                "{{#a b}}".repeat(times),
                "\\{{#include b.md}}".repeat(times),
                " ".repeat(times) + "{{#title a}}".repeat(times),
                "> ".repeat(times) + "```\n" + "{{#a b}}\n".repeat(times),
                "- ".repeat(times) + "```\n" + "{{#a b}}\n".repeat(times),
                "1".repeat(times) + "{{#a b}}",
                "```\n".repeat(times))) {
            assertThat(expand(text).problems()).isEmpty();
        }
        assertThat(expand("{{#include " + "a/".repeat(times) + "}}").problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).endsWith("4,096 characters"));
        assertThat(expand("{{#include empty}}".repeat(times)).problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains("32 MiB"));
    }
}
