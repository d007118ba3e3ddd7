package dev.galley.nimibook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.ast.Nodes;
import dev.galley.nimibook.convert.AssetCopier;
import dev.galley.nimibook.convert.CodeInputCopier;
import dev.galley.nimibook.convert.ConvertedProse;
import dev.galley.nimibook.convert.ImportContext;
import dev.galley.nimibook.convert.NameScope;
import dev.galley.nimibook.convert.OutputFiles;
import dev.galley.nimibook.convert.PageConverter;
import dev.galley.nimibook.convert.RawHtmlConverter;
import dev.galley.nimibook.nim.NimLexer;
import dev.galley.nimibook.nim.NimStatement;
import dev.galley.nimibook.nim.NimSyntaxException;
import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.testing.Fragments;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;

class ImportProperties {
    private final Set<Problem> problems = new LinkedHashSet<>();
    private Path root;

    @BeforeTry
    void start() throws IOException {
        problems.clear();
        root = Files.createTempDirectory("galley-import").toRealPath();
    }

    @AfterTry
    void end() throws IOException {
        Files.delete(root);
    }

    @Provide
    Arbitrary<String> characters() {
        return Fragments.of(
                "\"", "\"\"\"", "r", "'", "`", "\\", "\\u{", "\\x4", "#", "#[", "]#", "##[", "]##", "(", ")", "[", "]",
                "{", "}", "\n", " ", "1", "a", ":", ";", "é", "nbText", "nbCode");
    }

    /** Whole tokens, so that most inputs get past the lexer. */
    @Provide
    Arbitrary<String> pages() {
        return Fragments.of(
                "\n",
                "\n",
                "\n  ",
                ":",
                ": ",
                " ",
                ",",
                " = ",
                "; ",
                " & ",
                ".",
                "()",
                "[a]",
                "(\"a\")",
                " \"{a}\"",
                " \"\"",
                "(\"a\", true)",
                " # c\n",
                "\nnbText",
                "\nnbCode",
                "\nnbImage",
                "\nnbVideo",
                "\nnbFile",
                "\nnbRawHtml",
                "\nnimibCode",
                "\nnbClearOutput",
                "\nimport ",
                "\nfrom ",
                " except ",
                " nimib ",
                "\nlet ",
                "\nblock",
                "\nnb",
                "\nwhen isMainModule",
                " do",
                " else",
                " fmt",
                " a ",
                " strip ",
                " title ",
                " proc ",
                " marker ");
    }

    @Provide
    Arbitrary<String> contents() {
        return Fragments.of(
                "\n  ",
                "\n    ",
                "\n",
                "entry",
                "section",
                "draft",
                "(\"A\", \"a\")",
                " \"B\"",
                " \"../b/\"",
                " \"\"",
                ",",
                ":",
                " numbered = false",
                " rfile = ",
                " # c\n",
                "()",
                "book.title",
                " = ",
                " newToc",
                ".");
    }

    @Provide
    Arbitrary<String> markdown() {
        return Fragments.of(
                "\n",
                "\n\n",
                " ",
                "\t",
                "    ",
                "```",
                "~~~",
                "nim run",
                ":::",
                "> ",
                "- ",
                "# ",
                "{#a}",
                "===",
                "$",
                "\\",
                "`",
                "<!-- toc -->",
                "<pre>",
                "</pre>",
                "<script>",
                "<div>",
                "<b>",
                "<img src=a>",
                "[a](b)",
                "[a]: b",
                "*a*");
    }

    private String convert(String nim) {
        try {
            SourceTree tree = new SourceTree(ReadableRoots.around(root, List.of()));
            ImportContext project =
                    new ImportContext(root, root, tree.newReader(), new OutputFiles(), problems, new HashSet<>());
            AssetCopier assets = new AssetCopier(project, "a.md", Set.of());
            return new PageConverter(root.resolve("a.nim"), "", new CodeInputCopier(assets), new NameScope())
                    .chapter(nim)
                    .markdown((reference, line) -> assets.copy(reference, new Location("a.nim", line)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<TocReader.Entry> list(String entries) throws NimSyntaxException {
        List<NimStatement> statements = NimStatement.parse("var book = initBookWithToc:\n  " + entries);
        return TocReader.read(statements, new Location("nbook.nim", 0), new ConfigConverter(problems), problems);
    }

    private void assertProblemsAreWithin(String text) {
        assertThat(problems)
                .allSatisfy(problem -> assertThat(problem.location().line()).isBetween(1, text.split("\n", -1).length));
    }

    @Property(seed = "1", tries = 500)
    void anyTextIsTokensThatMakeItUpOrAnErrorAtOneOfItsLines(@ForAll("characters") String nim) {
        try {
            String again = NimLexer.tokens(nim).stream()
                    .map(token -> token.gap() + token.written())
                    .collect(Collectors.joining());
            assertThat(again.strip()).isEqualTo(nim.strip());
        } catch (NimSyntaxException e) {
            assertThat(convert(nim)).contains(nim.strip());
            assertThat(problems).singleElement().matches(Problem::isError);
            assertProblemsAreWithin(nim);
        }
    }

    @Property(seed = "1", tries = 500)
    void anyPageIsConvertedAndKeepsItsLastWords(@ForAll("pages") String nim) {
        String page = nim + "\nnbText \"The end\"";
        assertThat(convert(page)).contains("The end");
        assertProblemsAreWithin(page);
    }

    @Property(seed = "1", tries = 500)
    void anyContentsGiveEntriesThatNestOneLevelAtATime(@ForAll("contents") String entries) throws NimSyntaxException {
        int depth = -1;
        for (TocReader.Entry entry : list(entries)) {
            assertThat(entry.depth()).isBetween(0, depth + 1);
            assertThat(entry.title()).doesNotContain("\n");
            depth = entry.depth();
        }
        assertProblemsAreWithin("\n" + entries);
    }

    @Property(seed = "1", tries = 500)
    void noTextSwallowsTheBlockAfterIt(@ForAll("markdown") String text) {
        Node last = ConvertedProse.parse(ConvertedProse.of(text, true).markdown() + "\n\n```nim run\n```")
                .getLastChild();
        assertThat(last)
                .isInstanceOfSatisfying(
                        FencedCodeBlock.class,
                        code -> assertThat(code.getInfo()).isEqualTo("nim run"));
    }

    @Property(seed = "1", tries = 500)
    void anyRawHtmlIsHtmlAlone(@ForAll("markdown") String html) {
        assertThat(Nodes.all(ConvertedProse.parse(RawHtmlConverter.of(html)), Node.class))
                .allMatch(HtmlBlock.class::isInstance);
    }

    /** Each would take hours, or overflow the stack or the heap, if the work grew faster than the input. */
    @Example
    void hugePagesAreConverted() {
        int times = 100_000;
        assertThat(convert("nbText: " + "(".repeat(times) + "\"a\"" + ")".repeat(times)))
                .contains("output=markdown");
        assertThat(convert("nbText: \"a\"" + " & \"a\"".repeat(times))).isEqualTo("a".repeat(times + 1) + "\n");
        assertThat(convert("nimibCode: ".repeat(times / 10) + "a")).contains("Not converted");
        assertThat(convert("a\n# c\n".repeat(times / 2))).endsWith("<!-- # c -->\n");
        assertThat(convert("block: ".repeat(times / 10) + "nbText a")).contains("Not converted");
        assertThat(convert("a;".repeat(times))).hasLineCount(times + 2);
        assertThat(convert("#[".repeat(times * 10))).contains("Not converted");
        assertThat(convert("nbText: fmt\"" + "{".repeat(times * 10) + "a\"")).contains("{{{a");
        for (String piece : List.of("{{#", "$\\\\", "`", "{#", "<a b=", " ")) {
            assertThat(convert("nb.useLatex\nnbText: r\"# a" + piece.repeat(times) + "z\""))
                    .endsWith("z\n");
        }
        String doubling = IntStream.range(0, 60)
                .mapToObj(i -> "let a" + (i + 1) + " = a" + i + " & a" + i + "\n")
                .collect(Collectors.joining("", "let a0 = \"ab\"\n", "nbText: a60"));
        assertThat(convert(doubling)).contains("echo a60");

        problems.clear();
        convert(",".repeat(times * 6));
        assertThat(problems).singleElement().asString().contains("limit of 500,000 tokens");
    }

    @Example
    void hugeContentsAreRead() throws NimSyntaxException {
        assertThat(list("entry \"A\", \"a\"\n  ".repeat(50_000))).hasSize(50_000);
        assertThat(list("section \"A\", \"a/b\": ".repeat(20_000) + "draft \"B\""))
                .hasSize(32);
        assertThat(problems).singleElement().asString().contains("limit of 32 deep");
    }
}
