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

/** A mark that its author escaped. It stays apart from the text around it while the extensions rewrite the tree. */
public final class EscapedMark extends CustomNode {
    private final String mark;

    private EscapedMark(String mark) {
        this.mark = mark;
    }

    /** {@code marks} gives the mark for each way of escaping one. */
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

    /** Makes text of them all. */
    public static Node release(Node document) {
        for (EscapedMark escaped : Nodes.all(document, EscapedMark.class)) {
            escaped.insertBefore(new Text(escaped.mark));
            escaped.unlink();
        }
        return document;
    }
}
