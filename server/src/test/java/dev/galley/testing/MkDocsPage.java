package dev.galley.testing;

import dev.galley.book.settings.Labels;
import dev.galley.book.settings.RustSettings;
import dev.galley.book.settings.Settings;
import dev.galley.format.mdbook.MdBookFormat;
import dev.galley.format.mkdocs.markdown.PythonMarkdown;
import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.markdown.MarkdownDialect;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.page.PageRenderer;
import dev.galley.page.model.PageBody;
import dev.galley.page.model.PageOptions;
import dev.galley.page.model.RenderedPage;
import dev.galley.run.CodeRunner;
import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** One page of a MkDocs site as the page renderer gives it, without the site around it. */
public record MkDocsPage(RenderedPage rendered) {
    /**
     * Renders {@code markdown} as {@code docs/index.md} of a site in {@code temp}.
     *
     * @param extensions the items of {@code markdown_extensions}, such as {@code admonition, toc: {baselevel: 2}}
     */
    public static MkDocsPage render(Path temp, String extensions, String markdown) {
        TestBook book = TestBook.in(temp).file("docs/index.md", markdown);
        try {
            SourceTree tree = new SourceTree(ReadableRoots.around(book.root(), List.of()));
            try (CodeRunner runner = new CodeRunner(tree, CodeRunner.Mode.SAVED, false, Map.of(), () -> {})) {
                Path file = tree.roots().root().resolve("docs/index.md");
                return new MkDocsPage(
                        new PageRenderer(options(extensions), tree).render(file, null, runner, tree.newReader()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @SuppressWarnings("unchecked")
    private static PageOptions options(String extensions) {
        Map<String, Map<String, Object>> byName = new LinkedHashMap<>((Map<String, Map<String, Object>>)
                new Load(LoadSettings.builder().build()).loadFromString("{" + extensions + "}"));
        List.of("toc", "tables", "fenced_code").forEach(name -> byName.putIfAbsent(name, Map.of()));
        byName.replaceAll((name, options) -> options == null ? Map.of() : options);
        MarkdownDialect other = MdBookFormat.markdown(List.of());
        return new PageOptions(
                null,
                SyntaxOptions.PLAIN,
                new MarkdownDialect(
                        other.source(), List.of(new PythonMarkdown(new Extensions(byName))), other.headingIds()),
                new Settings.Blocks(false, Map.of(), 2),
                Labels.ENGLISH,
                List.of(),
                null,
                RustSettings.DEFAULT,
                "mkdocs.yml");
    }

    /** The page's HTML, with each link as it was written. */
    public String html() {
        return rendered.body()
                .html(slot -> slot instanceof PageBody.Link link ? link.href() : ((PageBody.Id) slot).id())
                .strip();
    }

    public Element body() {
        return Jsoup.parseBodyFragment(html()).body();
    }

    /** Each problem as {@code 3: warning: message}. */
    public List<String> problems() {
        return rendered.problems().stream()
                .map(problem ->
                        problem.location().line() + ": " + problem.severity().label() + ": " + problem.message())
                .toList();
    }
}
