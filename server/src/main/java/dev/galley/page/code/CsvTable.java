package dev.galley.page.code;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.run.ansi.AnsiText;
import dev.galley.run.model.CodeCell;
import dev.galley.support.Html;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The output of a block with {@code output=table}. The first row is the header, and every cell is plain text. */
final class CsvTable {
    private static final Pattern NUMBER = Pattern.compile(
            "[-+−]?\\p{Sc}?[-+−]?(?:[.,]?\\d[\\d,._]*+(?:[eE][-+]?\\d++)?|NaN|Infinity|inf|nan) ?[%\\p{Sc}]?");

    /** Short rows are filled with empty cells, as long as that makes the table at most this many times as large. */
    private static final int MAX_GROWTH = 20;

    /** What the block printed before the CSV, with any ANSI escapes. */
    private final String textBefore;

    private final List<List<String>> rows;
    private final int width;

    private CsvTable(String textBefore, List<List<String>> rows) {
        this.textBefore = textBefore;
        this.rows = rows;
        this.width = rows.stream().mapToInt(List::size).max().orElse(0);
    }

    /** Returns nothing, and warns at {@code block}, if the output is not CSV. */
    static Optional<CsvTable> parse(String output, Location block, Consumer<Problem> problems) {
        int separator = output.lastIndexOf(CodeCell.TABLE_SEPARATOR);
        String textBefore = output.substring(0, separator + 1);
        List<List<String>> rows = new ArrayList<>();
        try {
            readRows(AnsiText.plain(output.substring(separator + 1)), rows);
        } catch (IOException e) {
            problems.accept(notCsv(block, "row " + (rows.size() + 1) + " has a misplaced or unclosed quote")
                    .withHint("put the whole cell in quotes, and double each quote inside it"));
            return Optional.empty();
        }
        // In a single column, a blank line is an empty cell.
        if (rows.stream().anyMatch(row -> row.size() > 1)) {
            rows.removeIf(row -> row.size() == 1 && row.get(0).isBlank());
        }
        CsvTable table = new CsvTable(textBefore, rows);
        String hint = "print only CSV, with a header row first, and put a cell that has a comma in quotes";
        if ((long) table.width * rows.size()
                > MAX_GROWTH * rows.stream().mapToLong(List::size).sum()) {
            problems.accept(notCsv(block, "its rows differ widely in length").withHint(hint));
            return Optional.empty();
        }
        if (!rows.isEmpty() && rows.get(0).size() < table.width) {
            problems.accept(block.note("the output has a row with more cells than its header")
                    .withHint(hint));
        }
        return Optional.of(table);
    }

    private static void readRows(String text, List<List<String>> rows) throws IOException {
        try (JsonParser parser = new CsvFactory()
                .createParser(text.replaceFirst("^[\uFEFF\n]++", "").stripTrailing())) {
            List<String> row = new ArrayList<>();
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.END_ARRAY) {
                    rows.add(row);
                    row = new ArrayList<>();
                } else if (token.isScalarValue()) {
                    row.add(parser.getText());
                }
            }
        }
    }

    private static Problem notCsv(Location block, String reason) {
        return block.warning("the output is shown as text, because it is not CSV: " + reason);
    }

    String html() {
        StringBuilder html = new StringBuilder();
        if (!textBefore.isBlank()) {
            html.append("<pre class=\"csv-preamble\">\n")
                    .append(AnsiText.html(textBefore))
                    .append("</pre>\n");
        }
        if (rows.isEmpty()) {
            return html.toString();
        }
        List<List<String>> body = rows.subList(1, rows.size());
        BitSet numeric = numericColumns(body);
        html.append("<div class=\"table-wrapper csv-table\"><table>\n<thead>\n");
        appendRow(html, "th", rows.get(0), numeric);
        html.append("</thead>\n<tbody>\n");
        body.forEach(row -> appendRow(html, "td", row, numeric));
        return html.append("</tbody>\n</table></div>").toString();
    }

    /** The columns that have a number, and nothing else but empty cells. */
    private static BitSet numericColumns(List<List<String>> body) {
        BitSet numbers = new BitSet();
        BitSet words = new BitSet();
        for (List<String> row : body) {
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column).strip();
                if (!cell.isEmpty()) {
                    (NUMBER.matcher(cell).matches() ? numbers : words).set(column);
                }
            }
        }
        numbers.andNot(words);
        return numbers;
    }

    private void appendRow(StringBuilder html, String tag, List<String> row, BitSet numeric) {
        html.append("<tr>");
        for (int column = 0; column < width; column++) {
            html.append('<')
                    .append(tag)
                    .append(numeric.get(column) ? " align=\"right\">" : ">")
                    .append(column < row.size() ? Html.escape(row.get(column)) : "")
                    .append("</")
                    .append(tag)
                    .append('>');
        }
        html.append("</tr>\n");
    }
}
