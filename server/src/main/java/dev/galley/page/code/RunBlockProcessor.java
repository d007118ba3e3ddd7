package dev.galley.page.code;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.MarkdownParser;
import dev.galley.markdown.ast.FenceAttributes;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.include.ExpandedMarkdown;
import dev.galley.markdown.include.LineMap;
import dev.galley.page.lint.TableLint;
import dev.galley.page.model.CodeBlockSource;
import dev.galley.page.model.PageCode;
import dev.galley.page.model.PageOptions;
import dev.galley.page.render.BlockOptions;
import dev.galley.page.render.PageDefaults;
import dev.galley.run.CodeRunner;
import dev.galley.run.ansi.AnsiText;
import dev.galley.run.model.CellOutput;
import dev.galley.run.model.CodeCell;
import dev.galley.run.model.ExpectedOutput;
import dev.galley.run.model.Toolchain;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/** Hands a page's {@code run} and {@code save=} blocks to the runner, and inserts their outputs into the tree. */
public final class RunBlockProcessor {
    private final MarkdownParser markdown;
    private final LineMap lines;
    private final PageDefaults defaults;
    private final TrackedReader reader;
    private final Set<Problem> problems;

    private record RunBlock(FencedCodeBlock fence, CodeListing listing, CodeCell cell) {}

    public RunBlockProcessor(
            MarkdownParser markdown,
            LineMap lines,
            PageDefaults defaults,
            TrackedReader reader,
            Set<Problem> problems) {
        this.markdown = markdown;
        this.lines = lines;
        this.defaults = defaults;
        this.reader = reader;
        this.problems = problems;
    }

    /** Runs the blocks of {@code document}, which was parsed from {@code file}, and returns the page's code. */
    public PageCode run(Node document, Path file, PageOptions book, CodeRunner runner) {
        List<RunBlock> blocks = new ArrayList<>();
        for (FencedCodeBlock fence : Nodes.blocks(document, FencedCodeBlock.class)) {
            new ForeignFenceLint(lines.locate(fence), problems::add).check(fence);
            FenceAttributes attributes = FenceAttributes.parse(fence.getInfo());
            if (!CodeCell.isMarked(attributes.words(), attributes.values())) {
                FenceAttributeLint.reportUnmarked(
                        attributes, () -> new BlockOptions(attributes.values(), lines.locate(fence), problems::add));
            } else if (isUnclosed(fence)) {
                problems.add(lines.locate(fence)
                        .error("the block is never closed, so it is not run")
                        .withHint("end it with a line of " + fenceMarker(fence)));
            } else {
                blocks.add(parse(fence, book));
            }
        }
        Set<FencedCodeBlock> runFences = blocks.stream()
                .filter(block -> isRun(block.cell(), book))
                .map(RunBlock::fence)
                .collect(Collectors.toSet());
        Map<FencedCodeBlock, FencedCodeBlock> expectFences =
                ExpectFenceFinder.find(document, runFences, lines, problems::add);
        List<CodeBlockSource> sources = CodeBlockSource.allIn(document, Set.copyOf(expectFences.values()), lines);
        List<CodeCell> cells = blocks.stream()
                .map(block -> withExpectedOutput(block.cell(), expectFences.get(block.fence())))
                .toList();
        List<CellOutput> outputs = runner.runCells(file, cells, book.languages(), book.settingsFile(), reader);
        boolean hasMarkupOutput = false;
        for (int i = 0; i < blocks.size(); i++) {
            hasMarkupOutput |= insertOutput(
                    blocks.get(i),
                    outputs.get(i),
                    expectFences.get(blocks.get(i).fence()),
                    cells.get(i).expected());
        }
        boolean isRunning = outputs.stream().anyMatch(output -> output.state() == CellOutput.State.RUNNING);
        return new PageCode(sources, cells, hasMarkupOutput, isRunning, null);
    }

    /**
     * A block without its closing fence swallows the prose below it. It then ends either at the end of the page, or at
     * the closing fence of the next block, in which case it contains that block's opening fence.
     */
    private static boolean isUnclosed(FencedCodeBlock fence) {
        String fenceMarker = fenceMarker(fence);
        return fence.getClosingFenceLength() == null
                || fence.getLiteral().lines().anyMatch(line -> line.startsWith(fenceMarker));
    }

    private static String fenceMarker(FencedCodeBlock fence) {
        return fence.getFenceCharacter().repeat(fence.getOpeningFenceLength());
    }

    private RunBlock parse(FencedCodeBlock fence, PageOptions book) {
        CodeListing listing =
                CodeListing.parse(CodeBlockSource.of(fence, lines), defaults.blocks(), reader, problems::add);
        FenceAttributeLint.report(listing);
        List<Location> origins = origins(listing);
        CodeCell cell = CodeCell.of(
                listing.language(),
                listing.code(),
                line -> origins.get(Math.min(line, origins.size()) - 1),
                listing.options().location(),
                Stream.concat(book.rust().editionAttribute().stream(), listing.words().stream())
                        .toList(),
                listing.options().values(),
                problems::add);
        if (cell.options().runs() && !isRun(cell, book)) {
            problems.add(cell.fence()
                    .note("the block is saved as " + cell.options().save() + ", but is not run")
                    .withHint("in this language, a block can have either run or save="));
        }
        return new RunBlock(fence, listing, cell);
    }

    /** Whether the block is run. In some languages, a block that is saved as a file is not, even if it is marked. */
    private static boolean isRun(CodeCell cell, PageOptions book) {
        return cell.options().runs()
                && (cell.options().save().isEmpty()
                        || Toolchain.find(cell, book.languages()).isPresent());
    }

    /** The cell with the text of {@code expectFence}. If that text cannot be read, there is nothing to compare. */
    private CodeCell withExpectedOutput(CodeCell cell, @Nullable FencedCodeBlock expectFence) {
        if (expectFence == null) {
            return cell;
        }
        List<Problem> found = new ArrayList<>();
        CodeListing listing = CodeListing.parseOutput(CodeBlockSource.of(expectFence, lines), reader, found::add);
        ExpectedOutput expected = new ExpectedOutput(listing.code(), origins(listing), lines.locate(expectFence));
        problems.addAll(found);
        return found.stream().anyMatch(Problem::isError) ? cell : cell.expecting(expected);
    }

    private static List<Location> origins(CodeListing listing) {
        return listing.lines().stream().map(CodeListing.Line::location).toList();
    }

    /**
     * Applies {@code hide=} and {@code output=}, and returns whether the block asks for its output as markup. The
     * output takes the place of the block's {@code expectFence}, whose text is shown only while there is no output.
     */
    private boolean insertOutput(
            RunBlock block,
            CellOutput output,
            @Nullable FencedCodeBlock expectFence,
            @Nullable ExpectedOutput expected) {
        problems.addAll(output.problems());
        BlockOptions options = block.listing().options();
        String hide = options.choice("hide", List.of("code", "output", "all"), "");
        String format = options.choice("output", List.of("text", "markdown", "html", "table"), "text");
        boolean showsOutput = !hide.equals("output") && !hide.equals("all");
        if (showsOutput) {
            // A failure's message is text, whatever the block meant to print.
            OutputNode outputNode = toNode(output, output.failed() ? "text" : format, options.location());
            outputNode.setSourceSpans(block.fence().getSourceSpans());
            (expectFence == null ? block.fence() : expectFence).insertAfter(outputNode);
            if (expected != null
                    && !expected.text().isBlank()
                    && output.state() != CellOutput.State.DONE
                    && output.output().isBlank()) {
                Node expectedText = new LiteralCodeNode("", "", expected.text());
                expectedText.setSourceSpans(block.fence().getSourceSpans());
                outputNode.insertAfter(expectedText);
            }
        }
        if (expectFence != null) {
            expectFence.unlink();
        }
        if (hide.equals("code") || hide.equals("all")) {
            block.fence().unlink();
        }
        return showsOutput && (format.equals("markdown") || format.equals("html"));
    }

    private OutputNode toNode(CellOutput output, String format, Location fence) {
        if (format.equals("table")) {
            // Output that is unfinished or outdated is not judged.
            Consumer<Problem> report = output.state() == CellOutput.State.DONE ? problems::add : problem -> {};
            return CsvTable.parse(output.output(), fence, report)
                    .map(table -> new OutputNode(output, table))
                    .orElseGet(() -> new OutputNode(output, "text"));
        }
        OutputNode node = new OutputNode(output, format);
        if (format.equals("markdown")) {
            appendMarkdown(AnsiText.plain(output.output()), node, fence);
        }
        return node;
    }

    /**
     * Parses printed Markdown into children of {@code outputNode}, so that its headings join the page's outline.
     * The nodes lose their source spans, so their problems are reported at the run block.
     */
    private void appendMarkdown(String output, Node outputNode, Location fence) {
        ExpandedMarkdown source = ExpandedMarkdown.verbatim(output, fence);
        Node printed = markdown.parse(source);
        new TableLint(
                        source,
                        cells -> problems.add(fence.warning(cells.message()).withHint(cells.hint())))
                .check(printed);
        Nodes.all(printed, Node.class).forEach(node -> node.setSourceSpans(List.of()));
        Nodes.moveChildren(printed, outputNode);
    }
}
