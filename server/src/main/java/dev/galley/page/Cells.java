package dev.galley.page;

import dev.galley.markdown.Attributes;
import dev.galley.markdown.Expanded;
import dev.galley.markdown.LineMap;
import dev.galley.markdown.Markdown;
import dev.galley.markdown.Trees;
import dev.galley.run.Ansi;
import dev.galley.run.Cell;
import dev.galley.run.Outcome;
import dev.galley.source.Location;
import dev.galley.source.Problem;
import dev.galley.source.Reads;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;

/** Hands a page's {@code run} and {@code save=} blocks to the runner, and puts what came of each after it. */
record Cells(Markdown markdown, LineMap lines, Defaults defaults, Reads reads, Set<Problem> problems) {
    private record Found(FencedCodeBlock fence, Listing listing, Cell cell) {}

    void run(Node document, Function<List<Cell>, List<Outcome>> runner) {
        List<Found> found = new ArrayList<>();
        for (FencedCodeBlock fence : Trees.blocks(document, FencedCodeBlock.class)) {
            Attributes attributes = Attributes.parse(fence.getInfo());
            if (!Cell.isMarked(attributes.words(), attributes.values())) {
                Slips.reportUnmarked(
                        attributes, () -> new Options(attributes.values(), lines.locate(fence), problems::add));
            } else if (isOpen(fence)) {
                problems.add(lines.locate(fence)
                        .error("the block is never closed, so it is not run")
                        .withHint("end it with a line of " + marker(fence)));
            } else {
                found.add(read(fence));
            }
        }
        List<Outcome> outcomes = runner.apply(found.stream().map(Found::cell).toList());
        for (int i = 0; i < found.size(); i++) {
            show(found.get(i), outcomes.get(i));
        }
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
        Listing listing = Listing.of(fence, lines, defaults, reads, problems::add);
        Slips.report(listing);
        List<Location> origins =
                listing.lines().stream().map(Listing.Line::location).toList();
        Cell cell = Cell.of(
                listing.language(),
                listing.code(),
                line -> origins.get(Math.min(line, origins.size()) - 1),
                listing.options().location(),
                listing.words(),
                listing.options().values(),
                problems::add);
        return new Found(fence, listing, cell);
    }

    private void show(Found block, Outcome outcome) {
        problems.addAll(outcome.problems());
        Options options = block.listing().options();
        String hide = options.choice("hide", List.of("code", "output", "all"), "");
        String format = options.choice("output", List.of("text", "markdown", "html"), "text");
        if (!hide.equals("output") && !hide.equals("all")) {
            // A failure's message is text, whatever the block meant to print.
            OutputBlock.Result result = new OutputBlock.Result(outcome, outcome.failed() ? "text" : format);
            result.setSourceSpans(block.fence().getSourceSpans());
            block.fence().insertAfter(result);
            if (result.format().equals("markdown")) {
                adopt(Ansi.plain(outcome.output()), result, options.location());
            }
        }
        if (hide.equals("code") || hide.equals("all")) {
            block.fence().unlink();
        }
    }

    /** Its headings join the page's, and whatever is wrong in it counts as wrong at the block. */
    private void adopt(String output, Node result, Location fence) {
        Node printed = markdown.parse(Expanded.verbatim(output, fence));
        Trees.all(printed, Node.class).forEach(node -> node.setSourceSpans(List.of()));
        Trees.moveChildren(printed, result);
    }
}
