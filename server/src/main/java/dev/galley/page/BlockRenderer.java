package dev.galley.page;

import static java.util.Objects.requireNonNull;

import dev.galley.markdown.Markdown;
import dev.galley.markdown.Trees;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.Document;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jspecify.annotations.Nullable;

/** Takes one page's blocks through their plans and partials, and leaves the text between them to commonmark-java. */
final class BlockRenderer implements NodeRenderer {
    /** The nodes that are blocks of the pipeline wherever they stand. Any other is one only at the top level. */
    private static final Set<Class<? extends Node>> NESTING =
            Set.of(Heading.class, FencedCodeBlock.class, IndentedCodeBlock.class, HtmlBlock.class);

    private final List<BlockKind> kinds;
    private final Templates templates;
    private final Draft page;
    private final StringBuilder out = new StringBuilder();
    private final Map<String, Templates.Partial> partials = new HashMap<>();
    private @Nullable HtmlNodeRendererContext context;

    BlockRenderer(List<BlockKind> kinds, Templates templates, Draft page) {
        this.kinds = kinds;
        this.templates = templates;
        this.page = page;
    }

    String render(Node document, Markdown markdown) {
        Trees.all(document, TableBlock.class).forEach(TableWrapper::wrap);
        HtmlRenderer.Builder builder = HtmlRenderer.builder()
                .nodeRendererFactory(given -> {
                    context = given;
                    return this;
                })
                .nodeRendererFactory(given -> new InlineHtml(given, page))
                .nodeRendererFactory(TableWrapper.Renderer::new)
                .attributeProviderFactory(unused -> new LinkSlots(page));
        markdown.renderer(builder).render(document, out);
        return out.toString();
    }

    @Override
    public Set<Class<? extends Node>> getNodeTypes() {
        Set<Class<? extends Node>> types = new HashSet<>(NESTING);
        types.add(Document.class);
        return types;
    }

    @Override
    public void render(Node node) {
        if (node instanceof Document) {
            for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
                block(child);
            }
        } else {
            block(node);
        }
    }

    private void block(Node node) {
        BlockKind kind = kinds.stream()
                .filter(each -> each.claims().test(node))
                .findFirst()
                .orElseThrow();
        Block block = new Block(node, page, this);
        kind.plan().forEach(step -> step.accept(block));
        Templates.Partial partial =
                partials.computeIfAbsent(kind.partial(), name -> templates.partial(name, page.reads()));
        String html = show(block, partial);
        if (!html.isEmpty()) {
            if (!out.isEmpty() && out.charAt(out.length() - 1) != '\n') {
                out.append('\n');
            }
            requireNonNull(context).getWriter().raw(html + "\n");
        }
    }

    private String show(Block block, Templates.Partial partial) {
        String content = String.valueOf(block.fields().get("content"));
        if (partial.isContentAlone()) {
            // Text and raw HTML are most of a book, and need no template engine unless the book gives them a partial.
            return content.isBlank() ? "" : content;
        }
        String html = partial.render(Map.of("block", block.fields()), page.problems()::add)
                .strip();
        return partial.isBuiltIn() ? html : RawHtml.withSlots(html, down -> block.location(), page.body());
    }

    String inner(Node parent) {
        int start = out.length();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            requireNonNull(context).render(child);
        }
        return cut(start);
    }

    String outer(Node node) {
        int start = out.length();
        requireNonNull(context).render(node);
        return cut(start);
    }

    private String cut(int start) {
        String html = out.substring(start).strip();
        out.setLength(start);
        return html;
    }
}
