package dev.galley.format.mkdocs.markdown.inline;

import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.format.mkdocs.markdown.tree.Stash;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.node.Text;

/** The rules of {@code smarty}: dashes, curly and angled quotes, and ellipses. */
final class SmartyRules {
    static final String NAME = "smarty";

    /** A quote after such a character closes. */
    private static final String WORD_END = "[^ \\t\\n\\[{(" + Stash.END + "-]";

    private static final String STARTS_WORD = "(?<=[\\s–—].)\\w";

    /** A quote at the start of a text closes if punctuation follows, as after a code span. */
    private static final String BEFORE_PUNCTUATION = "(?<=^.)(?=[!-%'-/:-@\\[-`{-~]\\B)";

    private static final List<Row> ROWS = List.of(
            new Row("smart_dashes", "---", "---(?<!----)(?!-)", "mdash"),
            new Row("smart_dashes", "--", "--(?<!---)(?!-)", "ndash"),
            new Row("smart_angled_quotes", "<<", "<<", "left-angle-quote"),
            new Row("smart_angled_quotes", ">>", ">>", "right-angle-quote"),
            new Row("smart_quotes", "'", "'" + BEFORE_PUNCTUATION, "right-single-quote"),
            new Row("smart_quotes", "\"", "\"" + BEFORE_PUNCTUATION, "right-double-quote"),
            new Row("smart_quotes", "\"'", "\"'(?=\\w)", "left-double-quote", "left-single-quote"),
            new Row("smart_quotes", "'\"", "'\"(?=\\w)", "left-single-quote", "left-double-quote"),
            new Row("smart_quotes", "'\"", "'\"(?<=" + WORD_END + "..)", "right-single-quote", "right-double-quote"),
            new Row("smart_quotes", "\"'", "\"'(?<=" + WORD_END + "..)", "right-double-quote", "right-single-quote"),
            new Row(
                    "smart_quotes",
                    "'",
                    "'(?:(?<!\\w')(?=\\d\\ds)|(?!" + STARTS_WORD + ")(?:(?<=" + WORD_END + "')(?!\\d)|(?=\\s|s\\b)))",
                    "right-single-quote"),
            new Row("smart_quotes", "'", "'", "left-single-quote"),
            new Row(
                    "smart_quotes",
                    "\"",
                    "\"(?!" + STARTS_WORD + ")(?:(?=\\s)|(?<=" + WORD_END + "\"))",
                    "right-double-quote"),
            new Row("smart_quotes", "\"", "\"", "left-double-quote"),
            new Row("smart_ellipses", "...", "\\.{3}(?<!\\.{4})(?!\\.)", "ellipsis"));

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

    /** The matches of the pattern, which all contain the mark, become the substitutions if the option is on. */
    private record Row(String option, String mark, Pattern pattern, List<String> substitutions) {
        Row(String option, String mark, String pattern, String... substitutions) {
            this(option, mark, Pattern.compile(pattern, Pattern.UNICODE_CHARACTER_CLASS), List.of(substitutions));
        }
    }

    private SmartyRules() {}

    static List<InlineRule> of(Extensions extensions) {
        Map<String, Object> substitutions = new HashMap<>(SUBSTITUTIONS);
        if (extensions.options(NAME).get("substitutions") instanceof Map<?, ?> own) {
            own.forEach((name, text) -> substitutions.put(String.valueOf(name), text));
        }
        List<InlineRule> rules = new ArrayList<>();
        for (Row row : ROWS) {
            if (extensions.flag(NAME, row.option(), !row.option().equals("smart_angled_quotes"))) {
                String text = InlineHtml.decodeEntities(row.substitutions().stream()
                        .map(name -> String.valueOf(substitutions.get(name)))
                        .collect(Collectors.joining()));
                rules.add(InlineRule.of(row.mark(), row.pattern(), match -> new Text(text)));
            }
        }
        return rules;
    }
}
