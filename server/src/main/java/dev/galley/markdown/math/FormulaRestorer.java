package dev.galley.markdown.math;

import dev.galley.markdown.ast.InlineFormula;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.extension.Container;
import dev.galley.markdown.extension.DisplayFormula;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.parser.PostProcessor;
import org.jspecify.annotations.Nullable;

/**
 * Takes the placeholders out of a parsed {@link MaskedText}. A placeholder becomes a node in text, an element in an HTML
 * block, and the formula's source anywhere else. Every node's source spans are moved back to the unmasked text.
 */
record FormulaRestorer(MaskedText masked) implements PostProcessor {
    /** A code span, an escape, a placeholder, or a dollar sign outside them. */
    private static final Pattern DOLLAR_IN_CAPTION =
            Pattern.compile("`[^`]*+`|\\\\.|" + MaskedText.PLACEHOLDER.pattern() + "|\\$");

    @Override
    public Node process(Node document) {
        List<Node> nodes = Nodes.all(document, Node.class);
        Set<Node> altText = new HashSet<>();
        for (Node node : nodes) {
            if (node.getParent() instanceof Image || altText.contains(node.getParent())) {
                altText.add(node);
            }
            if (node instanceof Text text && !altText.contains(node)) {
                split(text, text.getLiteral());
            } else if (node instanceof PlaceholderLine line) {
                split(line, line.line());
            } else {
                restoreStrings(node);
            }
            node.setSourceSpans(node.getSourceSpans().stream()
                    .map(span -> masked.sourceSpan(span.getInputIndex(), span.getInputIndex() + span.getLength()))
                    .toList());
        }
        return document;
    }

    /** Replaces {@code node} with its formulas and the text between them. */
    private void split(Node node, String literal) {
        List<MaskedText.Match> matches = masked.placeholdersIn(literal);
        if (matches.isEmpty()) {
            return;
        }
        List<SourceSpan> spans = node.getSourceSpans();
        int position = spans.isEmpty() ? 0 : spans.get(0).getInputIndex();
        int end = spans.isEmpty() ? 0 : position + spans.get(0).getLength();
        String written =
                masked.text().substring(position, Math.min(end, masked.text().length()));
        int offset = position;
        int copied = 0;
        for (MaskedText.Match match : matches) {
            // Escapes make the source longer than the literal, so the placeholder is looked up in the source.
            String placeholder = literal.substring(match.start(), match.end());
            int start = Math.max(position, offset + written.indexOf(placeholder, position - offset));
            insertText(node, literal.substring(copied, match.start()), position, start);
            position = start + placeholder.length();
            Formula formula = match.formula();
            insert(
                    node instanceof Text
                            ? new InlineFormula(formula.tex(), formula.display())
                            : new DisplayFormula(strip(formula.tex())),
                    node,
                    start,
                    position);
            copied = match.end();
        }
        insertText(node, literal.substring(copied), position, end);
        node.unlink();
    }

    /** Keeps the space of a control space at the end. */
    private static String strip(String tex) {
        String stripped = tex.strip();
        return stripped.endsWith("\\") && !stripped.endsWith("\\\\") ? stripped + " " : stripped;
    }

    private void insertText(Node before, String literal, int start, int end) {
        if (before instanceof Text && !literal.isEmpty()) {
            insert(new Text(literal), before, start, end);
        }
    }

    private void insert(Node node, Node before, int start, int end) {
        if (!before.getSourceSpans().isEmpty()) {
            node.addSourceSpan(masked.sourceSpan(start, end));
        }
        before.insertBefore(node);
    }

    private void restoreStrings(Node node) {
        if (node instanceof HtmlBlock html) {
            html.setLiteral(masked.replace(html.getLiteral(), Formula::html));
        } else if (node instanceof Text text) {
            restore(text.getLiteral(), text::setLiteral);
        } else if (node instanceof Code code) {
            restore(code.getLiteral(), code::setLiteral);
        } else if (node instanceof HtmlInline tag) {
            restore(tag.getLiteral(), tag::setLiteral);
        } else if (node instanceof IndentedCodeBlock code) {
            restore(code.getLiteral(), code::setLiteral);
        } else if (node instanceof FencedCodeBlock code) {
            restore(code.getInfo(), code::setInfo);
            restore(code.getLiteral(), code::setLiteral);
        } else if (node instanceof Link link) {
            restore(link.getDestination(), link::setDestination);
            restore(link.getTitle(), link::setTitle);
        } else if (node instanceof Image image) {
            restore(image.getDestination(), image::setDestination);
            restore(protectCaption(image), image::setTitle);
        } else if (node instanceof LinkReferenceDefinition definition) {
            restore(definition.getLabel(), definition::setLabel);
            restore(definition.getDestination(), definition::setDestination);
        } else if (node instanceof Container container) {
            container.rewriteArguments(argument -> masked.replace(argument, Formula::source));
        }
    }

    /**
     * The title of an image that stands alone is parsed again as a caption. Its dollar signs have lost their escapes
     * by then, so they are escaped again.
     */
    private static @Nullable String protectCaption(Image image) {
        String title = image.getTitle();
        boolean isAlone =
                image.getParent() instanceof Paragraph && image.getPrevious() == null && image.getNext() == null;
        return title == null || !isAlone
                ? title
                : DOLLAR_IN_CAPTION
                        .matcher(title)
                        .replaceAll(found -> found.group().equals("$") ? "\\\\$0" : "$0");
    }

    private void restore(@Nullable String value, Consumer<String> setter) {
        if (value != null) {
            setter.accept(masked.replace(value, Formula::source));
        }
    }
}
