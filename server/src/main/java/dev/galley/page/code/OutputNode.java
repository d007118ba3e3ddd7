package dev.galley.page.code;

import dev.galley.run.model.CellOutput;
import org.commonmark.node.CustomBlock;
import org.jspecify.annotations.Nullable;

/**
 * The output of a run block, which follows that block in the tree or replaces its {@code expect} fence. Markdown output
 * is parsed into its children.
 */
public final class OutputNode extends CustomBlock {
    private final CellOutput output;
    private final String format;
    private final @Nullable CsvTable table;

    public OutputNode(CellOutput output, String format) {
        this.output = output;
        this.format = format;
        this.table = null;
    }

    OutputNode(CellOutput output, CsvTable table) {
        this.output = output;
        this.format = "table";
        this.table = table;
    }

    public CellOutput output() {
        return output;
    }

    /** How the printed text is shown: {@code text}, {@code markdown}, {@code html} or {@code table}. */
    public String format() {
        return format;
    }

    /** The output as an HTML table, or empty if it has another format. */
    public String tableHtml() {
        return table == null ? "" : table.html();
    }
}
