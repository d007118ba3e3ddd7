package dev.galley.site.theme;

import dev.galley.book.Book;
import dev.galley.check.SiteChecker;
import dev.galley.diagnostic.Problem;
import dev.galley.page.template.Templates;
import dev.galley.site.content.Redirects;
import dev.galley.site.resource.Resource;
import dev.galley.source.TrackedReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Puts a sheet into the theme's templates. It holds all that a site reads apart from its pages and assets. */
public final class ThemeRenderer {
    private final Book book;
    private final Templates.Document pageTemplate;
    private final Templates.Document contentsTemplate;
    private final ThemeAssets themeAssets;
    private final NotFoundPage notFound;
    private final Redirects redirects;
    private final TemplateVariables variables;
    private final Set<Problem> templateProblems = ConcurrentHashMap.newKeySet();

    /** Held so that the templates and extra files stay under observation for as long as this site is in use. */
    private final TrackedReader reader;

    public ThemeRenderer(Book book, Templates templates, TrackedReader reader) {
        this.book = book;
        this.reader = reader;
        this.pageTemplate = templates.document("page", reader);
        this.contentsTemplate = templates.document("contents", reader);
        this.themeAssets = new ThemeAssets(book, reader);
        this.notFound = NotFoundPage.of(book, reader);
        this.redirects = new Redirects(book);
        this.variables = new TemplateVariables(book, themeAssets, redirects);
    }

    public ThemeAssets extras() {
        return themeAssets;
    }

    public NotFoundPage notFound() {
        return notFound;
    }

    public Redirects redirects() {
        return redirects;
    }

    /** Those of what it has read, and of the templates as far as they have been used. */
    public List<Problem> problems() {
        return Stream.of(themeAssets.problems(), notFound.problems(), reader.warnings(), templateProblems)
                .flatMap(Collection::stream)
                .toList();
    }

    public Resource.Document page(DocumentContent document) {
        return render(pageTemplate, document);
    }

    public Resource.Document contents(Sidebar sidebar) {
        return render(contentsTemplate, DocumentContent.other(Sidebar.PAGE, "Contents", sidebar.html()));
    }

    private Resource.Document render(Templates.Document template, DocumentContent document) {
        List<Problem> shown = new ArrayList<>(book.problems());
        document.pages().forEach(page -> shown.addAll(SiteChecker.of(page, book)));
        List<Problem> failures = new ArrayList<>();
        if (!template.isBuiltIn()) {
            templateProblems.addAll(template.lint(variables.of(document, shown)));
        }
        String html = template.render(variables.of(document, shown), failures::add);
        if (!failures.isEmpty()) {
            templateProblems.addAll(failures);
            shown.addAll(failures);
            html = template.render(variables.of(document, shown), again -> {});
        }
        return new Resource.Document(document.base() == null ? html : NotFoundBaseScript.addTo(html, document.path()));
    }
}
