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

    private static final Pattern CELL_SEPARATOR = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern TEX_MARK = Pattern.compile("[\\\\{^]|\\w\\([^|(]*+\\|[^|)]*+\\)");

    private final String text;
    private final BlockLayout layout;
    private final boolean expectsUnclosed;
    private final Map<String, int[]> delimiterPositions = new HashMap<>();
    private final Map<Node, Boolean> rowsThatFit = new HashMap<>();

    /** @param expectsUnclosed whether the text is known to have an unclosed delimiter, so that weaker signs count */
    FormulaBounds(String text, BlockLayout layout, boolean expectsUnclosed) {
        this.text = text;
        this.layout = layout;
        this.expectsUnclosed = expectsUnclosed;
    }

    boolean belongTogether(Opener opener, Opener.Closer closer) {
        String tex = text.substring(opener.end(), closer.start());
        boolean singleDollar = opener.left().equals("$") && opener.rule() != Opener.Rule.KATEX_PLUGIN;
        boolean isRowOfDollars = opener.left().startsWith("$") && tex.isBlank() && tex.indexOf('\n') < 0;
        if ((isRowOfDollars && opener.rule() != Opener.Rule.KATEX_PLUGIN)
                || (singleDollar && isCurrency(tex, closer))
                || END_TAG.matcher(tex).find()) {
            return false;
        }
        Node block = layout.block(opener.start());
        int blockEnd = layout.blockEnd(opener.start());
        if (block instanceof IndentedCodeBlock) {
            return closer.start() < (opener.display() ? blockEnd : layout.lineEnd(opener.start()));
        } else if (closer.start() < blockEnd) {
            return !(block instanceof TableRow row && spansCells(tex, row, opener))
                    && (singleDollar || !shiftsPairs(opener, closer, tex, blockEnd));
        }
        return !singleDollar
                && !(block instanceof TableRow && text.charAt(blockEnd - 1) == '|')
                && mayLeaveBlock(opener, closer, Math.max(blockEnd, opener.end()));
    }

    /** Whether the pair leaves a delimiter of its block over, and looks like the reason for that. */
    private boolean shiftsPairs(Opener opener, Opener.Closer closer, String tex, int blockEnd) {
        return leavesOddDelimiter(opener, closer, blockEnd)
                && (looksLikeOpener(closer) || new ProseDetector(tex, 0).findsPhrase());
    }

    private boolean mayLeaveBlock(Opener opener, Opener.Closer closer, int blockEnd) {
        ProseDetector prose = new ProseDetector(text.substring(opener.end(), closer.start()), blockEnd - opener.end());
        boolean isSuspect = expectsUnclosed || !opener.display();
        return !prose.findsOtherBlock()
                && !(isSuspect && prose.findsWordAfterBlankLine())
                && !(opener.isSymmetric() && !opener.display() && looksLikeOpener(closer))
                && !leavesOddDelimiter(opener, closer, layout.passageEnd(closer.start()));
    }

    /**
     * Whether two dollar signs are currency, as in "$5 and $10". They are if a digit follows the second sign, if a
     * code span starts between them, or if the text between them has a space at only one end.
     */
    private boolean isCurrency(String tex, Opener.Closer closer) {
        return tex.isBlank()
                || Character.isDigit(charAt(closer.end()))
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

    private boolean looksLikeOpener(Opener.Closer closer) {
        char after = charAt(closer.end());
        return Character.isWhitespace(charAt(closer.start() - 1))
                && (Character.isLetterOrDigit(after) || after == '\\');
    }

    /** Whether the delimiters between {@code closer} and {@code end} would be one short of forming pairs. */
    private boolean leavesOddDelimiter(Opener opener, Opener.Closer closer, int end) {
        if (!expectsUnclosed || !opener.isSymmetric()) {
            return false;
        }
        int[] positions = delimiterPositions.computeIfAbsent(opener.right(), this::positionsOf);
        return (LineStarts.floor(positions, end) - LineStarts.floor(positions, closer.start())) % 2 == 1;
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
