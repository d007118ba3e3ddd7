package dev.galley.page.model;

import dev.galley.diagnostic.Location;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.ast.UntestedMark;
import dev.galley.markdown.include.LineMap;
import java.util.List;
import java.util.Set;
import org.commonmark.node.Block;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;

/**
 * A fenced or indented code block as it is written. It holds no node, so a rendered page can keep its code blocks
 * without keeping its syntax tree.
 *
 * @param info the text after the opening fence
 * @param tested false if a plugin hides the block from {@code mdbook test}
 * @param startLine the zero-based line of the expanded Markdown on which the block starts
 */
public record CodeBlockSource(
        String info, String text, boolean fenced, boolean tested, LineMap lineMap, int startLine) {
    /** Reads a {@link FencedCodeBlock} or an {@link IndentedCodeBlock}. */
    public static CodeBlockSource of(Node node, LineMap lineMap) {
        Node positioned = node;
        while (positioned.getSourceSpans().isEmpty() && positioned.getParent() != null) {
            positioned = positioned.getParent();
        }
        int startLine = positioned.getSourceSpans().isEmpty()
                ? 0
                : positioned.getSourceSpans().get(0).getLineIndex();
        boolean tested = !UntestedMark.isMarked(node);
        return node instanceof FencedCodeBlock fence
                ? new CodeBlockSource(fence.getInfo(), fence.getLiteral(), true, tested, lineMap, startLine)
                : new CodeBlockSource("", ((IndentedCodeBlock) node).getLiteral(), false, tested, lineMap, startLine);
    }

    /** The code blocks of {@code document} in order, apart from the {@code excluded} ones. */
    public static List<CodeBlockSource> allIn(Node document, Set<? extends Node> excluded, LineMap lineMap) {
        return Nodes.blocks(document, Block.class).stream()
                .filter(block -> block instanceof FencedCodeBlock || block instanceof IndentedCodeBlock)
                .filter(block -> !excluded.contains(block))
                .map(block -> of(block, lineMap))
                .toList();
    }

    public Location location() {
        return lineMap.locate(startLine);
    }

    /** Where the zero-based {@code line} of the block's text was written. */
    public Location locate(int line) {
        return lineMap.locate(startLine + line + (fenced ? 1 : 0));
    }
}
