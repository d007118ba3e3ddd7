package dev.galley.markdown.extension;

import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.ast.Title;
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

/** A line that is {@code {{#toc}}} or {@code <!-- toc -->}, with an optional depth. It becomes the container {@code toc}. */
public final class TocMarker extends CustomBlock {
    private static final String DEPTH = "(?: ++(?:depth=)?(\\d))? *+";
    private static final Pattern MARKER = Pattern.compile("\\{\\{ *+#toc" + DEPTH + "}}|<!-- *+toc" + DEPTH + "-->");

    private final String line;
    private final Map<String, String> values;

    private TocMarker(String line, Map<String, String> values) {
        this.line = line;
        this.values = values;
    }

    public static void extend(Parser.Builder parser, String ownMarker) {
        parser.customBlockParserFactory((state, matched) -> {
            CharSequence content = state.getLine().getContent();
            int start = state.getNextNonSpaceIndex();
            if (state.getIndent() >= 4
                    || start >= content.length()
                    || (ownMarker.isEmpty() && "{<".indexOf(content.charAt(start)) < 0)) {
                return BlockStart.none();
            }
            String line =
                    content.subSequence(start, content.length()).toString().stripTrailing();
            Matcher marker = MARKER.matcher(line);
            boolean usual = marker.matches();
            if (!usual && !line.equals(ownMarker)) {
                return BlockStart.none();
            }
            String depth = !usual ? null : marker.group(1) != null ? marker.group(1) : marker.group(2);
            return BlockStart.of(
                            new BlockParser(new TocMarker(line, depth == null ? Map.of() : Map.of("depth", depth))))
                    .atIndex(content.length());
        });
    }

    /** A directive whose backslash was taken away during expansion is text. */
    public static void resolve(Node document, LineMap lines) {
        for (TocMarker marker : Nodes.blocks(document, TocMarker.class)) {
            if (lines.hadEscape(marker)) {
                Paragraph text = new Paragraph();
                text.appendChild(new Text(marker.line));
                marker.insertBefore(text);
                marker.unlink();
            } else {
                new Container("toc", Title.plain(""), marker.values).replace(marker);
            }
        }
    }

    private static final class BlockParser extends AbstractBlockParser {
        private final TocMarker marker;

        BlockParser(TocMarker marker) {
            this.marker = marker;
        }

        @Override
        public TocMarker getBlock() {
            return marker;
        }

        @Override
        public BlockContinue tryContinue(ParserState state) {
            return BlockContinue.none();
        }
    }
}
