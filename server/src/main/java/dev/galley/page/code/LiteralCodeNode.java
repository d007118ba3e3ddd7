package dev.galley.page.code;

import org.commonmark.node.CustomBlock;

/**
 * A code block that a program has emitted, or the expected text of a block that has no output yet. It has no attributes
 * and no hidden lines.
 */
public final class LiteralCodeNode extends CustomBlock {
    private final String language;
    private final String title;
    private final String code;

    public LiteralCodeNode(String language, String title, String code) {
        this.language = language;
        this.title = title;
        this.code = code.isEmpty() || code.endsWith("\n") ? code : code + "\n";
    }

    String language() {
        return language;
    }

    String title() {
        return title;
    }

    String code() {
        return code;
    }
}
