package dev.galley.page.code;

import dev.galley.run.model.CellOutput;
import org.commonmark.node.CustomBlock;

/** The output of a run block, which follows that block in the tree. Markdown output is parsed into its children. */
public final class OutputNode extends CustomBlock {
    private final CellOutput output;
    private final String format;

    public OutputNode(CellOutput output, String format) {
        this.output = output;
        this.format = format;
    }

    public CellOutput output() {
        return output;
    }

    /** How the printed text is shown: {@code text}, {@code markdown} or {@code html}. */
    public String format() {
        return format;
    }
}
