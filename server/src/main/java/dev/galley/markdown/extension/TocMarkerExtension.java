package dev.galley.markdown.extension;

import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.include.LineMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Block;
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
 * @param customMarker a further line or block that has the same meaning, or empty
 * @param byLevel whether a marker without a depth becomes a {@link LevelToc}
 */
public record TocMarkerExtension(String customMarker, boolean byLevel)
        implements Parser.ParserExtension, DocumentRewriter {
    private static final String DEPTH = "(?: ++(?:depth=)?(\\d))? *+";
    private static final Pattern MARKER = Pattern.compile("\\{\\{ *+#toc" + DEPTH + "}}|<!-- *+toc" + DEPTH + "-->");

    /** The table of contents of mdbook-toc, which chooses headings by their level and not by how deep they are nested. */
    public static final class LevelToc extends Container {
        private LevelToc() {
            super("toc", "", Map.of());
        }
    }

    public TocMarkerExtension(String customMarker) {
        this(customMarker, false);
    }

    @Override
    public void extend(Parser.Builder parser) {
        parser.customBlockParserFactory((state, matched) -> tryStart(state));
        if (customMarker.contains("\n")) {
            Node expected = Parser.builder().build().parse(customMarker).getFirstChild();
            parser.postProcessor(document -> replaceBlocksLike(expected, document));
        }
    }

    /** A marker of several lines, such as Kramdown's, is recognised after parsing by its type of block and its text. */
    private Node replaceBlocksLike(Node expected, Node document) {
        String text = Nodes.text(expected);
        for (Block block : Nodes.blocks(document, Block.class)) {
            if (document.equals(block.getParent())
                    && expected.getClass().isInstance(block)
                    && !text.isEmpty()
                    && Nodes.text(block).equals(text)) {
                block.insertBefore(new Marker(customMarker, Map.of()));
                block.unlink();
            }
        }
        return document;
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
            } else if (byLevel && marker.options.isEmpty()) {
                new LevelToc().replace(marker);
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
