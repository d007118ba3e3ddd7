package dev.galley.page.render;

import static java.util.Objects.requireNonNull;

import dev.galley.markdown.MarkdownParser;
import dev.galley.markdown.extension.Container;
import dev.galley.markdown.extension.DisplayFormula;
import dev.galley.page.block.Containers;
import dev.galley.page.block.MathBlock;
import dev.galley.page.block.OutputBlock;
import dev.galley.page.template.Templates;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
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
public final class BlockRenderer implements NodeRenderer {
    /** The nodes that are blocks of the pipeline wherever they stand. Any other is one only at the top level. */
    private static final Set<Class<? extends Node>> NESTING = Set.of(
            Heading.class,
            FencedCodeBlock.class,
            IndentedCodeBlock.class,
            HtmlBlock.class,
            Container.class,
            DisplayFormula.class,
            OutputBlock.Result.class);

    private final List<BlockKind> kinds;
    private final Templates templates;
    private final RenderContext page;
    private final StringBuilder out = new StringBuilder();
    private final Map<String, Templates.Partial> partials = new HashMap<>();
    private @Nullable HtmlNodeRendererContext context;

    public BlockRenderer(List<BlockKind> kinds, Templates templates, RenderContext page) {
        this.kinds = kinds;
        this.templates = templates;
        this.page = page;
    }

    public String render(Node document, MarkdownParser markdown) {

        HtmlRenderer.Builder builder = HtmlRenderer.builder()
                .nodeRendererFactory(given -> {
                    context = given;
                    return this;
                })
                .nodeRendererFactory(given -> new InlineHtmlRenderer(given, page))
                .nodeRendererFactory(given -> new MathBlock.Inline(given, page))
                .attributeProviderFactory(unused -> new LinkSlotProvider(page));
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
        BlockKind kind = kindOf(node);
        BlockContext block = new BlockContext(node, page, this);
        kind.plan().forEach(step -> step.accept(block));
        String html = show(block, kind);
        if (!html.isEmpty()) {
            if (!out.isEmpty() && out.charAt(out.length() - 1) != '\n') {
                out.append('\n');
            }
            requireNonNull(context).getWriter().raw(html + "\n");
        }
    }

    private Templates.Partial partial(String name) {
        return partials.computeIfAbsent(name, unused -> templates.partial(name, page.reader()));
    }

    private BlockKind kindOf(Node node) {
        for (BlockKind kind : kinds) {
            if (kind.claims().test(node)) {
                return kind;
            }
        }
        throw new IllegalStateException("no kind of block claims " + node);
    }

    private String show(BlockContext block, BlockKind kind) {
        Templates.Partial partial = block.node() instanceof Container
                ? Containers.partial(block, kind, this::partial)
                : partial(kind.partial());
        Function<BlockContext, String> shortcut = kind.shortcut();
        if (shortcut != null && partial.isBuiltIn()) {
            String html = shortcut.apply(block);
            return html.isBlank() ? "" : html;
        }
        String html = partial.render(Map.of("block", block.fields()), page.problems()::add)
                .strip();
        return partial.isBuiltIn() ? html : page.adopt(html, down -> block.location());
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
