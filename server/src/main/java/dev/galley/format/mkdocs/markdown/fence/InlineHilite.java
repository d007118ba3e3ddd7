package dev.galley.format.mkdocs.markdown.fence;

import dev.galley.format.mkdocs.markdown.inline.InlineRule;
import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.markdown.ast.HighlightedCode;
import dev.galley.markdown.ast.InlineFormula;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Code;
import org.commonmark.node.Node;

/** Reads the language at the start of a code span, which is written as {@code #!java} or {@code :::java}. */
public record InlineHilite(InlineRule codeSpans, Extensions extensions) implements InlineRule {
    private static final String NAME = "pymdownx.inlinehilite";
    /** The backticks, the mark and the language of a span in which some code follows. */
    private static final Pattern LANGUAGE = Pattern.compile("`++(?::{3,}+|#!)([\\w#.+-]*+)\\s++(?!`++$)");

    /** {@code codeSpans} itself, if the site has not switched the extension on. */
    public static InlineRule around(InlineRule codeSpans, Extensions extensions) {
        return extensions.has(NAME) ? new InlineHilite(codeSpans, extensions) : codeSpans;
    }

    @Override
    public List<Match> findAll(String text) {
        return codeSpans.findAll(text).stream()
                .map(span -> {
                    Matcher language = LANGUAGE.matcher(text).region(span.start(), span.end());
                    return language.lookingAt() && span.node() instanceof Code code
                            ? new Match(span.start(), span.end(), node(language.group(1), code.getLiteral()))
                            : span;
                })
                .toList();
    }

    private Node node(String language, String written) {
        String code = written.replaceFirst("\\S++\\s*+", "");
        return FenceBlocks.named(extensions.options(NAME).get("custom_inline"), language)
                        .containsValue("arithmatex")
                ? new InlineFormula(code, false)
                : new HighlightedCode(Languages.forHighlighter(language), code);
    }
}
