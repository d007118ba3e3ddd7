package dev.galley.format.mdbook;

import dev.galley.markdown.ast.ContainerBlockParser;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.node.DefinitionMap;
import org.commonmark.parser.Parser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;

/** Reads a footnote such as {@code [^my note]: Text}. mdBook allows spaces in a label, and commonmark-java does not. */
record SpacedFootnoteLabels() implements Parser.ParserExtension {
    private static final Pattern START = Pattern.compile("\\[\\^([^\\[\\]\\s]++\\s[^\\[\\]]*+)]:\\s*+");
    private static final int CONTENT_INDENT = 4;

    @Override
    public void extend(Parser.Builder parser) {
        parser.customBlockParserFactory((state, matched) -> tryStart(state));
    }

    private static BlockStart tryStart(ParserState state) {
        CharSequence line = state.getLine().getContent();
        int start = state.getNextNonSpaceIndex();
        if (state.getIndent() >= CONTENT_INDENT || start >= line.length() || line.charAt(start) != '[') {
            return BlockStart.none();
        }
        Matcher label = START.matcher(line).region(start, line.length());
        return label.lookingAt()
                ? BlockStart.of(new BlockParser(
                                new FootnoteDefinition(label.group(1).strip())))
                        .atIndex(label.end())
                : BlockStart.none();
    }

    private static final class BlockParser extends ContainerBlockParser<FootnoteDefinition> {

        BlockParser(FootnoteDefinition footnote) {
            super(footnote);
        }

        @Override
        public BlockContinue tryContinue(ParserState state) {
            if (state.getIndent() >= CONTENT_INDENT) {
                return BlockContinue.atColumn(state.getColumn() + CONTENT_INDENT);
            }
            return state.isBlank() ? BlockContinue.atIndex(state.getIndex()) : BlockContinue.none();
        }

        @Override
        public List<DefinitionMap<?>> getDefinitions() {
            DefinitionMap<FootnoteDefinition> definitions = new DefinitionMap<>(FootnoteDefinition.class);
            definitions.putIfAbsent(block.getLabel(), block);
            return List.of(definitions);
        }
    }
}
