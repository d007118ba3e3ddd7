package dev.galley.format.mkdocs.markdown.inline;

import dev.galley.format.mkdocs.markdown.tree.ParseState;
import dev.galley.markdown.ast.Nodes;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.Text;

/**
 * Applies {@code pymdownx.smartsymbols} and {@code smarty} to a document. This step follows the attribute lists, whose
 * quotes must stay straight, and precedes the heading ids, which are made from the converted text.
 */
public final class Typography {
    private Typography() {}

    public static void apply(ParseState state) {
        List<InlineRule> rules = new ArrayList<>();
        if (state.extensions().has(SymbolRules.NAME)) {
            rules.addAll(SymbolRules.of(state.extensions()));
        }
        if (state.extensions().has(SmartyRules.NAME)) {
            rules.addAll(SmartyRules.of(state.extensions()));
        }
        if (rules.isEmpty()) {
            return;
        }
        InlinePasses passes = new InlinePasses(state, rules);
        for (Text text : Nodes.all(state.document(), Text.class)) {
            if (!state.verbatim().contains(text)) {
                passes.parseAgain(text);
            }
        }
    }
}
