package dev.galley.markdown.math;

import dev.galley.markdown.ast.Nodes;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;

/**
 * Decides whether two delimiters belong together. A formula may run over blank lines, and over lines that look like
 * Markdown. A delimiter that the author never closed must not take the opener of a later formula, however, because prose
 * and formulas would then change places.
 */
final class FormulaBounds {
    private static final Pattern END_TAG = Pattern.compile("</[A-Za-z][A-Za-z0-9-]*+>");

    /** Code, a container's fence, or a heading or sentence after a blank line. */
    private static final Pattern PROSE = Pattern.compile("(?m)`|^[ \\t>]*+:::|\\n[ \\t>]*+\\n[ \\t>]*+(?:#{1,6} "
            + "|(?:\\p{Lu}\\p{Ll}*+ \\p{L}{2}|\\p{Lu}\\p{Ll}{2}|\\p{IsHan})[^\\\\{}=^_\\n]*+(?<=[.:!?。：])$)");

    private static final Pattern CELL_SEPARATOR = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern TEX_MARK = Pattern.compile("[\\\\{^]|\\w\\([^|(]*+\\|[^|)]*+\\)");

    private final String text;
    private final BlockLayout layout;
    private final boolean expectsUnclosed;
    private final Map<String, int[]> delimiterPositions = new HashMap<>();
    private final Map<Node, Boolean> rowsThatFit = new HashMap<>();

    /**
     * @param expectsUnclosed whether the text is known to have an unclosed delimiter. A formula may then leave its block
     *     only if that leaves no odd delimiter where the formula ends.
     */
    FormulaBounds(String text, BlockLayout layout, boolean expectsUnclosed) {
        this.text = text;
        this.layout = layout;
        this.expectsUnclosed = expectsUnclosed;
    }

    boolean belongTogether(Opener opener, Opener.Closer closer) {
        String tex = text.substring(opener.end(), closer.start());
        boolean singleDollar = opener.rule() == Opener.Rule.DOLLARS && !opener.display();
        if ((tex.isBlank() && opener.rule() != Opener.Rule.KATEX_PLUGIN && !opener.isTex())
                || (singleDollar && isCurrency(tex, closer))
                || END_TAG.matcher(tex).find()) {
            return false;
        }
        Node block = layout.block(opener.start());
        int blockEnd = layout.blockEnd(opener.start());
        if (block instanceof IndentedCodeBlock) {
            return closer.start() < (opener.display() ? blockEnd : layout.lineEnd(opener.start()));
        } else if (closer.start() < blockEnd) {
            return !(block instanceof TableRow row && spansCells(tex, row, opener));
        }
        return !singleDollar
                && !(block instanceof TableRow && text.charAt(blockEnd - 1) == '|')
                && !PROSE.matcher(text)
                        .region(Math.max(blockEnd, opener.end()), closer.start())
                        .find()
                && !(opener.isSymmetric() && opensAnother(opener, closer));
    }

    /**
     * Whether two dollar signs are currency, as in "$5 and $10". They are if a digit follows the second sign, if a
     * code span starts between them, or if the text between them has a space at only one end.
     */
    private boolean isCurrency(String tex, Opener.Closer closer) {
        return Character.isDigit(charAt(closer.end()))
                || tex.indexOf('`') >= 0
                || Character.isWhitespace(tex.charAt(0)) != Character.isWhitespace(tex.charAt(tex.length() - 1));
    }

    /** A bar between two delimiters separates cells if the row has room for them, and nothing else looks like TeX. */
    private boolean spansCells(String tex, TableRow row, Opener opener) {
        return CELL_SEPARATOR.matcher(tex).find()
                && rowsThatFit.computeIfAbsent(row, unused -> fitsHeader(row, opener.start()))
                && !TEX_MARK.matcher(tex).find();
    }

    /** The parser gives every row as many cells as the header has. */
    private boolean fitsHeader(TableRow row, int position) {
        String line = text.substring(layout.contentStart(position), layout.lineEnd(position))
                .strip();
        long separators = CELL_SEPARATOR
                .matcher(line)
                .results()
                .filter(bar -> bar.start() > 0 && bar.end() < line.length())
                .count();
        return separators < Nodes.all(row, TableCell.class).size();
    }

    private boolean opensAnother(Opener opener, Opener.Closer closer) {
        char after = charAt(closer.end());
        if (!opener.display()
                && Character.isWhitespace(charAt(closer.start() - 1))
                && (Character.isLetterOrDigit(after) || after == '\\')) {
            return true;
        }
        if (!expectsUnclosed) {
            return false;
        }
        int[] positions = delimiterPositions.computeIfAbsent(opener.right(), this::positionsOf);
        int following = LineStarts.floor(positions, layout.passageEnd(closer.start()))
                - LineStarts.floor(positions, closer.start());
        return following % 2 == 1;
    }

    private int[] positionsOf(String delimiter) {
        IntStream.Builder positions = IntStream.builder();
        for (int at = 0; at < text.length(); ) {
            if (text.startsWith(delimiter, at)) {
                positions.add(at);
                at += delimiter.length();
            } else {
                at += text.charAt(at) == '\\' ? 2 : 1;
            }
        }
        return positions.build().toArray();
    }

    private char charAt(int position) {
        return position < text.length() ? text.charAt(position) : '\n';
    }
}
