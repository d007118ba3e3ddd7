package dev.galley.page.code;

import dev.galley.markdown.ast.FenceAttributes;
import dev.galley.page.render.BlockOptions;
import dev.galley.run.model.CodeCell;
import dev.galley.support.Suggestions;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Warns of misspelt attributes on the fence of a run block. For example, if {@code isolate} were silently ignored,
 * later blocks would print something else than with {@code isolated}. A word that resembles no attribute is accepted,
 * as it may be a class or another tool's attribute.
 */
public final class FenceAttributeLint {
    private static final List<String> WORDS =
            CodeCell.FENCE_WORDS.stream().sorted().toList();
    private static final List<String> KEYS = Stream.concat(
                    CodeCell.FENCE_KEYS.stream(), Stream.of("hide", "output", "file"))
            .sorted()
            .toList();

    /** Matches only misspellings made of the letters of {@code run}, since {@code bun} and {@code fun} may be meant. */
    private static final Pattern MISSPELT_RUN = Pattern.compile("(?i)r+u+n+s?|rnu|urn|\\{\\.?run}");

    private static final Pattern EXCEPTION_NAME = Pattern.compile("compile|.*(?:Exception|Error)");

    private FenceAttributeLint() {}

    /** Checks a fence that is not marked {@code run}, and warns if its author seems to expect the block to run. */
    public static void reportUnmarked(FenceAttributes fence, Supplier<BlockOptions> options) {
        List<String> words = fence.words();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            if (CodeCell.FENCE_WORDS.contains(word)) {
                BlockOptions block = options.get();
                block.problems()
                        .accept(block.location().warning(word + " does nothing in a block that is not marked run"));
            } else if (i > 0 && MISSPELT_RUN.matcher(word).matches()) {
                warn(options.get(), word, Suggestions.hint("run"));
            }
        }
        if (fence.values().containsKey("run")) {
            warn(options.get(), "run=", Suggestions.hint("run"));
        } else if (fence.values().containsKey("fails")) {
            BlockOptions block = options.get();
            block.problems()
                    .accept(block.location()
                            .note("fails= does nothing in a block that is not marked run")
                            .withHint("add run after the language"));
        }
    }

    public static void report(CodeListing listing) {
        BlockOptions options = listing.options();
        for (String word : listing.words()) {
            if (word.equals(listing.language()) || WORDS.contains(word)) {
                continue;
            }
            if (options.values().containsKey("fails")
                    && EXCEPTION_NAME.matcher(word).matches()) {
                warn(options, word, "fails= names one failure");
            } else if (listing.words().contains("fails")
                    && EXCEPTION_NAME.matcher(word).matches()) {
                options.problems()
                        .accept(options.location()
                                .note(word + " is not checked, so any failure will do")
                                .withHint(Suggestions.hint("fails=" + word)));
            } else if (options.values().containsKey("inputs") && word.matches(".*[/*].*|.+\\..+")) {
                warn(options, word, "several inputs go in quotes, as in inputs=\"a.csv,b.csv\"");
            } else {
                suggest(options, word, word);
            }
        }
        options.values().keySet().stream()
                .filter(key -> !KEYS.contains(key))
                .forEach(key -> suggest(options, key, key + "="));
    }

    private static void suggest(BlockOptions options, String name, String written) {
        if (ExpectFenceFinder.resemblesWord(name)) {
            warn(options, written, "the expected output goes in a block of its own, marked expect, after this one");
            return;
        }
        if (written.endsWith("=") && Suggestions.closest(name, List.of("fails")).isPresent()) {
            warn(options, written, Suggestions.hint("fails="));
            return;
        }
        Suggestions.closest(name, WORDS)
                .or(() -> Suggestions.closest(name, KEYS).map(key -> key + "="))
                .ifPresent(suggestion -> warn(options, written, Suggestions.hint(suggestion)));
    }

    private static void warn(BlockOptions options, String written, String hint) {
        options.problems()
                .accept(options.location()
                        .warning(written + " is not an attribute, and is ignored")
                        .withHint(hint));
    }
}
