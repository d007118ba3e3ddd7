package dev.galley.markdown.ast;

import dev.galley.support.Html;
import org.commonmark.node.Code;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Node;
import org.commonmark.node.Text;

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

    /** The {@link Nodes#text text} of {@code parent} as HTML whose only elements are formulas. */
    public static String textWithFormulas(Node parent) {
        return Nodes.text(parent, node -> {
            if (node instanceof Text text) {
                return Html.escape(text.getLiteral());
            } else if (node instanceof Code code) {
                return Html.escape(code.getLiteral());
            }
            return node instanceof InlineFormula formula ? formula.html() : null;
        });
    }

    /** The element that the browser typesets. */
    public String html() {
        return "<span class=\"math math-" + (display ? "display" : "inline") + "\">" + Html.escape(tex) + "</span>";
    }
}
