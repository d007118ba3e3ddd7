package dev.galley.format.mkdocs.markdown.inline;

import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.format.mkdocs.markdown.tree.Stash;
import java.util.Map;
import java.util.regex.Pattern;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;

/** Reads backslash escapes. Only the marks of the syntax that a site has switched on can be escaped. */
public final class EscapeRule {
    private static final Pattern ESCAPE = Pattern.compile("\\\\([^" + Stash.START + "])");
    private static final String ESCAPE_ALL = "pymdownx.escapeall";
    private static final Map<String, String> MARKS_BY_EXTENSION = Map.of(
            "tables", "|",
            "smarty", "\"'",
            "pymdownx.arithmatex", "$",
            "pymdownx.caret", "^ ",
            "pymdownx.tilde", "~ ",
            "pymdownx.mark", "=",
            "pymdownx.emoji", ":");

    private EscapeRule() {}

    public static InlineRule of(Extensions extensions) {
        return InlineRule.of("\\", ESCAPE, match -> escaped(match.group(1), extensions));
    }

    /** Whether an odd number of backslashes comes before {@code index}. */
    static boolean isEscaped(String text, int index) {
        int start = index;
        while (start > 0 && text.charAt(start - 1) == '\\') {
            start--;
        }
        return (index - start) % 2 == 1;
    }

    private static @Nullable Node escaped(String character, Extensions extensions) {
        if (character.equals("\n") && extensions.flag(ESCAPE_ALL, "hardbreak", false)) {
            return new HardLineBreak();
        } else if (character.equals(" ") && extensions.flag(ESCAPE_ALL, "nbsp", false)) {
            return new Text("\u00a0");
        }
        return extensions.has(ESCAPE_ALL) || isMark(character, extensions) ? new Text(character) : null;
    }

    private static boolean isMark(String character, Extensions extensions) {
        if (character.equals("@")) {
            return extensions.flag("pymdownx.magiclink", "repo_url_shorthand", false)
                    || extensions.flag("pymdownx.magiclink", "social_url_shorthand", false);
        }
        return "\\`*_{}[]()>#+-.!".contains(character)
                || MARKS_BY_EXTENSION.entrySet().stream()
                        .anyMatch(marks -> marks.getValue().contains(character) && extensions.has(marks.getKey()));
    }
}
