package dev.galley.markdown.ast;

import java.util.Set;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;

/** Text of a heading that remembers how it was typed, because smart punctuation turns its hyphens into dashes. */
public final class TypedText extends Text {
    private final String typed;

    private TypedText(Text original) {
        super(original.getLiteral());
        this.typed = original.getLiteral();
        setSourceSpans(original.getSourceSpans());
    }

    public String typed() {
        return typed;
    }

    /** A post-processor, which has to run before smart punctuation. */
    public static Node markHeadings(Node document) {
        for (Heading heading : Nodes.blocks(document, Heading.class)) {
            for (Text text : Nodes.all(heading, Text.class)) {
                if (text.getLiteral().contains("--")) {
                    text.insertBefore(new TypedText(text));
                    text.unlink();
                }
            }
        }
        return document;
    }

    public record Renderer(HtmlNodeRendererContext context) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(TypedText.class);
        }

        @Override
        public void render(Node node) {
            context.getWriter().text(((Text) node).getLiteral());
        }
    }
}
