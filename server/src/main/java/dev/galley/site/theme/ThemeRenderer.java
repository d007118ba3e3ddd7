package dev.galley.site.theme;

import dev.galley.book.Book;
import dev.galley.diagnostic.Problem;
import dev.galley.page.template.Templates;
import dev.galley.site.content.Redirects;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.resource.Resource;
import dev.galley.site.theme.mdbook.ThemePartials;
import dev.galley.source.TrackedReader;
import java.util.ArrayList;
import java.util.List;

/**
 * Puts content into the theme's templates. It holds all that a site reads apart from its pages and assets, and is
 * shared by successive sites until the book's settings, contents, templates or theme files change.
 */
public final class ThemeRenderer {
    private final Book book;
    private final Templates.Document pageTemplate;
    private final Templates.Document contentsTemplate;
    private final ThemeAssets assets;
    private final NotFoundPage notFound;
    private final Redirects redirects;
    private final Sidebar sidebar;
    private final TemplateVariables variables;
    private final ThemePartials partials;
    private final MdBookVariables partialVariables;
    private final List<Problem> readWarnings;

    private ThemeRenderer(Book book, Templates templates, ThemePartials partials, TrackedReader reader) {
        this.book = book;
        this.pageTemplate = templates.document("page", reader);
        this.contentsTemplate = templates.document("contents", reader);
        this.assets = ThemeAssets.load(book, partials, reader);
        this.notFound = NotFoundPage.of(book, reader);
        this.redirects = new Redirects(book);
        this.sidebar = Sidebar.render(book);
        this.variables = new TemplateVariables(book, assets, redirects);
        this.partials = partials;
        this.partialVariables = new MdBookVariables(book, assets);
        this.readWarnings = reader.warnings();
    }

    /** If {@code safe} is set, the Handlebars partials in the book's theme folder are ignored. */
    public static ThemeRenderer load(Book book, Templates templates, boolean safe, TrackedReader reader) {
        ThemePartials partials = safe || !book.settings().theme().branding().isEmpty()
                ? ThemePartials.none()
                : ThemePartials.read(book.settings().theme().folder(), reader);
        return new ThemeRenderer(book, templates, partials, reader);
    }

    public ThemeAssets assets() {
        return assets;
    }

    public NotFoundPage notFound() {
        return notFound;
    }

    public Redirects redirects() {
        return redirects;
    }

    public Sidebar sidebar() {
        return sidebar;
    }

    /** The names of the bundles that every page loads, given the book's settings. */
    public List<String> commonBundles() {
        return variables.commonBundles();
    }

    /** Whether the book has templates of its own for documents. The built-in templates cannot fail. */
    public boolean usesBookTemplates() {
        return !pageTemplate.isBuiltIn() || partials.canFail();
    }

    /**
     * What is wrong with the theme's files. A template's failure on one document is reported by that document instead.
     */
    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>(assets.problems());
        problems.addAll(notFound.problems());
        problems.addAll(readWarnings);
        problems.addAll(partials.problems());
        if (!pageTemplate.isBuiltIn()) {
            problems.addAll(pageTemplate.lint(variables.of(DocumentContent.emptyBook(book), List.of())));
        }
        return problems;
    }

    /** Renders {@code page} as the document at site path {@code shownAt}. */
    public Resource.Document render(LinkedPage page, String shownAt) {
        return render(notFound.isSourcePage(page) ? notFound.exported(page) : DocumentContent.of(page, shownAt, book));
    }

    public Resource.Document render(DocumentContent document) {
        return render(pageTemplate, partials, document);
    }

    /** Renders the table of contents as a page, for readers without JavaScript. */
    public Resource.Document renderContents() {
        return render(
                contentsTemplate,
                ThemePartials.none(),
                DocumentContent.other(Sidebar.PAGE, book.settings().labels().get("contents"), sidebar.html()));
    }

    private Resource.Document render(Templates.Document template, ThemePartials inserted, DocumentContent document) {
        List<Problem> shownProblems = new ArrayList<>(book.problems());
        document.pages().forEach(page -> shownProblems.addAll(page.problems(book)));
        List<Problem> failures = new ArrayList<>();
        ThemePartials.Rendered parts = inserted.render(() -> partialVariables.of(document), failures::add);
        String html = template.render(variables.of(document, shownProblems), failures::add);
        if (!failures.isEmpty()) {
            // The second pass shows the template's own failure in the page.
            shownProblems.addAll(failures);
            html = template.render(variables.of(document, shownProblems), repeated -> {});
        }
        String whole = parts.addTo(document.base() == null ? html : NotFoundBaseScript.addTo(html, document.path()));
        return new Resource.Document(List.of(() -> whole), failures);
    }
}
