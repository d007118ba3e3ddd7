package dev.galley.format.mkdocs.markdown.block;

import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.support.Plural;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableBody;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/** Reads a chunk that starts with a header and a row of dashes as a table. A bar within a code span parts no cells. */
public final class TableRule implements BlockRule {
    private static final Pattern DASHES = Pattern.compile("[|: -]++");

    /** An escaped backslash or bar, a run of backticks whose first may be escaped, or a bar. */
    private static final Pattern TOKEN = Pattern.compile("\\\\[\\\\|]|(\\\\)?(`++)|\\|");

    /** The most empty cells that fill up a short row, so that a table is never much larger than its text. */
    private static final int MAX_FILLERS = 64;

    @Override
    public boolean read(Node parent, Deque<List<Line>> chunks, ChunkParser parser) {
        List<Line> chunk = chunks.getFirst();
        if (chunk.size() < 2 || !DASHES.matcher(chunk.get(1).text()).matches()) {
            return false;
        }
        Line header = chunk.get(0);
        boolean bordered = hasBorder(header);
        List<String> columns = cells(chunk.get(1), bordered);
        if (columns.size() != cells(header, bordered).size()
                || (columns.size() == 1 && !chunk.stream().allMatch(TableRule::hasBorder))) {
            return false;
        }
        TableBlock table = header.place(new TableBlock());
        parent.appendChild(table);
        table.appendChild(header.place(new TableHead()));
        addRow(table.getLastChild(), header, cells(header, bordered), columns, parser);
        table.appendChild(header.place(new TableBody()));
        int end = 2;
        for (; end < chunk.size() && parser.stashedBlock(chunk.get(end)) == null; end++) {
            addRow(table.getLastChild(), chunk.get(end), cells(chunk.get(end), bordered), columns, parser);
        }
        chunks.addFirst(ChunkParser.from(chunks.removeFirst(), end));
        return true;
    }

    private static void addRow(Node part, Line line, List<String> texts, List<String> columns, ChunkParser parser) {
        TableRow row = line.place(new TableRow());
        part.appendChild(row);
        for (int i = 0; i < Math.min(columns.size(), texts.size() + MAX_FILLERS); i++) {
            TableCell cell = ChunkParser.withText(new TableCell(), line.withText(i < texts.size() ? texts.get(i) : ""));
            cell.setHeader(part instanceof TableHead);
            cell.setAlignment(alignment(columns.get(i)));
            row.appendChild(cell);
        }
        if (texts.stream().skip(columns.size()).anyMatch(text -> !text.isEmpty())) {
            parser.state()
                    .report(
                            line,
                            at -> at.note("the table's header has " + Plural.of(columns.size(), "cell")
                                            + ", so the rest of this row is left out")
                                    .withHint("add a column, or write \\| for a | inside a cell"));
        }
    }

    private static TableCell.@Nullable Alignment alignment(String dashes) {
        if (dashes.startsWith(":")) {
            return dashes.endsWith(":") ? TableCell.Alignment.CENTER : TableCell.Alignment.LEFT;
        }
        return dashes.endsWith(":") ? TableCell.Alignment.RIGHT : null;
    }

    private static boolean hasBorder(Line line) {
        String row = line.text().strip();
        return row.startsWith("|") || endsWithBar(row);
    }

    private static boolean endsWithBar(String row) {
        int backslashes = 0;
        while (row.startsWith("\\", row.length() - 2 - backslashes)) {
            backslashes++;
        }
        return row.endsWith("|") && backslashes % 2 == 0;
    }

    /** The stripped texts of a row. The bars at its ends are a border only in a table whose header has a border. */
    private static List<String> cells(Line line, boolean bordered) {
        String row = line.text().strip();
        row = bordered && row.startsWith("|") ? row.substring(1) : row;
        row = bordered && endsWithBar(row) ? row.substring(0, row.length() - 1) : row;
        List<MatchResult> tokens = TOKEN.matcher(row).results().toList();
        int[] ends = codeSpanEnds(tokens);
        List<String> cells = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < tokens.size(); i = ends[i] + 1) {
            if (tokens.get(i).group().equals("|")) {
                cells.add(row.substring(start, tokens.get(i).start()).strip());
                start = tokens.get(i).end();
            }
        }
        cells.add(row.substring(start).strip());
        return cells;
    }

    /** For each token, the index of the token that closes the code span which it opens, or else its own index. */
    private static int[] codeSpanEnds(List<MatchResult> tokens) {
        int[] ends = new int[tokens.size()];
        Map<Integer, Integer> nextRunByLength = new HashMap<>();
        for (int i = tokens.size() - 1; i >= 0; i--) {
            MatchResult token = tokens.get(i);
            ends[i] = i;
            if (token.group(2) != null) {
                int length = token.group(2).length();
                ends[i] = nextRunByLength.getOrDefault(token.group(1) == null ? length : length - 1, i);
                nextRunByLength.put(length, i);
            }
        }
        return ends;
    }
}
