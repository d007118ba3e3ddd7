package dev.galley.testing;

import dev.galley.book.Book;
import dev.galley.format.mkdocs.MkDocsFormat;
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
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** One page of a MkDocs site as the page renderer gives it, without the site around it. */
public record MkDocsPage(RenderedPage rendered) {
    /**
     * Renders {@code markdown} as {@code docs/index.md} of a site in {@code temp}.
     *
     * @param extensions the items of {@code markdown_extensions}, such as {@code admonition, toc: {baselevel: 2}}
     */
    public static MkDocsPage render(Path temp, String extensions, String markdown) {
        TestBook book = TestBook.in(temp)
                .file("docs/index.md", markdown)
                .file("mkdocs.yml", "site_name: Site\nmarkdown_extensions: [" + extensions + "]\n");
        try {
            SourceTree tree = new SourceTree(ReadableRoots.around(book.root(), List.of()));
            Book site = Book.load(List.of(new MkDocsFormat(MkDocsFormat.FILE_NAME, true)), tree.newReader(), Map.of());
            try (CodeRunner runner = new CodeRunner(tree, CodeRunner.Mode.SAVED, false, Map.of(), () -> {})) {
                Path file = tree.roots().root().resolve("docs/index.md");
                return new MkDocsPage(new PageRenderer(PageOptions.of(site, false), tree)
                        .render(file, null, runner, tree.newReader()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
