package dev.galley.page;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.markdown.FrontMatter;
import dev.galley.markdown.MarkdownParser;
import dev.galley.markdown.Outline;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.include.ExpandedMarkdown;
import dev.galley.markdown.include.PreprocessedChapter;
import dev.galley.page.block.CalloutBlock;
import dev.galley.page.block.CodeBlock;
import dev.galley.page.block.Containers;
import dev.galley.page.block.DiagramBlock;
import dev.galley.page.block.HeadingBlock;
import dev.galley.page.block.MathBlock;
import dev.galley.page.block.MediaBlock;
import dev.galley.page.block.OutputBlock;
import dev.galley.page.block.RawHtmlBlock;
import dev.galley.page.block.RunBlockProcessor;
import dev.galley.page.block.TabsBlock;
import dev.galley.page.block.TextBlock;
import dev.galley.page.block.TocBlock;
import dev.galley.page.model.PageBody;
import dev.galley.page.model.PageOptions;
import dev.galley.page.model.RenderedPage;
import dev.galley.page.render.BlockKind;
import dev.galley.page.render.BlockRenderer;
import dev.galley.page.render.PageDefaults;
import dev.galley.page.render.RenderContext;
import dev.galley.page.template.Templates;
import dev.galley.page.template.ThymeleafEngine;
import dev.galley.run.CodeRunner;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.commonmark.node.Node;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jspecify.annotations.Nullable;

/** Renders chapters. It holds no state of any page, so many threads may share it. */
public final class PageRenderer {
    /** A node belongs to the first kind that claims it. */
    private static final List<BlockKind> KINDS = List.of(
            HeadingBlock.KIND,
            DiagramBlock.KIND,
            CodeBlock.KIND,
            OutputBlock.KIND,
            RawHtmlBlock.KIND,
            MathBlock.KIND,
            CalloutBlock.KIND,
            Containers.DETAILS,
            Containers.FIGURE,
            TabsBlock.KIND,
            TabsBlock.TAB,
            MediaBlock.VIDEO,
            MediaBlock.AUDIO,
            TocBlock.KIND,
            Containers.OTHER,
            TextBlock.KIND);

    private final PageOptions options;
    private final Map<SyntaxOptions, MarkdownParser> parsers = new ConcurrentHashMap<>();
    private final Templates templates;

    public PageRenderer(PageOptions options, SourceTree tree) {
        this.options = options;
        this.templates = new Templates(options.templates(), tree);
    }

    /** Has the parser and the template engine do their first, slow work. It has no other effect. */
    public static void loadLibraries() {
        ThymeleafEngine.BUILT_IN.render("blocks/text", Map.of("block", Map.of("content", "")), problem -> {});
        MarkdownParser markdown = new MarkdownParser(SyntaxOptions.PLAIN);
        markdown.renderer(HtmlRenderer.builder())
                .render(markdown.parse(ExpandedMarkdown.verbatim("# *A* [b](c)\n\n- `d`", new Location("", 1))));
    }

    public Templates templates() {
        return templates;
    }

    /**
     * Never fails: what went wrong is in the page.
     *
     * @param rewrite null unless preprocessors have changed the chapter, or made it
     */
    public RenderedPage render(
            Path file, @Nullable PreprocessedChapter rewrite, CodeRunner runner, TrackedReader reader) {
        String source = "";
        UnreadableFileException failure = null;
        try {
            source = reader.text(file);
        } catch (UnreadableFileException e) {
            failure = rewrite == null ? e : null;
        }
        Location whole = reader.location(file, 0);
        FrontMatter written = FrontMatter.of(source, whole);
        FrontMatter front = rewrite == null ? written : FrontMatter.of(rewrite.text(), whole);
        ExpandedMarkdown expanded = options.syntax().directives()
                ? ExpandedMarkdown.of(written.body(), file, reader)
                : ExpandedMarkdown.verbatim(written.body(), whole.atLine(1));
        if (rewrite != null) {
            expanded = expanded.rewrittenAs(rewrite, front.body());
        }

        Set<Problem> problems = new LinkedHashSet<>(front.problems());
        problems.addAll(expanded.problems());
        PageDefaults defaults = PageDefaults.of(options, front, whole, problems::add);
        MarkdownParser markdown = parsers.computeIfAbsent(defaults.syntax(), MarkdownParser::new);
        Node document = markdown.parse(expanded);
        boolean hasMarkupOutput = new RunBlockProcessor(markdown, expanded.lines(), defaults, reader, problems)
                .run(document, cells -> runner.outcomes(file, cells, options.languages(), reader));
        RenderContext draft = new RenderContext(reader, expanded.lines(), defaults, new Outline(document), problems);
        PageBody body = draft.body().build(new BlockRenderer(KINDS, templates, draft).render(document, markdown));
        problems.addAll(reader.warnings());
        return new RenderedPage(
                source,
                body,
                front.values(),
                expanded.title(),
                draft.outline().entries(),
                draft.bundles(),
                draft.files(),
                hasMarkupOutput,
                List.copyOf(problems),
                failure);
    }
}
