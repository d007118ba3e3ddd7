package dev.galley.markdown;

import dev.galley.markdown.ast.IdAlias;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.ast.TypedText;
import dev.galley.support.Html;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jspecify.annotations.Nullable;

/**
 * Adds to a document the aliases that its format has for headings and footnotes. Which of them are free is known only
 * once the page is rendered, so {@code PageBody} removes those whose id something else has.
 */
public final class IdAliases {
    private static final String HEADING_START = "<h[1-6](?: class=\"[^\"<]++\")?>";
    private static final Pattern INLINE_HEADING = Pattern.compile(HEADING_START);

    /** Comments, other tags and the elements that hold no markup are matched whole, so that a heading in them is not. */
    private static final Pattern HTML_TOKEN = Pattern.compile("(?s)(?<start>" + HEADING_START + ")|(?<end></h[1-6]>)|\n"
            + "|<!--.*?(?:-->|\\z)|(?i:<(?<raw>script|style|textarea)\\b.*?(?:</\\k<raw>|\\z))"
            + "|<[A-Za-z](?:=\\s*+(?:\"[^\"]*+\"|'[^']*+')|[^<>])*+");

    private static final Pattern TRAILING_BRACES = Pattern.compile("\\{[^{}<>]*+}$");

    private final HeadingIds ids;
    private final Function<Node, @Nullable String> slugText;

    /** How often each alias has been given, under each of the format's rules. */
    private final Map<RuleAndId, Integer> headingCounts = new HashMap<>();

    private final Map<String, Integer> referenceCounts = new HashMap<>();

    private record RuleAndId(int rule, String id) {}

    /** @param slugText the text that stands for an inline node in a heading's id, or null for the node's own text */
    IdAliases(HeadingIds ids, Function<Node, @Nullable String> slugText) {
        this.ids = ids;
        this.slugText = slugText;
    }

    /** What a parser and a renderer need for a document that gets aliases. */
    public static Extension extension() {
        return new AliasExtension();
    }

    private record AliasExtension() implements Parser.ParserExtension, HtmlRenderer.HtmlRendererExtension {
        @Override
        public void extend(Parser.Builder parser) {
            parser.postProcessor(TypedText::markHeadings);
        }

        @Override
        public void extend(HtmlRenderer.Builder renderer) {
            renderer.nodeRendererFactory(TypedText.Renderer::new).nodeRendererFactory(IdAlias.Renderer::new);
        }
    }

    /** @param generatedIds the id of each heading whose author gave it none */
    void addTo(Node document, Map<Node, String> generatedIds) {
        for (Node node = document; node != null; node = Nodes.next(node, document)) {
            if (node instanceof Heading && generatedIds.containsKey(node)) {
                List<String> aliases = nextHeadingAliases(html(node, false), html(node, true));
                aliases.remove(generatedIds.get(node));
                prepend(node, aliases);
            } else if (node instanceof HtmlBlock html && html.getLiteral().contains("</h")) {
                html.setLiteral(withAliases(html.getLiteral()));
            } else if (node instanceof HtmlInline tag
                    && INLINE_HEADING.matcher(tag.getLiteral()).matches()) {
                addToInlineHeading(tag);
            } else if (node instanceof FootnoteReference reference) {
                int count = referenceCounts.merge(reference.getLabel(), 1, Integer::sum);
                ids.referenceAliases(reference.getLabel(), count)
                        .forEach(id -> reference.insertBefore(new IdAlias(id)));
            } else if (node instanceof FootnoteDefinition footnote) {
                addToFootnote(footnote);
            }
        }
    }

    /** Braces at the end of a heading are left out, because other tools take them for attributes whatever they hold. */
    private String html(Node heading, boolean asTyped) {
        return Html.escape(Nodes.text(heading, node -> {
            if (node instanceof Text text) {
                String literal = asTyped && text instanceof TypedText typed ? typed.typed() : text.getLiteral();
                return text.equals(heading.getLastChild())
                        ? TRAILING_BRACES.matcher(literal).replaceFirst("")
                        : literal;
            }
            return asTyped && node.getFirstChild() instanceof TypedText ? null : slugText.apply(node);
        }));
    }

    /** The aliases of the next heading in the document, numbered as repeats are. */
    private List<String> nextHeadingAliases(String html, String typedHtml) {
        List<String> slugs = ids.aliasSlugs(html, typedHtml);
        List<String> aliases = new ArrayList<>();
        for (int rule = 0; rule < slugs.size(); rule++) {
            String slug = slugs.get(rule);
            int repeat = headingCounts.merge(new RuleAndId(rule, slug), 1, Integer::sum) - 1;
            String alias = repeat == 0 ? slug : ids.withSuffix(slug, repeat);
            if (!alias.isEmpty() && !aliases.contains(alias)) {
                aliases.add(alias);
            }
        }
        return aliases;
    }

    /** A heading in raw HTML has aliases if it is on one line, and has no attribute but a class. */
    private String withAliases(String html) {
        StringBuilder out = new StringBuilder();
        int copied = 0;
        int content = -1;
        for (Matcher token = HTML_TOKEN.matcher(html); token.find(); ) {
            if (token.start("start") >= 0 && content < 0) {
                content = token.end();
            } else if (token.start("end") >= 0 && content >= 0) {
                out.append(html, copied, content);
                copied = content;
                String inner = html.substring(content, token.start());
                nextHeadingAliases(inner, inner)
                        .forEach(id -> out.append(IdAlias.BEFORE_ID + Html.escape(id) + IdAlias.AFTER_ID));
                content = -1;
            } else if (token.group().contains("\n")) {
                content = -1;
            }
        }
        return out.append(html, copied, html.length()).toString();
    }

    /** A heading's tags may stand within a line, as in a table's cell. What is between them is Markdown. */
    private void addToInlineHeading(HtmlInline start) {
        StringBuilder html = new StringBuilder();
        for (Node node = start.getNext(); node != null; node = node.getNext()) {
            if (node instanceof HtmlInline tag && tag.getLiteral().matches("(?s)</?h[1-6].*")) {
                nextHeadingAliases(html.toString(), html.toString()).forEach(id -> start.insertAfter(new IdAlias(id)));
                return;
            }
            html.append(
                    node instanceof Text text
                            ? Html.escape(text.getLiteral())
                            : node instanceof Code code ? Html.escape(code.getLiteral()) : html(node, false));
        }
    }

    private void addToFootnote(FootnoteDefinition footnote) {
        List<String> aliases = ids.footnoteAliases(footnote.getLabel());
        if (!aliases.isEmpty() && !(footnote.getFirstChild() instanceof Paragraph)) {
            footnote.prependChild(new Paragraph());
        }
        prepend(footnote.getFirstChild(), aliases);
    }

    private static void prepend(Node parent, List<String> aliases) {
        for (int i = aliases.size() - 1; i >= 0; i--) {
            parent.prependChild(new IdAlias(aliases.get(i)));
        }
    }
}
