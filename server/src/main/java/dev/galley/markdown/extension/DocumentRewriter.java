package dev.galley.markdown.extension;

import dev.galley.markdown.include.LineMap;
import org.commonmark.Extension;
import org.commonmark.node.Node;

/**
 * An extension that rewrites the finished syntax tree. Rewriters run after all of commonmark-java's post-processors,
 * so they see text with its escapes resolved and its punctuation replaced.
 */
public interface DocumentRewriter extends Extension {
    /** Changes {@code document} in place. {@code lines} leads from its nodes back to their source. */
    void rewrite(Node document, LineMap lines);
}
