package dev.galley.site;

import dev.galley.book.Book;
import dev.galley.page.Templates;
import dev.galley.source.Problem;
import dev.galley.source.Reads;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Puts a sheet into the theme's templates. It holds all that a site reads apart from its pages and assets. */
final class Shell {
    private final Book book;
    private final Templates.Document pageTemplate;
    private final Templates.Document contentsTemplate;
    private final Extras extras;
    private final NotFoundPage notFound;
    private final Redirects redirects;
    private final Variables variables;
    private final Set<Problem> templateProblems = ConcurrentHashMap.newKeySet();

    /** Held so that the templates and extra files stay under observation for as long as this site is in use. */
    private final Reads reads;

    Shell(Book book, Templates templates, Reads reads) {
        this.book = book;
        this.reads = reads;
        this.pageTemplate = templates.document("page", reads);
        this.contentsTemplate = templates.document("contents", reads);
        this.extras = new Extras(book, reads);
        this.notFound = NotFoundPage.of(book, reads);
        this.redirects = new Redirects(book);
        this.variables = new Variables(book, extras, redirects);
    }

    Extras extras() {
        return extras;
    }

    NotFoundPage notFound() {
        return notFound;
    }

    Redirects redirects() {
        return redirects;
    }

    /** Those of what it has read, and of the templates as far as they have been used. */
    List<Problem> problems() {
        return Stream.of(extras.problems(), notFound.problems(), reads.warnings(), templateProblems)
                .flatMap(Collection::stream)
                .toList();
    }

    Resource.Document page(Sheet sheet) {
        return render(pageTemplate, sheet);
    }

    Resource.Document contents(Sidebar sidebar) {
        return render(contentsTemplate, Sheet.other(Sidebar.PAGE, "Contents", sidebar.html()));
    }

    private Resource.Document render(Templates.Document template, Sheet sheet) {
        List<Problem> shown = new ArrayList<>(book.problems());
        sheet.pages().forEach(page -> shown.addAll(Findings.of(page, book)));
        List<Problem> failures = new ArrayList<>();
        String html = template.render(variables.of(sheet, shown), failures::add);
        if (!failures.isEmpty()) {
            templateProblems.addAll(failures);
            shown.addAll(failures);
            html = template.render(variables.of(sheet, shown), again -> {});
        }
        return new Resource.Document(sheet.base() == null ? html : OwnAddress.addTo(html, sheet.path()));
    }
}
