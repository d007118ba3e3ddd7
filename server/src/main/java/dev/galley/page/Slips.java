package dev.galley.page;

import dev.galley.markdown.Attributes;
import dev.galley.run.Cell;
import dev.galley.source.Nearest;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Warns of what a run block's fence almost says. Ignored in silence, {@code isolate} would change what later blocks
 * print. Words that are like no attribute pass, as they may be classes or another tool's.
 */
final class Slips {
    private static final List<String> WORDS = Cell.WORDS.stream().sorted().toList();
    private static final List<String> KEYS = Stream.concat(Cell.VALUES.stream(), Stream.of("hide", "output", "file"))
            .sorted()
            .toList();

    /** Only the letters of {@code run}, since {@code bun} and {@code fun} may well be meant. */
    private static final Pattern ALMOST_RUN = Pattern.compile("(?i)r+u+n+s?|rnu|urn|\\{\\.?run}");

    private Slips() {}

    /** For a fence that is not marked to be run, whose author would otherwise wait for its output in vain. */
    static void reportUnmarked(Attributes fence, Supplier<Options> options) {
        List<String> words = fence.words();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            if (Cell.WORDS.contains(word)) {
                Options block = options.get();
                block.problems()
                        .accept(block.location().warning(word + " does nothing in a block that is not marked run"));
            } else if (i > 0 && ALMOST_RUN.matcher(word).matches()) {
                warn(options.get(), word, Nearest.hint("run"));
            }
        }
        if (fence.values().containsKey("run")) {
            warn(options.get(), "run=", Nearest.hint("run"));
        }
    }

    static void report(Listing listing) {
        Options options = listing.options();
        for (String word : listing.words()) {
            if (word.equals(listing.language()) || WORDS.contains(word)) {
                continue;
            }
            if (options.values().containsKey("inputs") && word.matches(".*[/*].*|.+\\..+")) {
                warn(options, word, "several inputs go in quotes, as in inputs=\"a.csv,b.csv\"");
            } else {
                suggest(options, word, word);
            }
        }
        options.values().keySet().stream()
                .filter(key -> !KEYS.contains(key))
                .forEach(key -> suggest(options, key, key + "="));
    }

    private static void suggest(Options options, String name, String written) {
        Nearest.among(name, WORDS)
                .or(() -> Nearest.among(name, KEYS).map(key -> key + "="))
                .ifPresent(meant -> warn(options, written, Nearest.hint(meant)));
    }

    private static void warn(Options options, String written, String hint) {
        options.problems()
                .accept(options.location()
                        .warning(written + " is not an attribute, and is ignored")
                        .withHint(hint));
    }
}
