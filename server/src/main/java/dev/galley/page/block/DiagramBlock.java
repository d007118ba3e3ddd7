package dev.galley.page.block;

import dev.galley.diagnostic.Location;
import dev.galley.markdown.ast.FenceAttributes;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.plugin.SplitDiagramCheck;
import dev.galley.page.code.CodeListing;
import dev.galley.page.model.BrowserSource;
import dev.galley.page.render.BlockContext;
import dev.galley.page.render.BlockKind;
import dev.galley.support.Html;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;

/** A Mermaid diagram, which the browser draws. Without JavaScript the reader sees the diagram's source. */
final class DiagramBlock implements BlockKind<DiagramBlock.Model> {
    private static final String MERMAID = "mermaid";
    private static final Pattern CLASS_ATTRIBUTE =
            Pattern.compile("(?i:class)\\s*+=\\s*+[\"']?(?:[^\"'<>]{0,200}\\s)?mermaid[\"'\\s>]");

    record Model(String content) {}

    @Override
    public String name() {
        return MERMAID;
    }

    @Override
    public Set<Class<? extends Node>> nodeTypes() {
        return Set.of(FencedCodeBlock.class);
    }

    @Override
    public boolean matches(Node node) {
        String info = ((FencedCodeBlock) node).getInfo();
        return info.startsWith(MERMAID) && FenceAttributes.parse(info).words().indexOf(MERMAID) == 0;
    }

    @Override
    public List<Extension> extensions(SyntaxOptions syntax) {
        return List.of(new SplitDiagramCheck());
    }

    @Override
    public Optional<String> bundle() {
        return Optional.of(MERMAID);
    }

    @Override
    public boolean appearsIn(String html) {
        return html.contains(MERMAID) && CLASS_ATTRIBUTE.matcher(html).find();
    }

    @Override
    public Model model(BlockContext block) {
        CodeListing listing = CodeListing.parse(block.node(), block.page());
        List<Location> lines =
                listing.lines().stream().map(CodeListing.Line::location).toList();
        block.page().body().add(BrowserSource.diagram(listing.code(), block.location(), lines));
        return new Model(Html.escape(listing.code()));
    }
}
