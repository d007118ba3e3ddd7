package dev.galley.page.program;

import dev.galley.diagnostic.Location;
import dev.galley.markdown.MarkdownParser;
import dev.galley.markdown.ast.FenceAttributes;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.include.ExpandedMarkdown;
import dev.galley.markdown.include.LineMap;
import dev.galley.markdown.math.FormulaParser;
import dev.galley.page.code.CodeListing;
import dev.galley.page.code.LiteralCodeNode;
import dev.galley.page.code.OutputNode;
import dev.galley.page.code.VerbatimHtmlNode;
import dev.galley.page.render.PageDefaults;
import dev.galley.run.model.CellOutput;
import dev.galley.run.model.CodeCell;
import dev.galley.run.program.EmittedBlock;
import dev.galley.run.program.EmittedPage;
import dev.galley.run.program.ProgramOutput;
import dev.galley.source.TrackedReader;
import dev.galley.support.Html;
import java.util.List;
import org.commonmark.node.Document;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;

/**
 * Builds the syntax tree of a program's page. Each block is parsed by itself, as in nimib. The trees are then joined,
 * and their source spans are moved to one text that holds the Markdown and HTML of all blocks, one after another.
 */
public final class ProgramDocument {
    private final MarkdownParser markdown;
    private final PageDefaults defaults;
    private final Node root = new Document();
    private final StringBuilder text = new StringBuilder();
    private final LineMap lines;
    private final BlockLabels labels = new BlockLabels();
    private int lineCount;

    private ProgramDocument(MarkdownParser markdown, PageDefaults defaults, Location file) {
        this.markdown = markdown;
        this.defaults = defaults;
        this.lines = new LineMap(file);
    }

    /** The book's syntax, with the formulas that the program has asked for. */
    public static SyntaxOptions syntaxOf(EmittedPage page, SyntaxOptions book) {
        SyntaxOptions syntax = page.latex() ? book.withKatexAfterMarkdown() : book;
        return page.mathJax() ? syntax.withMathJax() : syntax;
    }

    /** Builds the tree of the program at {@code file}, with a mark if the output is not current. */
    public static ProgramDocument of(
            ProgramOutput output, Location file, MarkdownParser markdown, PageDefaults defaults, TrackedReader reader) {
        ProgramDocument document = new ProgramDocument(markdown, defaults, file);
        List<EmittedBlock> blocks = output.page().blocks();
        boolean runsAgain = output.state() == CellOutput.State.RUNNING && !blocks.isEmpty();
        if (output.state() != CellOutput.State.DONE && !runsAgain) {
            document.add(output(output.state(), ""), file);
        }
        LiteralLineFinder finder = new LiteralLineFinder(blocks, reader);
        blocks.forEach(block -> document.add(block, finder));
        if (runsAgain) {
            // The mark comes last, so that no block of the page changes its position in the tree.
            String label = Html.escape(defaults.labels().get("output-running"));
            document.add(
                    new VerbatimHtmlNode("<p class=\"galley-page-running\" data-state=\"running\">" + label + "</p>"),
                    file);
        }
        markdown.rewrite(document.root, document.lines);
        return document;
    }

    public Node root() {
        return root;
    }

    /** The text that the source spans of {@link #root} refer to. */
    public ExpandedMarkdown source(String title) {
        return new ExpandedMarkdown(text.toString(), lines, title, List.of());
    }

    private void add(EmittedBlock block, LiteralLineFinder finder) {
        String content = block.text().replace("\r\n", "\n").replace('\r', '\n');
        Location statement = block.location();
        switch (block.kind()) {
            case MARKDOWN -> add(parseMarkdown(content), content, finder, statement);
            case HTML -> add(FormulaParser.parseHtml(content, defaults.syntax()), content, finder, statement);
            case CODE -> add(new LiteralCodeNode(block.language(), block.title(), content), statement);
            case OUTPUT -> add(output(CellOutput.State.DONE, block.text()), statement);
            case SCRIPT -> add(VerbatimHtmlNode.script(content), statement);
        }
    }

    private static Node output(CellOutput.State state, String printed) {
        return new OutputNode(new CellOutput(state, printed, false, List.of(), List.of()), "text");
    }

    private Node parseMarkdown(String content) {
        Node parsed = markdown.parseWithoutRewriting(content);
        Nodes.blocks(parsed, FencedCodeBlock.class).forEach(ProgramDocument::keepAsText);
        labels.makeUnique(parsed);
        return parsed;
    }

    /** nimib shows a fence's own text whatever its attributes are, so one that would run or read a file loses them. */
    private static void keepAsText(FencedCodeBlock fence) {
        FenceAttributes attributes = FenceAttributes.parse(fence.getInfo());
        if (CodeCell.isMarked(attributes.words(), attributes.values())
                || attributes.values().containsKey("file")) {
            fence.setInfo(attributes.words().stream()
                    .filter(word -> !CodeListing.FLAGS.contains(word))
                    .findFirst()
                    .orElse(""));
        }
    }

    /** Adds the children of {@code parsed}, whose source is {@code content}. */
    private void add(Node parsed, String content, LiteralLineFinder finder, Location statement) {
        for (Node node : Nodes.all(parsed, Node.class)) {
            node.setSourceSpans(
                    node.getSourceSpans().stream().map(this::shifted).toList());
        }
        Nodes.moveChildren(parsed, root);
        List<String> contentLines = List.of(content.split("\n", -1));
        List<Location> origins = finder.locate(contentLines, statement);
        for (int i = 0; i < contentLines.size(); i++) {
            addLine(contentLines.get(i), origins.get(i));
        }
    }

    /** Adds a node that has no source, on an empty line of its own. */
    private void add(Node node, Location statement) {
        node.addSourceSpan(shifted(SourceSpan.of(0, 0, 0, 0)));
        root.appendChild(node);
        addLine("", statement);
    }

    private SourceSpan shifted(SourceSpan span) {
        return SourceSpan.of(
                span.getLineIndex() + lineCount,
                span.getColumnIndex(),
                span.getInputIndex() + text.length(),
                span.getLength());
    }

    private void addLine(String line, Location origin) {
        lines.put(lineCount, origin);
        if (line.contains("{{")) {
            // The parser itself reads some directives, such as that for a table of contents, unless they were escaped.
            lines.markEscaped(lineCount);
        }
        text.append(line).append('\n');
        lineCount++;
    }
}
