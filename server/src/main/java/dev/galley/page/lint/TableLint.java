package dev.galley.page.lint;

import dev.galley.diagnostic.Problem;
import dev.galley.markdown.ast.InlineFormula;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.include.ExpandedMarkdown;
import dev.galley.support.Plural;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableBody;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;

/** Warns of the cells that a table's row has beyond those of its header, which the parser drops. */
public record TableLint(ExpandedMarkdown source, Consumer<Problem> problems) {
    private static final Pattern SEPARATOR = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern INVISIBLE = Pattern.compile("(?:[|\\s\\p{Z}]|<!--.*?-->)*+");

    public void check(Node document) {
        for (TableBlock table : Nodes.blocks(document, TableBlock.class)) {
            if (table.getLastChild() instanceof TableBody body) {
                for (Node row = body.getFirstChild(); row != null; row = row.getNext()) {
                    checkRow(row);
                }
            }
        }
    }

    /** The source of {@code row}, with spaces for the bars in its formulas. */
    private String withoutBarsOfFormulas(Node row) {
        StringBuilder line = new StringBuilder(SourceExcerpts.of(row, source));
        for (InlineFormula formula : line.isEmpty() ? List.<InlineFormula>of() : Nodes.all(row, InlineFormula.class)) {
            SourceSpan span = formula.getSourceSpans().get(0);
            int start = span.getInputIndex() - row.getSourceSpans().get(0).getInputIndex();
            for (int at = start; at < Math.min(line.length(), start + span.getLength()); at++) {
                line.setCharAt(at, line.charAt(at) == '|' ? ' ' : line.charAt(at));
            }
        }
        return line.toString();
    }

    /** The parser gives every row as many cells as the header has. */
    private void checkRow(Node row) {
        String line = withoutBarsOfFormulas(row).strip();
        Matcher separator = SEPARATOR.matcher(line).region(line.startsWith("|") ? 1 : 0, line.length());
        int columns = 0;
        for (Node cell = row.getFirstChild(); cell != null; cell = cell.getNext()) {
            if (!separator.find()) {
                return;
            }
            columns++;
        }
        String rest = columns == 0 ? "" : line.substring(separator.end());
        if (!INVISIBLE.matcher(rest).matches()) {
            problems.accept(source.lines()
                    .locate(row)
                    .warning("the table's header has " + Plural.of(columns, "cell")
                            + ", so the rest of this row is left out: " + SourceExcerpts.abbreviate(rest))
                    .withHint("add a column, or write \\| for a | inside a cell, even in code"));
        }
    }
}
