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
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Curly quotes, dashes and ellipses. Code, bare addresses and escaped marks stay as they are. */
public final class SmartPunctuation {
    private static final Map<String, String> ESCAPES = Map.of(
            "\\\"", "\"", "\\'", "'", "\\-", "-", "\\.", ".", "&quot;", "\"", "&apos;", "'", "&#39;", "'", "&#34;",
            "\"");

    /** Stands for a word in what surrounds a quote. */
    private static final char WORD = 'x';

    private char previous = ' ';

    /** A single quote is an apostrophe until another one closes it. */
    private @Nullable StringBuilder openSingle;

    private int openSingleAt;
    private final Map<Text, StringBuilder> changed = new HashMap<>();

    private SmartPunctuation() {}

    public static void extend(Parser.Builder parser) {
        parser.customInlineContentParserFactory(EscapedMark.parser(ESCAPES));
        parser.postProcessor(document -> {
            new SmartPunctuation().apply(document);
            return document;
        });
    }

    private void apply(Node document) {
        Node node = document.getFirstChild();
        while (node != null) {
            Node next = Nodes.next(node, document);
            if (node instanceof Text text && !isAddress(text)) {
                replace(text);
            } else if (node instanceof Block || node instanceof TableCell) {
                previous = ' ';
                openSingle = null;
            } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
                previous = ' ';
            } else if (node.getFirstChild() == null && !(node instanceof HtmlInline)) {
                previous = WORD;
            }
            node = next;
        }
        changed.forEach((text, literal) -> text.setLiteral(literal.toString()));
    }

    private static boolean isAddress(Text text) {
        return text.getParent() instanceof Link link && link.getDestination().endsWith(text.getLiteral());
    }

    private void replace(Text node) {
        String text = node.getLiteral();
        if (text.indexOf('"') < 0 && text.indexOf('\'') < 0 && !text.contains("--") && !text.contains("...")) {
            previous = text.isEmpty() ? previous : text.charAt(text.length() - 1);
            return;
        }
        StringBuilder out = new StringBuilder(text.length());
        changed.put(node, out);
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            int end = at + 1;
            if (c == '"' || c == '\'') {
                quote(c, end < text.length() ? text.charAt(end) : following(node), out);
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
            previous = c == '\'' && opens(previous) ? '(' : out.charAt(out.length() - 1);
            at = end;
        }
    }

    private static boolean isMark(char c) {
        return c == '"' || c == '\'' || c == '.' || c == '-';
    }

    private static char following(Text node) {
        Node next = node.getNext();
        return next == null || next instanceof SoftLineBreak || next instanceof HardLineBreak ? ' ' : WORD;
    }

    private void quote(char mark, char next, StringBuilder out) {
        boolean opening = opens(previous)
                && !Character.isWhitespace(next)
                && !("–—".indexOf(previous) >= 0 && ",.;:!?)".indexOf(next) >= 0);
        if (mark == '"') {
            out.append(opening ? '“' : '”');
            return;
        }
        if (opening) {
            openSingle = out;
            openSingleAt = out.length();
        } else if (openSingle != null && !Character.isLetterOrDigit(next)) {
            openSingle.setCharAt(openSingleAt, '‘');
            openSingle = null;
        }
        out.append('’');
    }

    private static boolean opens(char before) {
        return Character.isWhitespace(before) || Character.isSpaceChar(before) || "([{<=/-–—“".indexOf(before) >= 0;
    }

    /** As few as fill the length, all of one kind where that is possible. */
    private static String dashes(int hyphens) {
        int en = hyphens % 3 == 0 ? 0 : hyphens % 2 == 0 ? hyphens / 2 : hyphens % 3 == 2 ? 1 : 2;
        return "—".repeat((hyphens - 2 * en) / 3) + "–".repeat(en);
    }
}
