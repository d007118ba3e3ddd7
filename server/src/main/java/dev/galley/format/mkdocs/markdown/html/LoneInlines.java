package dev.galley.format.mkdocs.markdown.html;

import dev.galley.markdown.ast.HtmlElementContent;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.extension.HtmlElementNode;
import java.util.Set;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;

/**
 * Treats as MkDocs does the paragraphs that hold only a tag, an image, a script or a style sheet. Tags are within a
 * paragraph where they are indented, as in a tab or an admonition.
 */
public final class LoneInlines {
    private LoneInlines() {}

    public static void apply(Node document) {
        for (Node node : HtmlElementContent.of(document, Set.of("script", "style"))) {
            // A browser does not decode the entities that the renderer would write for quotation marks.
            if (node instanceof Text text) {
                HtmlInline code = new HtmlInline();
                code.setLiteral(text.getLiteral());
                code.setSourceSpans(text.getSourceSpans());
                text.insertBefore(code);
                text.unlink();
            }
        }
        for (Paragraph paragraph : Nodes.blocks(document, Paragraph.class)) {
            Node child = paragraph.getFirstChild();
            if (child == null || child.getNext() != null) {
                continue;
            }
            if (child instanceof HtmlInline tag && isBlockLevel(tag)) {
                // An indented tag starts no block of HTML, but needs no paragraph either.
                HtmlElementNode.insertBefore(paragraph, "").appendChild(tag);
                paragraph.unlink();
            } else if (child instanceof Image image && image.getTitle() != null) {
                // Galley would make a figure of an image that is alone, and show its title as a caption.
                paragraph.appendChild(new Text(""));
            }
        }
    }

    private static boolean isBlockLevel(HtmlInline tag) {
        HtmlMarkup markup = new HtmlMarkup.Finder(tag.getLiteral()).next(0);
        return markup != null && markup.isBlockLevel();
    }
}
