package dev.galley.markdown.extension;

import dev.galley.markdown.ast.Nodes;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser.ParserExtension;

/** Turns a quote that starts with a marker such as {@code [!NOTE]} into the container of that name. */
public final class AdmonitionPostProcessor {
    private static final Pattern MARKER =
            Pattern.compile("\\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)]", Pattern.CASE_INSENSITIVE);

    private AdmonitionPostProcessor() {}

    public static ParserExtension extension() {
        return parser -> parser.postProcessor(document -> {
            Nodes.blocks(document, BlockQuote.class).forEach(AdmonitionPostProcessor::convert);
            return document;
        });
    }

    private static void convert(BlockQuote quote) {
        if (!(quote.getFirstChild() instanceof Paragraph first) || !(first.getFirstChild() instanceof Text text)) {
            return;
        }
        Matcher marker = MARKER.matcher(text.getLiteral().stripTrailing());
        Node lineEnd = text.getNext();
        if (!marker.matches()
                || !(lineEnd == null || lineEnd instanceof SoftLineBreak || lineEnd instanceof HardLineBreak)) {
            return;
        }
        if (lineEnd == null) {
            first.unlink();
        } else {
            text.unlink();
            lineEnd.unlink();
        }
        Container container = new Container(marker.group(1).toLowerCase(Locale.ROOT), "", Map.of());
        container.replace(quote);
        Nodes.moveChildren(quote, container);
    }
}
