package dev.galley.markdown.extension;

import org.commonmark.node.CustomBlock;

/** A formula that is a block, because its opening delimiter has a line to itself. */
public final class DisplayFormula extends CustomBlock {
    private final String tex;

    public DisplayFormula(String tex) {
        this.tex = tex;
    }

    public String tex() {
        return tex;
    }
}
