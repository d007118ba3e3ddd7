package dev.galley.page.code;

import java.util.regex.Pattern;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Node;

/** HTML of Galley's own making. It has no links or formulas, and the checks of an author's HTML pass it by. */
public final class VerbatimHtmlNode extends CustomBlock {
    /** The first letter of a tag's name that would end a script, or after {@code <!--} keep it from ending. */
    private static final Pattern SCRIPT_TAG = Pattern.compile("(?i)(</?)(s)(?=cript)");

    private final String html;

    public VerbatimHtmlNode(String html) {
        this.html = html;
    }

    /** A Unicode escape means the same as its letter in a string, a regular expression and a name. */
    public static Node script(String javaScript) {
        String escaped = SCRIPT_TAG
                .matcher(javaScript)
                .replaceAll(
                        tag -> "$1\\\\u00" + Integer.toHexString(tag.group(2).charAt(0)));
        return new VerbatimHtmlNode("<script data-interactive=\"true\">\n" + escaped + "\n</script>");
    }

    public String html() {
        return html;
    }
}
