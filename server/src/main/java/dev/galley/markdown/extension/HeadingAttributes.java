package dev.galley.markdown.extension;

import dev.galley.markdown.ast.EscapedMark;
import dev.galley.markdown.ast.HtmlAttributes;
import dev.galley.markdown.ast.Nodes;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.commonmark.node.Delimited;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser.ParserExtension;

/** The {@code {#id .class key=value}} at the end of a heading. Braces that hold anything else are text. */
public final class HeadingAttributes {
    private static final Pattern ATTRIBUTE = Pattern.compile("[#.]\\S+|[A-Za-z][\\w-]*=\\S*");

    private HeadingAttributes() {}

    public static ParserExtension extension() {
        return parser -> {
            parser.customInlineContentParserFactory(EscapedMark.parser(Map.of("\\{", "{", "\\}", "}")));
            parser.postProcessor(document -> {
                Nodes.blocks(document, Heading.class).forEach(HeadingAttributes::parse);
                return document;
            });
        };
    }

    /** Removes the attributes from the heading, and returns them by their HTML names. */
    public static Map<String, String> takeFrom(Node heading) {
        Map<String, String> attributes = new LinkedHashMap<>(HtmlAttributes.of(heading));
        if (heading.getLastChild() instanceof HtmlAttributes node) {
            node.unlink();
        }
        return attributes;
    }

    private static void parse(Heading heading) {
        if (!(heading.getLastChild() instanceof Text last) || !last.getLiteral().endsWith("}")) {
            return;
        }
        // The underscores of {#__init__} have been parsed as emphasis, so the braces may span several nodes.
        Node first = last;
        Deque<String> pieces = new ArrayDeque<>(List.of(last.getLiteral()));
        while (!(first instanceof Text && pieces.getFirst().contains("{"))) {
            first = first.getPrevious();
            if (!(first instanceof Text || first instanceof Delimited)) {
                return;
            }
            pieces.addFirst(sourceText(first));
        }
        String text = String.join("", pieces);
        int open = text.lastIndexOf('{');
        List<String> words =
                List.of(text.substring(open + 1, text.length() - 1).strip().split("\\s+", -1));
        if (open >= pieces.getFirst().length() || !words.stream().allMatch(ATTRIBUTE.asMatchPredicate())) {
            return;
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        StringJoiner classes = new StringJoiner(" ");
        for (String word : words) {
            if (word.startsWith("#")) {
                attributes.put("id", Normalizer.normalize(word.substring(1), Normalizer.Form.NFC));
            } else if (word.startsWith(".")) {
                classes.add(word.substring(1));
            } else {
                int equals = word.indexOf('=');
                attributes.put(word.substring(0, equals), word.substring(equals + 1));
            }
        }
        if (classes.length() > 0) {
            attributes.put("class", classes.toString());
        }
        ((Text) first).setLiteral(text.substring(0, open).stripTrailing());
        while (first.getNext() != null) {
            first.getNext().unlink();
        }
        attributes.forEach((name, value) -> HtmlAttributes.put(heading, name, value));
    }

    private static String sourceText(Node node) {
        StringBuilder text = new StringBuilder(node instanceof Text words ? words.getLiteral() : "");
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            text.append(sourceText(child));
        }
        return node instanceof Delimited marks
                ? marks.getOpeningDelimiter() + text + marks.getClosingDelimiter()
                : text.toString();
    }
}
