package dev.galley.site.theme.mdbook;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Respells the tags that handlebars-rust accepts and the Java library does not. Every tag stays on its line. */
final class HandlebarsDialect {
    /** The helper that a list in a tag, such as {@code ["en", "fr"]}, becomes a call of. */
    static final String LIST_HELPER = "galley-list";

    /** The helper that writes a character by its code, which keeps a brace or backslash from being read as syntax. */
    static final String CHARACTER_HELPER = "galley-character";

    private static final String STRING = "\"[^\"\n]*+\"|'[^'\n]*+'";

    /**
     * Matches a tag, with the groups of its opening braces, its inside and its closing braces. Also matches a comment,
     * and text that is escaped or in a raw block, which is then in one of the last three groups.
     */
    private static final Pattern TAG = Pattern.compile("(?s)\\{\\{!(?:--.*?(?:--}}|\\z)|.*?(?:}}|\\z))"
            + "|(\\{{2,3}+)((?:" + STRING + "|[^{}])*+)(}{2,}+)"
            + "|(?<!\\\\)\\\\(?:(\\{\\{++)|(\\\\++)(?=\\{\\{))|\\{{4}\\s*+raw\\s*+}{4}(.*?)(?:\\{{4}/[^{}]*+}{4}|\\z)");

    private static final Pattern SYNTAX = Pattern.compile("[{}\\\\]");
    private static final Pattern SPACE_BEFORE_SIGN = Pattern.compile("^(~?)(\\s++)(#[>*]?|[/>&])");
    private static final Pattern UNUSUAL_NAME = Pattern.compile("^\\s*+(?=\\d|[\\w-]*+\\P{ASCII})([\\w\\P{ASCII}-]++)");
    private static final Pattern LONE_SUBEXPRESSION = Pattern.compile("(?s)^(~?\\s*+)\\((.*)\\)(\\s*+~?)\\z");
    private static final Pattern TRIMMED = Pattern.compile("(?s)^(~?)(.*?)(~?)\\z");
    private static final Pattern ITEM = Pattern.compile(STRING + "|-?\\d[\\d.]*+|true|false|null");

    /** A string, which stays as it is, or a list with the group of its items. */
    private static final Pattern LIST =
            Pattern.compile(STRING + "|(?<=[\\s=])\\[((?:" + ITEM.pattern() + "|[\\s,])*+)]");

    private HandlebarsDialect() {}

    static String translate(String template) {
        return TAG.matcher(template).replaceAll(tag -> Matcher.quoteReplacement(translate(tag)));
    }

    private static String translate(MatchResult tag) {
        for (int group = 4; group <= tag.groupCount(); group++) {
            if (tag.group(group) != null) {
                return SYNTAX.matcher(tag.group(group))
                        .replaceAll(sign -> "{{" + CHARACTER_HELPER + " "
                                + (int) sign.group().charAt(0) + "}}{{! }}");
            }
        }
        if (tag.group(1) == null) {
            // A comment that starts with two hyphens need not end with them.
            return tag.group().endsWith("--}}") ? tag.group() : tag.group().replace("{{!--", "{{! ");
        }
        String inside = SPACE_BEFORE_SIGN.matcher(tag.group(2)).replaceFirst("$1$3$2");
        inside = LONE_SUBEXPRESSION.matcher(inside).replaceFirst("$1$2$3");
        inside = UNUSUAL_NAME.matcher(inside).replaceFirst("[$1]");
        inside = LIST.matcher(inside).replaceAll(list -> list.group(1) == null ? "$0" : call(list.group(1)));
        int bracesOfText = tag.group(3).length() - tag.group(1).length();
        if (bracesOfText < 0) {
            return tag.group();
        }
        String translated = tag.group(1).length() == 3
                ? TRIMMED.matcher(inside).replaceFirst("{{$1{$2}$3}}")
                : "{{" + inside + "}}";
        // An empty comment keeps a brace of the text, as in JSON, from being read as part of the tag.
        return bracesOfText == 0 ? translated : translated + "{{! }}" + "}".repeat(bracesOfText);
    }

    private static String call(String items) {
        String values = ITEM.matcher(items).results().map(MatchResult::group).collect(Collectors.joining(" "));
        return Matcher.quoteReplacement("(" + LIST_HELPER + " 0 " + values + items.replaceAll("[^\n]", "") + ")");
    }
}
