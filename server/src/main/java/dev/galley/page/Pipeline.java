package dev.galley.page;

import dev.galley.markdown.Expanded;
import dev.galley.markdown.FrontMatter;
import dev.galley.markdown.Markdown;
import dev.galley.markdown.Outline;
import dev.galley.markdown.Rewrite;
import dev.galley.markdown.Syntax;
import dev.galley.run.Runner;
import dev.galley.source.Location;
import dev.galley.source.Problem;
import dev.galley.source.Reads;
import dev.galley.source.SourceTree;
import dev.galley.source.UnreadableException;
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
public final class Pipeline {
    /** A node belongs to the first kind that claims it. */
    private static final List<BlockKind> KINDS = List.of(
            HeadingBlock.KIND,
            DiagramBlock.KIND,
            CodeBlock.KIND,
            OutputBlock.KIND,
            RawBlock.KIND,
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
    private final Map<Syntax, Markdown> parsers = new ConcurrentHashMap<>();
    private final Templates templates;

    public Pipeline(PageOptions options, SourceTree tree) {
        this.options = options;
        this.templates = new Templates(options.templates(), tree);
    }

    /** Has the parser and the template engine do their first, slow work. It has no other effect. */
    public static void loadLibraries() {
        Engine.BUILT_IN.render("blocks/text", Map.of("block", Map.of("content", "")), problem -> {});
        Markdown markdown = new Markdown(Syntax.PLAIN);
        markdown.renderer(HtmlRenderer.builder())
                .render(markdown.parse(Expanded.verbatim("# *A* [b](c)\n\n- `d`", new Location("", 1))));
    }

    public Templates templates() {
        return templates;
    }

    /**
     * Never fails: what went wrong is in the page.
     *
     * @param rewrite null unless preprocessors have changed the chapter, or made it
     */
    public Page render(Path file, @Nullable Rewrite rewrite, Runner runner, Reads reads) {
        String source = "";
        UnreadableException failure = null;
        try {
            source = reads.text(file);
        } catch (UnreadableException e) {
            failure = rewrite == null ? e : null;
        }
        Location whole = reads.location(file, 0);
        FrontMatter written = FrontMatter.of(source, whole);
        FrontMatter front = rewrite == null ? written : FrontMatter.of(rewrite.text(), whole);
        Expanded expanded = options.syntax().directives()
                ? Expanded.of(written.body(), file, reads)
                : Expanded.verbatim(written.body(), whole.atLine(1));
        if (rewrite != null) {
            expanded = expanded.rewrittenAs(rewrite, front.body());
        }

        Set<Problem> problems = new LinkedHashSet<>(front.problems());
        problems.addAll(expanded.problems());
        Defaults defaults = Defaults.of(options, front, whole, problems::add);
        Markdown markdown = parsers.computeIfAbsent(defaults.syntax(), Markdown::new);
        Node document = markdown.parse(expanded);
        new Cells(markdown, expanded.lines(), defaults, reads, problems)
                .run(document, cells -> runner.outcomes(file, cells, options.languages(), reads));
        Draft draft = new Draft(reads, expanded.lines(), defaults, new Outline(document), problems);
        Body body = draft.body().build(new BlockRenderer(KINDS, templates, draft).render(document, markdown));
        problems.addAll(reads.warnings());
        return new Page(
                source,
                body,
                front.values(),
                expanded.title(),
                draft.outline().entries(),
                draft.bundles(),
                draft.files(),
                List.copyOf(problems),
                failure);
    }
}
