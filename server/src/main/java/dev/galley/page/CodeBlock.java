package dev.galley.page;

import dev.galley.markdown.Attributes;
import dev.galley.markdown.Html;
import java.util.List;
import java.util.Locale;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.IndentedCodeBlock;

/** Fenced or indented code. The browser highlights it, with the grammar that the page asks for here. */
final class CodeBlock {
    static final BlockKind KIND = new BlockKind(
            "code",
            node -> node instanceof FencedCodeBlock || node instanceof IndentedCodeBlock,
            List.of(CodeBlock::language, CodeBlock::content));

    private CodeBlock() {}

    private static void language(Block block) {
        List<String> words = block.node() instanceof FencedCodeBlock fence
                ? Attributes.parse(fence.getInfo()).words()
                : List.of();
        String language = words.isEmpty() ? "" : words.get(0);
        block.set("language", language);
        block.set("classes", language.isEmpty() ? null : "language-" + String.join(" ", words));
        block.page().bundles().add("language:" + language.toLowerCase(Locale.ROOT));
    }

    private static void content(Block block) {
        String code = block.node() instanceof FencedCodeBlock fence
                ? fence.getLiteral()
                : ((IndentedCodeBlock) block.node()).getLiteral();
        block.set("content", Html.escape(code));
    }
}
