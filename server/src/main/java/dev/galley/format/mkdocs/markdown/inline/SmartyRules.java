package dev.galley.format.mkdocs.markdown.inline;

import dev.galley.format.mkdocs.markdown.inline.InlineRule.Match;
import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.format.mkdocs.markdown.tree.Stash;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.commonmark.node.Node;
import org.commonmark.node.Text;

/** The rules of {@code smarty}: dashes, curly and angled quotes, and ellipses. */
final class SmartyRules {
    static final String NAME = "smarty";

    private static final Map<String, String> SUBSTITUTIONS = Map.of(
            "mdash", "—",
            "ndash", "–",
            "ellipsis", "…",
            "left-angle-quote", "«",
            "right-angle-quote", "»",
            "left-single-quote", "‘",
            "right-single-quote", "’",
            "left-double-quote", "“",
            "right-double-quote", "”");

    private static final Pattern DASHES = Pattern.compile("--++");
    private static final Pattern DOTS = Pattern.compile("\\.{3,}+");
    private static final Pattern ANGLES = Pattern.compile("<<|>>");
    private static final Pattern QUOTE = Pattern.compile("['\"]");

    /** A quote after one of these characters does not end a word. */
    private static final String WORD_BREAKS = " \n([{-" + Stash.END;

    private static final Pattern DECADE = Pattern.compile("(?U)\\B'\\d\\ds");
    private static final Pattern POSSESSIVE = Pattern.compile("(?U)'s\\b");

    /** A quote after a space, a dash or a quote of the other kind, and before a letter. */
    private static final Pattern STARTS_WORD = Pattern.compile("(?U).(?<=[\\s–—].|\"'|'\")\\w");

    /** The inner quote of two that follow a space. */
    private static final Pattern STARTS_INNER_QUOTATION = Pattern.compile(".(?<=\\s\"'|\\s'\")");

    /** A quote between an element and punctuation, as the second in {@code "`a`", b}. */
    private static final Pattern ENDS_ELEMENT = Pattern.compile("\\A.[\\p{Punct}&&[^&]](?U:\\B)");

    private SmartyRules() {}

    static List<InlineRule> of(Extensions extensions) {
        Map<String, Object> substitutions = new HashMap<>(SUBSTITUTIONS);
        if (extensions.options(NAME).get("substitutions") instanceof Map<?, ?> own) {
            own.forEach((name, text) -> substitutions.put(String.valueOf(name), text));
        }
        Function<String, Node> sign =
                name -> new Text(InlineHtml.decodeEntities(String.valueOf(substitutions.get(name))));
        List<InlineRule> rules = new ArrayList<>();
        if (extensions.flag(NAME, "smart_dashes", true)) {
            rules.add(InlineRule.of("--", DASHES, run -> switch (run.group()) {
                case "--" -> sign.apply("ndash");
                case "---" -> sign.apply("mdash");
                default -> null;
            }));
        }
        if (extensions.flag(NAME, "smart_angled_quotes", false)) {
            rules.add(InlineRule.of(
                    "",
                    ANGLES,
                    pair -> sign.apply(pair.group().equals("<<") ? "left-angle-quote" : "right-angle-quote")));
        }
        if (extensions.flag(NAME, "smart_quotes", true)) {
            rules.add(text -> QUOTE.matcher(text)
                    .results()
                    .map(quote -> new Match(quote.start(), quote.end(), sign.apply(quoteName(text, quote.start()))))
                    .toList());
        }
        if (extensions.flag(NAME, "smart_ellipses", true)) {
            rules.add(InlineRule.of("...", DOTS, run -> run.group().equals("...") ? sign.apply("ellipsis") : null));
        }
        return rules;
    }

    private static String quoteName(String text, int index) {
        return (closes(text, index) ? "right" : "left") + (text.charAt(index) == '"' ? "-double" : "-single")
                + "-quote";
    }

    /** Whether the quote at {@code index} is a closing quote or an apostrophe. */
    private static boolean closes(String text, int index) {
        Predicate<Pattern> isHere = pattern -> pattern.matcher(text)
                .region(index, text.length())
                .useTransparentBounds(true)
                .useAnchoringBounds(false)
                .lookingAt();
        if (isHere.test(DECADE) || isHere.test(ENDS_ELEMENT)) {
            return true;
        } else if (isHere.test(STARTS_WORD) || isHere.test(STARTS_INNER_QUOTATION)) {
            return false;
        }
        char next = index + 1 < text.length() ? text.charAt(index + 1) : '\0';
        boolean endsWord = index > 0 && WORD_BREAKS.indexOf(text.charAt(index - 1)) < 0;
        boolean startsNumber = text.charAt(index) == '\'' && Character.isDigit(next);
        return (endsWord && !startsNumber) || Character.isWhitespace(next) || isHere.test(POSSESSIVE);
    }
}
