package dev.galley.markdown.ast;

import org.commonmark.node.Code;
import org.commonmark.node.CustomNode;

/** Code within a line of text that names its language. Its only child is the code. */
public final class HighlightedCode extends CustomNode {
    private final String language;

    public HighlightedCode(String language, String code) {
        this.language = language;
        appendChild(new Code(code));
    }

    public String language() {
        return language;
    }
}
