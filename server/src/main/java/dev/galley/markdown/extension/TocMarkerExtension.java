package dev.galley.markdown.extension;

import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.include.LineMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;

/**
 * Turns a line that is {@code {{#toc}}} or {@code <!-- toc -->}, with an optional depth, into the container
 * {@code toc}.
 *
 * @param customMarker a further line that has the same meaning, or empty
 */
public record TocMarkerExtension(String customMarker) implements Parser.ParserExtension, DocumentRewriter {
    private static final String DEPTH = "(?: ++(?:depth=)?(\\d))? *+";
    private static final Pattern MARKER = Pattern.compile("\\{\\{ *+#toc" + DEPTH + "}}|<!-- *+toc" + DEPTH + "-->");

    @Override
    public void extend(Parser.Builder parser) {
        parser.customBlockParserFactory((state, matched) -> tryStart(state));
    }

    private BlockStart tryStart(ParserState state) {
        CharSequence content = state.getLine().getContent();
        int start = state.getNextNonSpaceIndex();
        if (state.getIndent() >= 4
                || start >= content.length()
                || (customMarker.isEmpty() && "{<".indexOf(content.charAt(start)) < 0)) {
            return BlockStart.none();
        }
        String line = content.subSequence(start, content.length()).toString().stripTrailing();
        Matcher marker = MARKER.matcher(line);
        boolean standard = marker.matches();
        if (!standard && !line.equals(customMarker)) {
            return BlockStart.none();
        }
        String depth = !standard ? null : marker.group(1) != null ? marker.group(1) : marker.group(2);
        return BlockStart.of(new BlockParser(new Marker(line, depth == null ? Map.of() : Map.of("depth", depth))))
                .atIndex(content.length());
    }

    /** A marker that the author escaped has lost its backslash during expansion, and becomes a paragraph instead. */
    @Override
    public void rewrite(Node document, LineMap lines) {
        for (Marker marker : Nodes.blocks(document, Marker.class)) {
            if (lines.hadEscape(marker)) {
                Paragraph text = new Paragraph();
                text.appendChild(new Text(marker.line));
                marker.insertBefore(text);
                marker.unlink();
            } else {
                new Container("toc", "", marker.options).replace(marker);
            }
        }
    }

    private static final class Marker extends CustomBlock {
        private final String line;
        private final Map<String, String> options;

        Marker(String line, Map<String, String> options) {
            this.line = line;
            this.options = options;
        }
    }

    private static final class BlockParser extends AbstractBlockParser {
        private final Marker marker;

        BlockParser(Marker marker) {
            this.marker = marker;
        }

        @Override
        public Marker getBlock() {
            return marker;
        }

        @Override
        public BlockContinue tryContinue(ParserState state) {
            return BlockContinue.none();
        }
    }
}
