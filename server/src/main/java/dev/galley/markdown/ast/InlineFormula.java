package dev.galley.markdown.ast;

import dev.galley.support.Html;
import org.commonmark.node.CustomNode;

/** TeX within a line of text. */
public final class InlineFormula extends CustomNode {
    private final String tex;
    private final boolean display;

    public InlineFormula(String tex, boolean display) {
        this.tex = tex;
        this.display = display;
    }

    public String tex() {
        return tex;
    }

    /** Whether the formula is typeset on a line of its own. */
    public boolean isDisplay() {
        return display;
    }

    /** The element that the browser typesets. */
    public String html() {
        return "<span class=\"math math-" + (display ? "display" : "inline") + "\">" + Html.escape(tex) + "</span>";
    }
}
