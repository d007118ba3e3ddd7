package dev.galley.markdown.extension;

import org.commonmark.Extension;
import org.commonmark.node.Node;

/**
 * An extension that reads a page in place of commonmark-java's parser, for a format whose Markdown has another grammar.
 * The parser extensions and post-processors of CommonMark do not apply then, but each {@link DocumentRewriter} does.
 */
public interface DocumentParser extends Extension {
    /** Returns a document whose nodes have source spans, of which only the line counts. Any thread may call this. */
    Node parse(String text);
}
