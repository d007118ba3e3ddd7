package dev.galley.markdown.plugin;

import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.ast.ProblemNode;
import dev.galley.markdown.extension.DocumentRewriter;
import dev.galley.markdown.include.LineMap;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;

/**
 * Warns of a blank line in a Mermaid diagram that is written as a {@code <div>}. The blank line ends the HTML block, so
 * the rest of the diagram is parsed as Markdown and cannot be drawn.
 */
public record SplitDiagramCheck() implements DocumentRewriter {
    private static final Pattern OPENING =
            Pattern.compile("\\s*+<div\\s[^<>]{0,200}?class\\s*+=\\s*+[\"']?(?:[\\w -]{0,100} )?mermaid[\"'\\s>]");

    @Override
    public void rewrite(Node document, LineMap lines) {
        for (HtmlBlock html : Nodes.blocks(document, HtmlBlock.class)) {
            if (OPENING.matcher(html.getLiteral()).lookingAt()
                    && !html.getLiteral().contains("</div")
                    && (html.getNext() instanceof IndentedCodeBlock
                            || (html.getNext() instanceof Paragraph rest
                                    && !Nodes.text(rest).isEmpty()))) {
                ProblemNode.add(
                        document,
                        html,
                        at -> at.warning("a blank line ends this diagram, and the rest of it is read as Markdown")
                                .withHint("put the diagram in a code fence marked mermaid"));
            }
        }
    }
}
