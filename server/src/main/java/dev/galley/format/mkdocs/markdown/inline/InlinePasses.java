package dev.galley.format.mkdocs.markdown.inline;

import dev.galley.format.mkdocs.markdown.tree.ParseState;
import dev.galley.format.mkdocs.markdown.tree.RawText;
import dev.galley.format.mkdocs.markdown.tree.Stash;
import dev.galley.markdown.ast.Nodes;
import java.util.List;
import java.util.regex.Matcher;
import org.commonmark.node.Node;
import org.commonmark.node.Text;

/** Replaces each {@link RawText} of a document with the nodes that the rules find in it. */
public record InlinePasses(ParseState state, List<InlineRule> rules) {
    public void parseAll(Node root) {
        Nodes.all(root, RawText.class).forEach(raw -> parse(raw, 0));
    }

    private void parse(RawText raw, int firstRule) {
        String text = raw.text();
        for (int rule = firstRule; rule < rules.size(); rule++) {
            StringBuilder rest = new StringBuilder();
            int at = 0;
            for (InlineRule.Match match; (match = rules.get(rule).find(text, at)) != null; at = match.end()) {
                for (RawText inner : Nodes.all(match.node(), RawText.class)) {
                    parse(inner, rule + 1);
                }
                rest.append(text, at, match.start()).append(state.stash().put(match.node()));
            }
            text = rest.append(text, at, text.length()).toString();
        }
        int at = 0;
        for (Matcher placeholder = Stash.PLACEHOLDER.matcher(text); placeholder.find(); at = placeholder.end()) {
            raw.insertBefore(new Text(text.substring(at, placeholder.start())));
            raw.insertBefore(state.stash().get(Integer.parseInt(placeholder.group(1))));
        }
        raw.insertBefore(new Text(text.substring(at)));
        raw.unlink();
    }
}
