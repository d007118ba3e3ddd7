package dev.galley.markdown;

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
final class Escaped extends CustomNode {
    private final String mark;

    private Escaped(String mark) {
        this.mark = mark;
    }

    /** {@code marks} gives the mark for each way of escaping one. */
    static InlineContentParserFactory parser(Map<String, String> marks) {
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
                return ParsedInline.of(new Escaped(escape.getValue()), scanner.position());
            }
        }
        return ParsedInline.none();
    }

    /** Makes text of them all. */
    static Node release(Node document) {
        for (Escaped escaped : Trees.all(document, Escaped.class)) {
            escaped.insertBefore(new Text(escaped.mark));
            escaped.unlink();
        }
        return document;
    }
}
