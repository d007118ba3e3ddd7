package dev.galley.page.code;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.ast.FenceAttributes;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.include.LineMap;
import dev.galley.run.model.CodeCell;
import dev.galley.support.Suggestions;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.Block;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * Pairs run blocks with their {@code expect} fences, and reports the fences that check nothing. An expect fence belongs
 * to the run block before it. Prose and the bounds of lists, quotes and containers may lie between the two, but no
 * heading and no other code block.
 *
 * <p>Expect is also a language, so a fence that checks nothing gets a warning only if it is plainly meant as an output.
 * Such a warning fails a test of the book.
 */
final class ExpectFenceFinder {
    static final String WORD = "expect";

    /** Scripts in the language Expect name their interpreter, or spawn a program and then talk to it. */
    private static final Pattern SCRIPT_START = Pattern.compile("#!.*\\bexpect\\b");

    private static final Pattern SCRIPT_SPAWN = Pattern.compile("(?m)^[ \\t]*+spawn ");
    private static final Pattern SCRIPT_DIALOGUE = Pattern.compile("(?m)^[ \\t]*+(?:expect |send |interact$)");

    private final LineMap lines;
    private final Consumer<Problem> problems;
    private final Map<FencedCodeBlock, FencedCodeBlock> pairs = new HashMap<>();

    /** The languages whose listings may be examples that lack {@code run}: Java, and those that the page runs. */
    private final Set<String> exampleLanguages = new HashSet<>(Set.of("java"));

    /** The last fence that was not marked {@code expect}. */
    private @Nullable FencedCodeBlock previous;

    private ExpectFenceFinder(Set<FencedCodeBlock> runBlocks, LineMap lines, Consumer<Problem> problems) {
        this.lines = lines;
        this.problems = problems;
        runBlocks.forEach(block -> exampleLanguages.add(languageOf(block)));
    }

    /** Returns the expect fence of each of the {@code runBlocks} that has one. */
    static Map<FencedCodeBlock, FencedCodeBlock> find(
            Node document, Set<FencedCodeBlock> runBlocks, LineMap lines, Consumer<Problem> problems) {
        ExpectFenceFinder finder = new ExpectFenceFinder(runBlocks, lines, problems);
        FencedCodeBlock runBlock = null;
        for (Block block : Nodes.blocks(document, Block.class)) {
            if (block instanceof FencedCodeBlock fence) {
                if (!finder.read(fence, runBlock)) {
                    runBlock = runBlocks.contains(fence) ? fence : null;
                    finder.previous = fence;
                }
            } else if (block instanceof Heading || block instanceof IndentedCodeBlock) {
                runBlock = null;
            }
        }
        return finder.pairs;
    }

    /** Returns whether the fence is marked {@code expect}. */
    private boolean read(FencedCodeBlock fence, @Nullable FencedCodeBlock runBlock) {
        if (runBlock == null && !fence.getInfo().contains(WORD)) {
            return false;
        }
        FenceAttributes attributes = FenceAttributes.parse(fence.getInfo());
        Location location = lines.locate(fence);
        if (CodeCell.isMarked(attributes.words(), attributes.values())) {
            return false;
        }
        if (!attributes.words().contains(WORD)) {
            if (runBlock != null) {
                reportMisspelling(attributes, location);
            }
            return false;
        }
        boolean mayBeScript = attributes.words().get(0).equals(WORD);
        if (mayBeScript && isScript(fence.getLiteral())) {
            if (runBlock != null) {
                report(location.note("this block is shown as a script in the language Expect, and checks nothing")
                        .withHint("mark it tcl, or text expect if it is the output of the block before it"));
            }
            return false;
        }
        if (runBlock == null) {
            boolean isOutput = !mayBeScript || (previous != null && exampleLanguages.contains(languageOf(previous)));
            String message = "this expect block follows no run block, so it checks nothing";
            report((isOutput ? location.warning(message) : location.note(message))
                    .withHint("mark the example run, and put no heading or other code between the two"
                            + (mayBeScript ? "; mark a script in the language Expect as tcl" : "")));
        } else if (pairs.putIfAbsent(runBlock, fence) != null) {
            report(location.warning("the run block already has an expect block, so this one checks nothing")
                    .withHint("join the two, with a line of ... between them"));
        } else {
            attributes.values().keySet().stream()
                    .filter(key -> !key.equals("file"))
                    .forEach(key -> problems.accept(location.note(key + "= does nothing in an expect block")
                            .withHint("the page shows the run block's output in its place")));
        }
        return true;
    }

    private static String languageOf(FencedCodeBlock fence) {
        return FenceAttributes.parse(fence.getInfo()).words().stream()
                .findFirst()
                .orElse("");
    }

    private static boolean isScript(String text) {
        return SCRIPT_START.matcher(text).lookingAt()
                || (SCRIPT_SPAWN.matcher(text).find()
                        && SCRIPT_DIALOGUE.matcher(text).find());
    }

    private void reportMisspelling(FenceAttributes attributes, Location location) {
        Stream.concat(
                        attributes.words().stream(),
                        attributes.values().keySet().stream().map(key -> key + "="))
                .filter(ExpectFenceFinder::resemblesWord)
                .forEach(written ->
                        problems.accept(location.warning(written + " is not an attribute, so this block checks nothing")
                                .withHint(Suggestions.hint(WORD))));
    }

    static boolean resemblesWord(String written) {
        return written.toLowerCase(Locale.ROOT).startsWith(WORD)
                || (!written.equals("export")
                        && Suggestions.closest(written, List.of(WORD)).isPresent());
    }

    private void report(Problem problem) {
        problems.accept(problem.withKind(Problem.Kind.UNUSED_EXPECT));
    }
}
