package dev.galley.page.block;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.MarkdownParser;
import dev.galley.markdown.ast.FenceAttributes;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.include.ExpandedMarkdown;
import dev.galley.markdown.include.LineMap;
import dev.galley.page.code.CodeListing;
import dev.galley.page.code.FenceAttributeLint;
import dev.galley.page.render.BlockOptions;
import dev.galley.page.render.PageDefaults;
import dev.galley.run.ansi.AnsiText;
import dev.galley.run.model.CellOutput;
import dev.galley.run.model.CodeCell;
import dev.galley.source.TrackedReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;

/** Hands a page's {@code run} and {@code save=} blocks to the runner, and puts what came of each after it. */
public record RunBlockProcessor(
        MarkdownParser markdown, LineMap lines, PageDefaults defaults, TrackedReader reader, Set<Problem> problems) {
    private record Found(FencedCodeBlock fence, CodeListing listing, CodeCell cell) {}

    /** Returns whether any block asks for its output to be shown as Markdown or HTML. */
    public boolean run(Node document, Function<List<CodeCell>, List<CellOutput>> runner) {
        List<Found> found = new ArrayList<>();
        for (FencedCodeBlock fence : Nodes.blocks(document, FencedCodeBlock.class)) {
            FenceAttributes attributes = FenceAttributes.parse(fence.getInfo());
            if (!CodeCell.isMarked(attributes.words(), attributes.values())) {
                FenceAttributeLint.reportUnmarked(
                        attributes, () -> new BlockOptions(attributes.values(), lines.locate(fence), problems::add));
            } else if (isOpen(fence)) {
                problems.add(lines.locate(fence)
                        .error("the block is never closed, so it is not run")
                        .withHint("end it with a line of " + marker(fence)));
            } else {
                found.add(read(fence));
            }
        }
        List<CellOutput> outcomes = runner.apply(found.stream().map(Found::cell).toList());
        boolean hasMarkupOutput = false;
        for (int i = 0; i < found.size(); i++) {
            hasMarkupOutput |= show(found.get(i), outcomes.get(i));
        }
        return hasMarkupOutput;
    }

    /** An open block takes in the prose below it, up to the end of the page or of the next block. */
    private static boolean isOpen(FencedCodeBlock fence) {
        String marker = marker(fence);
        return fence.getClosingFenceLength() == null
                || fence.getLiteral().lines().anyMatch(line -> line.startsWith(marker));
    }

    private static String marker(FencedCodeBlock fence) {
        return fence.getFenceCharacter().repeat(fence.getOpeningFenceLength());
    }

    private Found read(FencedCodeBlock fence) {
        CodeListing listing = CodeListing.of(fence, lines, defaults, reader, problems::add);
        FenceAttributeLint.report(listing);
        List<Location> origins =
                listing.lines().stream().map(CodeListing.Line::location).toList();
        CodeCell cell = CodeCell.of(
                listing.language(),
                listing.code(),
                line -> origins.get(Math.min(line, origins.size()) - 1),
                listing.options().location(),
                listing.words(),
                listing.options().values(),
                problems::add);
        return new Found(fence, listing, cell);
    }

    private boolean show(Found block, CellOutput outcome) {
        problems.addAll(outcome.problems());
        BlockOptions options = block.listing().options();
        String hide = options.choice("hide", List.of("code", "output", "all"), "");
        String format = options.choice("output", List.of("text", "markdown", "html"), "text");
        boolean showsOutput = !hide.equals("output") && !hide.equals("all");
        if (showsOutput) {
            // A failure's message is text, whatever the block meant to print.
            OutputBlock.Result result = new OutputBlock.Result(outcome, outcome.failed() ? "text" : format);
            result.setSourceSpans(block.fence().getSourceSpans());
            block.fence().insertAfter(result);
            if (result.format().equals("markdown")) {
                adopt(AnsiText.plain(outcome.output()), result, options.location());
            }
        }
        if (hide.equals("code") || hide.equals("all")) {
            block.fence().unlink();
        }
        return showsOutput && !format.equals("text");
    }

    /** Its headings join the page's, and whatever is wrong in it counts as wrong at the block. */
    private void adopt(String output, Node result, Location fence) {
        Node printed = markdown.parse(ExpandedMarkdown.verbatim(output, fence));
        Nodes.all(printed, Node.class).forEach(node -> node.setSourceSpans(List.of()));
        Nodes.moveChildren(printed, result);
    }
}
