package dev.galley.markdown.extension;

import dev.galley.markdown.ast.ContainerBlockParser;
import dev.galley.markdown.ast.Nodes;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.Parser.ParserExtension;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;

/** A paragraph followed by lines that start with a colon is a term with its definitions. */
public final class DefinitionLists {
    private DefinitionLists() {}

    private static final class Definition extends CustomBlock {
        boolean loose;
    }

    public static ParserExtension extension() {
        return parser -> {
            parser.customBlockParserFactory(DefinitionLists::tryStart);
            parser.postProcessor(document -> {
                Nodes.blocks(document, Definition.class).forEach(DefinitionLists::moveIntoList);
                return document;
            });
        };
    }

    private static BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
        CharSequence line = state.getLine().getContent();
        int colon = state.getNextNonSpaceIndex();
        if (state.getIndent() >= 4
                || colon + 1 >= line.length()
                || line.charAt(colon) != ':'
                || !Character.isWhitespace(line.charAt(colon + 1))) {
            return BlockStart.none();
        }
        Block open = matched.getMatchedBlockParser().getBlock();
        Node before = open instanceof Paragraph ? open : open.getLastChild();
        if (!(before instanceof Paragraph || before instanceof Definition)) {
            return BlockStart.none();
        }
        int content = colon + 2;
        while (content < line.length() && content < colon + 4 && line.charAt(content) == ' ') {
            content++;
        }
        Definition definition = new Definition();
        definition.loose = before instanceof Definition earlier ? earlier.loose : !(open instanceof Paragraph);
        return BlockStart.of(new BlockParser(definition, state.getIndent() + content - colon))
                .atIndex(content);
    }

    /** Moves the definition and its term into the preceding list, or starts a list if none precedes them. */
    private static void moveIntoList(Definition definition) {
        Node term = definition.getPrevious() instanceof Paragraph paragraph ? paragraph : null;
        Node first = term == null ? definition : term;
        HtmlElementNode list = first.getPrevious() instanceof HtmlElementNode open
                        && open.tag().equals("dl")
                ? open
                : HtmlElementNode.insertBefore(first, "dl");
        if (term != null) {
            list.appendChild(HtmlElementNode.replace(term, "dt"));
        }
        if (!definition.loose && definition.getFirstChild() instanceof Paragraph only && only.getNext() == null) {
            only.unlink();
            Nodes.moveChildren(only, definition);
        }
        list.appendChild(HtmlElementNode.replace(definition, "dd"));
    }

    private static final class BlockParser extends ContainerBlockParser<Definition> {
        private final int indent;

        BlockParser(Definition definition, int indent) {
            super(definition);
            this.indent = indent;
        }

        @Override
        public BlockContinue tryContinue(ParserState state) {
            if (state.isBlank()) {
                return BlockContinue.atIndex(state.getNextNonSpaceIndex());
            }
            return state.getIndent() >= indent
                    ? BlockContinue.atColumn(state.getColumn() + indent)
                    : BlockContinue.none();
        }
    }
}
