package dev.galley.format.mkdocs.markdown.inline;

import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.markdown.ast.InlineElement;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Node;
import org.commonmark.node.Text;

/** The rules of {@code pymdownx.smartsymbols}, such as that for {@code (c)}. */
final class SymbolRules {
    static final String NAME = "pymdownx.smartsymbols";

    private static final List<String> FRACTIONS =
            List.of("1/2 1/3 2/3 1/4 3/4 1/5 2/5 3/5 4/5 1/6 5/6 1/8 3/8 5/8 7/8".split(" "));
    private static final String FRACTION_SYMBOLS = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
    private static final Pattern FRACTION =
            Pattern.compile("(?:" + String.join("|", FRACTIONS) + ")(?<!\\d...)(?!\\d)");

    /** The {@code nd} of {@code 22nd}, but not of {@code 23nd} or {@code x2nd}. */
    private static final Pattern ORDINAL_SUFFIX =
            Pattern.compile("(?<=\\d)(?:st|nd|rd|th)\\b(?<=\\b(?:[1-9]\\d{0,12})?(?:1[123]th|1st|2nd|3rd|[04-9]th))");

    /** The rules with the options that switch them off, in the order in which they apply. */
    private static final List<Map.Entry<String, InlineRule>> RULES = List.of(
            symbol("trademark", "(tm)", "\\(tm\\)", "™"),
            symbol("copyright", "(c)", "\\(c\\)", "©"),
            symbol("registered", "(r)", "\\(r\\)", "®"),
            symbol("plusminus", "+/-", "\\+/-", "±"),
            symbol("arrows", "<-->", "<-->", "↔"),
            symbol("arrows", "-->", "(?<!-)-->", "→"),
            symbol("arrows", "<--", "<--(?!-)", "←"),
            symbol("notequal", "=/=", "=/=", "≠"),
            Map.entry("fractions", InlineRule.of("/", FRACTION, SymbolRules::fraction)),
            Map.entry(
                    "ordinal_numbers",
                    InlineRule.of(
                            SymbolRules::mayHaveOrdinal,
                            ORDINAL_SUFFIX,
                            match -> new InlineElement("sup").holding(new Text(match.group())))),
            symbol("care_of", "c/o", "\\bc/o\\b", "℅"));

    private SymbolRules() {}

    static List<InlineRule> of(Extensions extensions) {
        return RULES.stream()
                .filter(rule -> extensions.flag(NAME, rule.getKey(), true))
                .map(Map.Entry::getValue)
                .toList();
    }

    private static Map.Entry<String, InlineRule> symbol(String option, String mark, String pattern, String symbol) {
        return Map.entry(option, InlineRule.of(mark, Pattern.compile(pattern), match -> new Text(symbol)));
    }

    private static Node fraction(Matcher match) {
        return new Text(String.valueOf(FRACTION_SYMBOLS.charAt(FRACTIONS.indexOf(match.group()))));
    }

    private static boolean mayHaveOrdinal(String text) {
        for (int at = 1; at < text.length(); at++) {
            if (text.charAt(at - 1) <= '9' && text.charAt(at - 1) >= '0' && "snrt".indexOf(text.charAt(at)) >= 0) {
                return true;
            }
        }
        return false;
    }
}
