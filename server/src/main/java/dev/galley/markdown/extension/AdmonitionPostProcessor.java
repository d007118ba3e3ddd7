package dev.galley.markdown.extension;

import dev.galley.markdown.ast.Nodes;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.parser.Parser.ParserExtension;

/**
 * Turns a quote that starts with a marker such as {@code [!NOTE]} into the container of that name.
 *
 * @param anyKind whether a marker may have any text, as with mdbook-alerts. A kind that Galley has no colour for
 *     becomes the title of a note.
 */
public record AdmonitionPostProcessor(boolean anyKind) implements ParserExtension {
    private static final Pattern MARKER = Pattern.compile("\\[!([^\\]]++)]");
    private static final Set<String> STANDARD_KINDS = Set.of("note", "tip", "important", "warning", "caution");
    private static final Set<String> OTHER_CALLOUTS = Set.of("info", "danger");

    @Override
    public void extend(Parser.Builder parser) {
        parser.postProcessor(document -> {
            Nodes.blocks(document, BlockQuote.class).forEach(this::convert);
            return document;
        });
    }

    private void convert(BlockQuote quote) {
        if (!(quote.getFirstChild() instanceof Paragraph first) || !(first.getFirstChild() instanceof Text text)) {
            return;
        }
        Matcher marker = MARKER.matcher(text.getLiteral().stripTrailing());
        Node lineEnd = text.getNext();
        if (!marker.matches()
                || !(lineEnd == null || lineEnd instanceof SoftLineBreak || lineEnd instanceof HardLineBreak)) {
            return;
        }
        String kind = marker.group(1).toLowerCase(Locale.ROOT);
        if (!anyKind && !STANDARD_KINDS.contains(kind)) {
            return;
        }
        if (lineEnd == null) {
            first.unlink();
        } else {
            text.unlink();
            lineEnd.unlink();
        }
        Container container = STANDARD_KINDS.contains(kind) || OTHER_CALLOUTS.contains(kind)
                ? new Container(kind, "", Map.of())
                : new Container("note", kind.substring(0, 1).toUpperCase(Locale.ROOT) + kind.substring(1), Map.of());
        container.replace(quote);
        Nodes.moveChildren(quote, container);
    }
}
