package dev.galley.markdown.extension;

import dev.galley.markdown.ast.EscapedMark;
import dev.galley.markdown.ast.Nodes;
import java.util.HashMap;
import java.util.Map;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Block;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser.ParserExtension;
import org.jspecify.annotations.Nullable;

/**
 * Replaces straight quotes, runs of hyphens and three dots with curly quotes, dashes and ellipses. Code, bare URLs and
 * escaped marks stay as they are.
 */
public final class SmartPunctuation {
    private static final Map<String, String> ESCAPES = Map.of(
            "\\\"", "\"", "\\'", "'", "\\-", "-", "\\.", ".", "&quot;", "\"", "&apos;", "'", "&#39;", "'", "&#34;",
            "\"");

    /** Stands in for a neighbouring node that counts as a word, such as a code span, when a quote is classified. */
    private static final char WORD_PLACEHOLDER = 'x';

    private char previous = ' ';

    /**
     * The text that holds the last single quote that may be an opening quote. That quote is written as an apostrophe,
     * and is changed only when a closing quote follows.
     */
    private @Nullable StringBuilder pendingQuoteText;

    private int pendingQuoteIndex;
    private final Map<Text, StringBuilder> replacements = new HashMap<>();

    private SmartPunctuation() {}

    public static ParserExtension extension() {
        return parser -> {
            parser.customInlineContentParserFactory(EscapedMark.parser(ESCAPES));
            parser.postProcessor(document -> {
                new SmartPunctuation().apply(document);
                return document;
            });
        };
    }

    private void apply(Node document) {
        Node node = document.getFirstChild();
        while (node != null) {
            Node next = Nodes.next(node, document);
            if (node instanceof Text text && !isBareUrl(text)) {
                replace(text);
            } else if (node instanceof Block || node instanceof TableCell) {
                previous = ' ';
                pendingQuoteText = null;
            } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
                previous = ' ';
            } else if (node.getFirstChild() == null && !(node instanceof HtmlInline)) {
                previous = WORD_PLACEHOLDER;
            }
            node = next;
        }
        replacements.forEach((text, literal) -> text.setLiteral(literal.toString()));
    }

    private static boolean isBareUrl(Text text) {
        return text.getParent() instanceof Link link && link.getDestination().endsWith(text.getLiteral());
    }

    private void replace(Text node) {
        String text = node.getLiteral();
        if (text.indexOf('"') < 0 && text.indexOf('\'') < 0 && !text.contains("--") && !text.contains("...")) {
            previous = text.isEmpty() ? previous : text.charAt(text.length() - 1);
            return;
        }
        StringBuilder out = new StringBuilder(text.length());
        replacements.put(node, out);
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            int end = at + 1;
            if (c == '"' || c == '\'') {
                appendQuote(c, end < text.length() ? text.charAt(end) : characterAfter(node), out);
            } else if (text.startsWith("...", at)) {
                out.append('…');
                end = at + 3;
            } else if (text.startsWith("--", at)) {
                while (end < text.length() && text.charAt(end) == '-') {
                    end++;
                }
                out.append(dashes(end - at));
            } else {
                while (end < text.length() && !isMark(text.charAt(end))) {
                    end++;
                }
                out.append(text, at, end);
            }
            previous = c == '\'' && canPrecedeOpeningQuote(previous) ? '(' : out.charAt(out.length() - 1);
            at = end;
        }
    }

    private static boolean isMark(char c) {
        return c == '"' || c == '\'' || c == '.' || c == '-';
    }

    private static char characterAfter(Text node) {
        Node next = node.getNext();
        return next == null || next instanceof SoftLineBreak || next instanceof HardLineBreak ? ' ' : WORD_PLACEHOLDER;
    }

    private void appendQuote(char mark, char next, StringBuilder out) {
        boolean opening = canPrecedeOpeningQuote(previous)
                && !Character.isWhitespace(next)
                && !("–—".indexOf(previous) >= 0 && ",.;:!?)".indexOf(next) >= 0);
        if (mark == '"') {
            out.append(opening ? '“' : '”');
            return;
        }
        if (opening) {
            pendingQuoteText = out;
            pendingQuoteIndex = out.length();
        } else if (pendingQuoteText != null && !Character.isLetterOrDigit(next)) {
            pendingQuoteText.setCharAt(pendingQuoteIndex, '‘');
            pendingQuoteText = null;
        }
        out.append('’');
    }

    private static boolean canPrecedeOpeningQuote(char before) {
        return Character.isWhitespace(before) || Character.isSpaceChar(before) || "([{<=/-–—“".indexOf(before) >= 0;
    }

    /**
     * The dashes for a run of hyphens: all em dashes or all en dashes if possible, and otherwise as few as possible.
     */
    private static String dashes(int hyphens) {
        int en = hyphens % 3 == 0 ? 0 : hyphens % 2 == 0 ? hyphens / 2 : hyphens % 3 == 2 ? 1 : 2;
        return "—".repeat((hyphens - 2 * en) / 3) + "–".repeat(en);
    }
}
