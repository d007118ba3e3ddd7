package dev.galley.markdown.include;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedReader;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IncludeTest {
    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp).file("code/n.txt", "1\n2\n3\n4\n").file("code/m.rs", """
                // ANCHOR: all
                one
                // ANCHOR: inner
                two
                // ANCHOR_END: inner
                // ANCHOR_END: all
                // ANCHOR: open
                three
                """);
    }

    private String code(String directive) {
        return book.render("```\n" + directive + "\n```\n")
                .selectFirst("code")
                .wholeText()
                .strip()
                .replace('\n', ' ');
    }

    private List<String> problems(String markdown, int status) {
        return book.chapter("a.md", markdown).build().exited(status).problems();
    }

    private ExpandedMarkdown expand(String text) throws IOException {
        TrackedReader reader = new SourceTree(ReadableRoots.around(book.root(), List.of())).newReader();
        return ExpandedMarkdown.of(text, book.path("code/a.md"), reader);
    }

    /** The expanded text with a bar for each line break, and then the line and severity of each problem. */
    private String summary(String text) throws IOException {
        ExpandedMarkdown expanded = expand(text);
        return expanded.text().strip().replace('\n', '|')
                + expanded.problems().stream()
                        .map(problem -> " @" + problem.location().line() + " " + problem.severity())
                        .collect(Collectors.joining())
                        .toLowerCase(Locale.ROOT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            include n.txt > 1|2|3|4
            include n.txt:2 > 2
            include n.txt:+2 > 2
            include n.txt:0 > 1
            include n.txt:2:3 > 2|3
            include n.txt:2:3: > 2|3
            include n.txt::2 > 1|2
            include n.txt:3: > 3|4
            include n.txt::: > 1|2|3|4
            include n.txt:3:99999999999 > 3|4
            include n.txt:3:x > 3|4 @1 note
            include n.txt:2:3:4 > 2|3 @1 note
            include n.txt :2 > 1|2|3|4 @1 note
            include n.txt:3:2 > @1 warning
            include n.txt:-1 > @1 error
            include m.rs:inner > two
            include m.rs:inner: > two
            include m.rs:all > one|two
            include twice.rs:a > 1 @1 note
            include twice.rs:é > 2
            rustdoc_include twice.rs:a > '# 0|1|# 2|3|# 4'
            rustdoc_include n.txt:2:3 > '# 1|2|3|# 4'
            rustdoc_include n.txt:0:0 > '# 1|# 2|# 3|# 4'
            rustdoc_include n.txt:9 > '# 1|# 2|# 3|# 4 @1 warning'
            playpen n.txt:1  editable no_run > ```rust,editable,no_run|1|```
            """)
    void selectsRangesAndAnchors(String directive, String expected) throws IOException {
        book.file(
                "code/twice.rs",
                "0\nANCHOR: a\n1\nANCHOR_END: a ANCHOR:é\n2\nANCHOR_END: é\nANCHOR: a\n3\nANCHOR_END: a\n4\n");
        assertThat(summary("{{#" + directive + "}}").strip()).isEqualTo(expected);
    }

    @Test
    void anyWhiteSpaceMaySeparateThePartsOfADirective() throws IOException {
        assertThat(summary("a {{\t#include\u00a0n.txt:1}} {{\n#include\nn.txt:2\n}} b\n{{#include none}}"))
                .isEqualTo("a 1 2 b|{{#include none}} @5 error");
        assertThat(summary("{{#include n.txt:1\nlost {{x}}")).isEqualTo("1 @1 warning");
    }

    @Test
    void anEscapeOrAnUnknownDirectiveReachesOverTheNextDirective() throws IOException {
        assertThat(summary("\\{{#if {a} b}} {{#include n.txt}}\n{{#include n.txt:1}}\n{{#if {{#include n.txt}}"))
                .isEqualTo("{{#if {a} b}} {{#include n.txt}}|1|{{#if {{#include n.txt}} @1 note @3 note");
    }

    @Test
    void everyEscapeOnALineLosesItsBackslash() throws IOException {
        assertThat(summary("`\\{{#include a}}` or `\\{{#title b}}`")).isEqualTo("`{{#include a}}` or `{{#title b}}`");
    }

    @Test
    void aBrokenIncludeInACommentOrAsAnExampleIsNoError() throws IOException {
        assertThat(summary("""
                <!-- {{#include gone}} --> {{#include gone}}
                <!--

                ```
                {{#include n.txt:gone}}
                {{#include n.txt:9}}
                -->
                Write `{{#include FILE}}`, not `{{#include n.txt:gone}}`.
                ```
                <!-- {{#include gone}} -->
                `{{#include gone}}`
                ```
                <!-- {{#include gone}}
                """))
                .endsWith(" @1 note @1 error @5 note @6 note @8 warning @8 error @10 error @11 error @13 error");
    }

    @Test
    void textAfterAPlaygroundIsNotPartOfItsFence() throws IOException {
        assertThat(summary("{{#playground n.txt:1}} after")).isEqualTo("```rust|1|```| after");
    }

    @Test
    void aFileThatIsHiddenBesideOtherCodeNeedsNoAnchor() throws IOException {
        String hidden = "```\n{{#rustdoc_include n.txt:none}}\n";
        assertThat(summary(hidden + "5\n```")).isEqualTo("```|# 1|# 2|# 3|# 4|5|``` @2 warning");
        assertThat(summary(hidden + "```")).endsWith("@2 error");
    }

    @Test
    void indentationThatNoListItemNeedsIsNotRepeated() throws IOException {
        book.file("code/indented.txt", "  x\n  y\n");
        assertThat(summary("- ```\n{{#include indented.txt}}\n  ```")).isEqualTo("- ```|  x|  y|  ```");
        assertThat(summary("<pre>\n    {{#include n.txt::2}}\n</pre>")).isEqualTo("<pre>|    1|2|</pre>");
    }

    @Test
    void theParentOfALinkedFolderIsTheParentOfItsTarget() throws IOException {
        book.file("far/docs/part.md", "{{#include ../x.txt}}")
                .file("far/x.txt", "x")
                .link("code/docs", "../far/docs");
        assertThat(summary("{{#include docs/part.md}}")).isEqualTo("x");
    }

    @Test
    void aQuotedPathMayHoldSpaces() {
        book.file("src/my file.txt", "x\ny\n");
        assertThat(code("{{#include \"my file.txt\"}} {{ #include \"my file.txt\":2 }} {{#include 'my file.txt:1'}}"))
                .isEqualTo("x y y x");
    }

    @Test
    void escapedAndUnknownDirectivesStayText() {
        assertThat(code("\\{{#include x.rs}} {{#if a}} {{b}}")).isEqualTo("{{#include x.rs}} {{#if a}} {{b}}");
    }

    @Test
    void includedLinesStayInsideTheirListItemOrQuote() {
        Element main = book.file("src/p.txt", "one\n\ntwo\n")
                .render(
                        "1. {{#include p.txt}}\n2. next\n\n> - see {{#include p.txt}}\n\n- x\n  ```\n  {{#include p.txt}}\n  ```\n");
        assertThat(main.select("ol > li").eachText()).containsExactly("one two", "next");
        assertThat(main.select("blockquote li p").eachText()).containsExactly("see one", "two");
        assertThat(main.selectFirst("li code").wholeText()).isEqualTo("one\n\ntwo\n");
    }

    @Test
    void anIncludedFilesIncludesAreRelativeToItAndItsProblemsNameIt() {
        book.file("parts/p.md", "{{#include ../code/n.txt:1:3}}\n\n[x](nowhere.md)\n{{#include none.md}}\n");
        assertThat(problems("# A\n\n{{#include ../parts/p.md}}\n\n[y](gone.md)\n", 1))
                .containsExactly(
                        "parts/p.md:3: warning: dead link to nowhere.md",
                        "parts/p.md:4: error: cannot include none.md: no such file (the path starts from parts/)",
                        "src/a.md:5: warning: dead link to gone.md");
    }

    @Test
    void aMissingFileGetsAHint() {
        assertThat(problems("\n{{#include ../m.rs}}\n{{#include ../cod/n.txt}}", 1))
                .containsExactly(
                        "src/a.md:2: error: cannot include ../m.rs: no such file (did you mean ../code/m.rs?)",
                        "src/a.md:3: error: cannot include ../cod/n.txt: no such file (did you mean ../code/n.txt?)");
    }

    @Test
    void anUnknownAnchorIsAnErrorAtTheDirective() {
        assertThat(problems("---\ntitle: x\n---\n{{#include ../code/m.rs:iner}}", 1))
                .containsExactly(
                        "src/a.md:4: error: cannot include ../code/m.rs:iner: the file has no anchor named iner (did you mean inner?)");
    }

    @Test
    void aCycleIsAnErrorAtTheDirective() {
        book.file("src/b.txt", "\n{{#include a.md}}");
        assertThat(problems("{{#include b.txt}}", 1))
                .containsExactly(
                        "src/b.txt:2: error: cannot include a.md: the includes form a cycle (src/a.md includes src/b.txt includes src/a.md)");
    }

    @Test
    void anAnchorThatIsNeverClosedRunsToTheEndWithANote() {
        assertThat(problems("{{#include ../code/m.rs:open}}", 0))
                .singleElement()
                .asString()
                .startsWith("src/a.md:1: note: the anchor open in ../code/m.rs is never closed");
        assertThat(book.page("a.html").select("main").text()).isEqualTo("three");
    }

    @Test
    void aFileOutsideTheBookIsReadOnlyIfAllowed() {
        book.file("../outside.txt", "outside")
                .link("src/link.txt", "../../outside.txt")
                .file(".git/config", "x");
        assertThat(problems("{{#include ../../outside.txt}}\n{{#include link.txt}}\n{{#include ../.git/config}}", 1))
                .filteredOn(line -> line.contains("error"))
                .hasSize(3)
                .allMatch(line -> line.contains("outside the folders that this book may read (--allow-read"));
        assertThat(book.build("--allow-read", "..").exited(1).problems())
                .singleElement()
                .asString()
                .startsWith("src/a.md:3: error");
    }

    @Test
    void theWorkTreeAroundTheBookMayBeRead() {
        book.file("../.git/HEAD", "x").file("../outside.txt", "outside");
        assertThat(code("{{#include ../../outside.txt}}")).isEqualTo("outside");
    }

    @Test
    void theTitleDirectiveSetsTheWholeWindowTitle() {
        assertThat(book.settings("[book]\ntitle = 'B'")
                        .render("{{#title My <own> title}}\n# A")
                        .text())
                .isEqualTo("A");
        assertThat(book.page("a.html").title()).isEqualTo("My <own> title");
    }

    @ParameterizedTest
    @CsvSource({"'> '", "'- '", "' * '", "'    '", "'1. '"})
    void inAFenceTheTextBeforeAnIncludeIsNotRepeatedAsAPrefix(String before) {
        String directive = before + "{{#include ../code/n.txt::2}}";
        assertThat(book.render("```\n%1$s\n```\n\n> - ~~~\n>   %1$s\n>   ~~~\n\n> {{#include ../code/n.txt::2}}"
                                .formatted(directive))
                        .select("code, main > blockquote > p"))
                .extracting(element -> element.wholeText())
                .containsExactly(before + "1\n2\n", before + "1\n2\n", "1\n2");
    }

    @Test
    void anIncludeStaysInsideAFootnote() {
        book.file("note.md", "one\n\ntwo\n");
        assertThat(book.render("A[^n]\n\n[^n]: {{#include ../note.md}}\n").select(".footnotes li p"))
                .hasSize(2);
    }

    @Test
    void anIncludedFilesFrontMatterShowsOnlyAsCode() {
        book.file("part.md", "---\ntitle: Part\n---\nText\n");
        assertThat(book.render("{{#include ../part.md}}").text()).isEqualTo("Text");
        assertThat(code("{{#include ../part.md}}")).isEqualTo("--- title: Part --- Text");
    }

    @Test
    void aLineWithTextAndAnIncludeIsAttributedToTheChapter() {
        book.file("v.txt", "1.0").file("part.md", "[c](c.md)\n[d](d.md)");
        assertThat(problems(
                        "[a](x.md) {{#include ../v.txt}}\n\n{{#include ../v.txt}} [b](y.md)\n\n- {{#include ../part.md}}",
                        0))
                .containsExactly(
                        "part.md:1: warning: dead link to c.md",
                        "part.md:2: warning: dead link to d.md",
                        "src/a.md:1: warning: dead link to x.md",
                        "src/a.md:3: warning: dead link to y.md");
    }

    @Test
    void aMissingFileWithNoNearMatchSaysWhereItsPathStarts() {
        assertThat(problems("{{#include elsewhere.rs}}", 1))
                .containsExactly(
                        "src/a.md:1: error: cannot include elsewhere.rs: no such file (the path starts from src/)");
    }

    @Test
    void aLinkDefinitionFallsBackToTheFolderOfItsOwnFile() {
        book.file("src/one/links.md", "[one]: p.svg\n[both]: q.svg\n[film]: v.mp4\n")
                .file("src/two/links.md", "[two]: p.svg\n")
                .file("src/three/text.md", "![][two]\n");
        Stream.of("one/p.svg", "two/p.svg", "one/q.svg", "q.svg", "one/v.mp4")
                .forEach(name -> book.file("src/" + name, "x"));

        assertThat(problems("""
                ![][one] ![two] ![both][] ![](p.svg)

                ![film]

                {{#include one/links.md}}
                {{#include two/links.md}}

                {{#include three/text.md}}
                """, 0)).singleElement().asString().startsWith("src/a.md:1: warning: missing file p.svg");
        assertThat(book.page("a.html").select("main [src]").eachAttr("src"))
                .containsExactly("one/p.svg", "two/p.svg", "q.svg", "p.svg", "one/v.mp4", "two/p.svg");
    }
}
