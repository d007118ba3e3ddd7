package dev.galley.markdown.ast;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Scanner;

/**
 * A punctuation mark that the author escaped. It is a node of its own while the post-processors run, so that they do
 * not take the mark for syntax.
 */
public final class EscapedMark extends CustomNode {
    private final String mark;

    private EscapedMark(String mark) {
        this.mark = mark;
    }

    /** An inline parser for the escapes that are the keys of {@code marks}. Each value is the mark that is meant. */
    public static InlineContentParserFactory parser(Map<String, String> marks) {
        Set<Character> triggers =
                marks.keySet().stream().map(written -> written.charAt(0)).collect(Collectors.toSet());
        return new InlineContentParserFactory() {
            @Override
            public Set<Character> getTriggerCharacters() {
                return triggers;
            }

            @Override
            public InlineContentParser create() {
                return state -> read(marks, state.scanner());
            }
        };
    }

    private static ParsedInline read(Map<String, String> marks, Scanner scanner) {
        for (Map.Entry<String, String> escape : marks.entrySet()) {
            if (scanner.next(escape.getKey())) {
                return ParsedInline.of(new EscapedMark(escape.getValue()), scanner.position());
            }
        }
        return ParsedInline.none();
    }

    /** Replaces every escaped mark in the document with ordinary text. */
    public static Node replaceWithText(Node document) {
        for (EscapedMark escaped : Nodes.all(document, EscapedMark.class)) {
            escaped.insertBefore(new Text(escaped.mark));
            escaped.unlink();
        }
        return document;
    }
}
