package dev.galley.page;

import dev.galley.book.settings.Labels;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.markdown.MarkdownParser;
import dev.galley.markdown.Outline;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.include.ExpandedMarkdown;
import dev.galley.markdown.include.LineMap;
import dev.galley.markdown.include.PreprocessedChapter;
import dev.galley.markdown.text.FrontMatter;
import dev.galley.page.block.BuiltInBlocks;
import dev.galley.page.code.RunBlockProcessor;
import dev.galley.page.lint.PageLint;
import dev.galley.page.model.PageBody;
import dev.galley.page.model.PageCode;
import dev.galley.page.model.PageOptions;
import dev.galley.page.model.RenderedPage;
import dev.galley.page.program.ProgramDocument;
import dev.galley.page.render.BlockKind;
import dev.galley.page.render.BlockRegistry;
import dev.galley.page.render.BlockRenderer;
import dev.galley.page.render.PageDefaults;
import dev.galley.page.render.RenderContext;
import dev.galley.page.template.Templates;
import dev.galley.run.CodeRunner;
import dev.galley.run.model.CellOutput;
import dev.galley.run.program.NimSettings;
import dev.galley.run.program.ProgramOutput;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jspecify.annotations.Nullable;

/** Renders chapters. A renderer holds no state of any page, so many threads may share it. */
public final class PageRenderer {
    private final PageOptions options;
    private final BlockRegistry registry;
    private final Map<SyntaxOptions, MarkdownParser> parsers = new ConcurrentHashMap<>();
    private final Templates templates;

    /** A chapter's syntax tree, with the outputs of its code in it, and the text that the tree was parsed from. */
    private record ParsedPage(
            Node document,
            ExpandedMarkdown text,
            Map<String, String> frontMatter,
            PageDefaults defaults,
            PageCode code,
            Set<Problem> problems) {}

    public PageRenderer(PageOptions options, SourceTree tree) {
        this(options, tree, BuiltInBlocks.KINDS);
    }

    PageRenderer(PageOptions options, SourceTree tree, List<BlockKind<?>> kinds) {
        this.options = options;
        this.registry = new BlockRegistry(kinds);
        this.templates = new Templates(options.templates(), options.labels(), tree);
    }

    /** Warms up the parser and the template engine, whose first use is slow. This has no other effect. */
    public static void loadLibraries() {
        Templates.builtInBlock("text", Labels.ENGLISH).render(Map.of("content", ""), problem -> {});
        MarkdownParser markdown = new BlockRegistry(BuiltInBlocks.KINDS).newParser(SyntaxOptions.PLAIN, List.of());
        markdown.renderer(HtmlRenderer.builder())
                .render(markdown.parse(ExpandedMarkdown.verbatim("# *A* [b](c)\n\n- `d`", new Location("", 1))));
    }

    public Templates templates() {
        return templates;
    }

    /**
     * Expands, parses and renders a chapter, and hands its code to {@code runner}. A chapter that is a program is
     * handed over whole. A fault in the chapter does not throw: it is recorded in the returned page.
     *
     * @param preprocessed the chapter as preprocessors left it, or null if no preprocessor changed or created it
     */
    public RenderedPage render(
            Path file, @Nullable PreprocessedChapter preprocessed, CodeRunner runner, TrackedReader reader) {
        NimSettings nim = NimSettings.isProgram(file) ? options.nim() : null;
        String source = "";
        UnreadableFileException failure = null;
        try {
            source = reader.text(file);
        } catch (UnreadableFileException e) {
            failure = preprocessed == null || nim != null ? e : null;
        }
        return nim != null && failure == null
                ? renderProgram(file, source, runner.runProgram(file, nim, reader), reader)
                : render(parseMarkdown(file, source, preprocessed, runner, reader), source, failure, reader);
    }

    RenderedPage renderProgram(Path file, String source, ProgramOutput output, TrackedReader reader) {
        return render(parseProgram(file, output, reader), source, null, reader);
    }

    private RenderedPage render(
            ParsedPage page, String source, @Nullable UnreadableFileException failure, TrackedReader reader) {
        Set<Problem> problems = page.problems();
        Node document = page.document();
        LineMap lines = page.text().lines();
        // nimib gives headings no ids, so a heading must not take the id that a link or script knows an element by.
        Set<String> reservedIds = options.nim() == null ? Set.of() : Outline.idsInRawHtml(document);
        Outline outline = Outline.assignIds(document, options.dialect().headingIds(), reservedIds);
        RenderContext context = new RenderContext(registry, reader, lines, page.defaults(), outline, problems);
        for (LinkReferenceDefinition definition : Nodes.blocks(document, LinkReferenceDefinition.class)) {
            context.body().define(definition, lines.locate(definition));
        }
        PageLint lint = new PageLint(document, page.text(), problems::add);
        lint.checkSource(page.defaults().syntax());
        PageBody body =
                context.body().build(new BlockRenderer(templates, context).render(document, parser(page.defaults())));
        lint.checkRendered(body);
        problems.addAll(reader.warnings());
        return new RenderedPage(
                source,
                body,
                page.frontMatter(),
                page.text().title(),
                context.outline().entries(),
                context.bundles(),
                context.files(),
                page.code(),
                List.copyOf(problems),
                failure);
    }

    private ParsedPage parseMarkdown(
            Path file,
            String source,
            @Nullable PreprocessedChapter preprocessed,
            CodeRunner runner,
            TrackedReader reader) {
        Location fileLocation = reader.location(file, 0);
        FrontMatter sourceFrontMatter = options.dialect().source().frontMatter(source, fileLocation);
        FrontMatter frontMatter =
                preprocessed == null ? sourceFrontMatter : FrontMatter.of(preprocessed.text(), fileLocation);
        ExpandedMarkdown expanded =
                options.dialect().source().toMarkdown(sourceFrontMatter.body(), file, options.syntax(), reader);
        if (preprocessed != null) {
            expanded = expanded.rewrittenAs(preprocessed, frontMatter.body());
        }
        Set<Problem> problems = new LinkedHashSet<>(frontMatter.problems());
        problems.addAll(expanded.problems());
        PageDefaults defaults = PageDefaults.of(options, frontMatter, fileLocation, problems::add);
        MarkdownParser markdown = parser(defaults);
        Node document = markdown.parse(expanded);
        PageCode code = new RunBlockProcessor(markdown, expanded.lines(), defaults, reader, problems)
                .run(document, file, options, runner);
        return new ParsedPage(document, expanded, frontMatter.values(), defaults, code, problems);
    }

    private ParsedPage parseProgram(Path file, ProgramOutput output, TrackedReader reader) {
        Set<Problem> problems = new LinkedHashSet<>(output.problems());
        if (output.state() == CellOutput.State.DONE
                && output.page().blocks().isEmpty()
                && problems.stream().allMatch(Problem::isNote)) {
            problems.add(reader.location(file, 0)
                    .note("the page is empty, because its program made no block")
                    .withHint("add text with nbText, between nbInit and nbSave"));
        }
        PageDefaults defaults = new PageDefaults(
                ProgramDocument.syntaxOf(output.page(), options.syntax()), options.blocks(), options.labels());
        ProgramDocument document =
                ProgramDocument.of(output, reader.location(file, 0), parser(defaults), defaults, reader);
        return new ParsedPage(
                document.root(),
                document.source(output.page().title()),
                Map.of(),
                defaults,
                PageCode.of(output),
                problems);
    }

    private MarkdownParser parser(PageDefaults page) {
        return parsers.computeIfAbsent(
                page.syntax(),
                syntax -> registry.newParser(syntax, options.dialect().extensions()));
    }
}
