package dev.galley.format.mkdocs.markdown.inline;

import dev.galley.format.mkdocs.markdown.tree.ParseState;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Text;
import org.jsoup.nodes.Entities;
import org.jsoup.parser.Parser;

/** The rules for the HTML within a text: tags, comments, entities and line breaks. */
public final class InlineHtml {
    /** A tag's name holds no {@code @}, so that a mail address in angle brackets is no tag. */
    private static final String ELEMENT_TAG = "</?[a-zA-Z][^<>@ ]*+(?: [^<>]*+)?>";

    private static final String COMMENT = "<!--(?:(?!<!--|-->)(?s:.))*+-->";
    private static final String TAG = "(?:" + ELEMENT_TAG + "|" + COMMENT + ")";
    private static final Pattern ANY_TAG = Pattern.compile(TAG);
    private static final Pattern TAG_OUTSIDE_ANGLED_QUOTES = Pattern.compile(TAG + "(?!>)");
    private static final Pattern ENTITY = Pattern.compile("&(?:#\\d++|#x\\p{XDigit}++|(\\p{Alnum}++));");

    public static final InlineRule ENTITIES = InlineRule.of("&", ENTITY, match -> new Text(decode(match)));
    public static final InlineRule BREAKS_AFTER_SPACES = breaksAt("  \n");
    public static final InlineRule BREAKS_AT_EVERY_LINE = breaksAt("\n");

    private InlineHtml() {}

    public static InlineRule tags(ParseState state) {
        boolean hasAngledQuotes = state.extensions().flag("smarty", "smart_angled_quotes", false);
        return InlineRule.of("<", hasAngledQuotes ? TAG_OUTSIDE_ANGLED_QUOTES : ANY_TAG, match -> {
            HtmlInline tag = new HtmlInline();
            tag.setLiteral(state.stash().plainText(match.group()));
            return tag;
        });
    }

    /** Replaces the entities in {@code text} with their characters. An entity needs its semicolon. */
    public static String decodeEntities(String text) {
        return text.indexOf('&') < 0
                ? text
                : ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(decode(entity)));
    }

    private static String decode(MatchResult entity) {
        String name = entity.group(1);
        if (name == null) {
            return Parser.unescapeEntities(entity.group(), false);
        }
        return Entities.isNamedEntity(name) ? Entities.getByName(name) : entity.group();
    }

    private static InlineRule breaksAt(String lineEnd) {
        return InlineRule.of(lineEnd, Pattern.compile(lineEnd), match -> new HardLineBreak());
    }
}
