package dev.galley.markdown.include;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnippetRegionTest {
    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp);
    }

    private static String including(String file, String... parts) {
        return Stream.of(parts)
                .map(part -> "```text\n{{#include \"../" + file + ":" + part + "\"}}\n```\n")
                .collect(Collectors.joining());
    }

    private List<String> listings() {
        return book.page("a.html").select("main pre code").stream()
                .map(Element::wholeText)
                .map(String::stripTrailing)
                .toList();
    }

    @Test
    void aRegionHasTheTextThatJavadocShows() {
        book.file("A.java", """
                class A {
                    // @start region="outer"
                    one("http://a"); // @highlight substring="a: b" @link regex='\\w' target=A#one

                        // @start region = 'größe: 1'
                        two(); // why // @highlight region
                        // @end
                        three(); //@start region=overlap
                        // @end region="größe: 1"
                    // @end region=outer
                    // @formatter:off
                    four(); // @end
                    skipped(); // @start region=next :
                      five();
                      // @end:
                      six();
                  // @start region=left
                    seven();
                  // @end region
                }
                """.replace("\n", "\r\n"))
                .file("a.properties", "  # @start region=keys\n  a=b # @end\n  # Why. # @highlight\n  ! @end\nc=d\n")
                .chapter(
                        "a.md",
                        including("A.java", "outer", "größe: 1", "overlap", "next", "left")
                                + including("a.properties", "keys")
                                + "```text file=../A.java:next\n```\n")
                .build()
                .clean();

        assertThat(listings())
                .containsExactly(
                        "one(\"http://a\");\n\n    two(); // why\n    three();",
                        "two(); // why\nthree();",
                        "    three();\n// @formatter:off\nfour();",
                        "five();\nsix();",
                        "  seven();",
                        "a=b # @end\n# Why.",
                        "five();\nsix();");
    }

    @Test
    void anchorsAndLineNumbersWinAndKeepTheMarkup() {
        book.file("A.java", """
                // @start region=both @start region=2
                // ANCHOR: both
                  one(); // @highlight
                // ANCHOR_END: both
                // @end @end
                // @highlight region=marked
                // ANCHOR: inner
                // @Override
                print("ANCHOR: text");
                // @end
                """)
                .chapter(
                        "a.md",
                        including("A.java", "both", "2", "marked")
                                + "```rust\n{{#rustdoc_include ../A.java:marked}}\n```\n")
                .build()
                .clean();

        assertThat(listings())
                .containsExactly(
                        "  one(); // @highlight",
                        "// ANCHOR: both",
                        "// @Override\nprint(\"ANCHOR: text\");",
                        "  one();\n// @Override\nprint(\"ANCHOR: text\");");
        assertThat(book.page("a.html").select("main .boring").text()).isEqualTo("one();");
    }

    @Test
    void whatDiffersFromTheAuthorsIntentIsReported() {
        book.file("A.java", """
                // @start region=twice
                first(); // @end
                // @replace region substring="1" replacement="..."
                // @start region=twice
                second(1); // @end @end
                // @start region=open
                // @highlight region
                // @end
                """)
                .file("B.java", "")
                .chapter("a.md", including("A.java", "twice", "open", "twise", "other") + including("B.java", "x"));

        assertThat(book.build("--keep-going").succeeded().problems())
                .satisfiesExactly(
                        twice -> assertThat(twice).contains(":2: note:", "2 regions named twice", "last, at line 4"),
                        replace -> assertThat(replace).contains(":2: note: the @replace for line 4", "not applied"),
                        open -> assertThat(open).contains(":5: error:", "starts at line 6 and is never closed"),
                        typo -> assertThat(typo).endsWith("no anchor or region named twise (did you mean twice?)"),
                        unknown -> assertThat(unknown).endsWith("named other (it has twice, open)"),
                        none -> assertThat(none).endsWith("(mark its start with // @start region=x or ANCHOR: x)"));
        assertThat(listings().get(0)).isEqualTo("second(1);");
    }

    @Test
    void aProblemInARegionIsAtTheLineOfItsOwnFile() {
        book.file(
                        "src/part.txt",
                        "text\n  // @start region=a\n  // @highlight :\n  one\n  // @link :\n  [two](gone.md)\n  // @end\n")
                .chapter("a.md", "{{#include part.txt:a}}\n");

        assertThat(book.build().problems()).singleElement().asString().startsWith("src/part.txt:6: warning: dead link");
    }

    @Test
    void deepNestingAndLongLinesOverflowNoStack() {
        book.file(
                        "A.java",
                        "// @start region=a\n" + "// @link region\n".repeat(20_000) + "x //" + " @end".repeat(20_001))
                .chapter("a.md", including("A.java", "a"))
                .build()
                .clean();

        assertThat(listings()).containsExactly("x");
    }
}
