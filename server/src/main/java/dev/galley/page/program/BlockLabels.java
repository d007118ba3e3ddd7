package dev.galley.page.program;

import dev.galley.markdown.ast.Nodes;
import java.util.List;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.node.DefinitionMap;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;

/**
 * Keeps apart the labels of links and footnotes in the blocks of one page. A label holds only within its block, so two
 * blocks may use the same one, as the blocks of a loop do.
 */
final class BlockLabels {
    private final DefinitionMap<Node> links = new DefinitionMap<>(Node.class);
    private final DefinitionMap<Node> footnotes = new DefinitionMap<>(Node.class);
    private int renamedCount;

    /** Changes the tree of one block, so that it defines no label that an earlier block has defined. */
    void makeUnique(Node block) {
        List<LinkReferenceDefinition> definitions = Nodes.blocks(block, LinkReferenceDefinition.class);
        // The parser has already given each link its destination.
        definitions.stream().filter(link -> links.get(link.getLabel()) != null).forEach(Node::unlink);
        definitions.forEach(link -> links.putIfAbsent(link.getLabel(), link));

        DefinitionMap<String> renamed = new DefinitionMap<>(String.class);
        List<FootnoteDefinition> own = Nodes.blocks(block, FootnoteDefinition.class);
        for (FootnoteDefinition footnote : own) {
            if (footnotes.get(footnote.getLabel()) != null) {
                renamed.putIfAbsent(footnote.getLabel(), footnote.getLabel() + "~" + ++renamedCount);
                replace(footnote, new FootnoteDefinition(renamed.get(footnote.getLabel())));
            }
        }
        own.forEach(footnote -> footnotes.putIfAbsent(footnote.getLabel(), footnote));
        for (FootnoteReference reference : Nodes.all(block, FootnoteReference.class)) {
            String label = renamed.get(reference.getLabel());
            if (label != null) {
                replace(reference, new FootnoteReference(label));
            }
        }
    }

    private static void replace(Node node, Node replacement) {
        replacement.setSourceSpans(node.getSourceSpans());
        Nodes.moveChildren(node, replacement);
        node.insertBefore(replacement);
        node.unlink();
    }
}
