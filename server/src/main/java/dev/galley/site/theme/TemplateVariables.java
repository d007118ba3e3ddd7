package dev.galley.site.theme;

import dev.galley.book.Book;
import dev.galley.book.Urls;
import dev.galley.book.settings.Branding;
import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Problem;
import dev.galley.page.html.Icons;
import dev.galley.site.content.Bundles;
import dev.galley.site.content.MathScript;
import dev.galley.site.content.Redirects;
import dev.galley.site.link.LinkTarget;
import dev.galley.site.link.LinkedPage;
import dev.galley.support.Lazy;
import dev.galley.support.Records;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Fills in the {@link TemplateModel} for each document of one book. */
final class TemplateVariables {
    private final Book book;
    private final ThemeAssets assets;
    private final Redirects redirects;
    private final PublicUrls publicUrls;
    private final Optional<String> labelsScript;
    private final Lazy<Optional<TemplateModel.Repository>> repository;
    private final Lazy<String> mathScriptUrl;
    private final List<String> bundlesOfContents;

    TemplateVariables(Book book, ThemeAssets assets, Redirects redirects) {
        this.book = book;
        this.assets = assets;
        this.redirects = redirects;
        this.publicUrls = new PublicUrls(book);
        this.labelsScript = LabelsScript.of(book.settings().labels()).map(LabelsScript::url);
        this.repository = new Lazy<>(publicUrls::repository);
        this.mathScriptUrl = new Lazy<>(() -> MathScript.url(book.settings()));
        this.bundlesOfContents = MathScript.bundlesOfContents(book);
    }

    /** Templates are given maps, in which a field that does not exist is empty and is no error. */
    Map<String, Object> of(DocumentContent document, List<Problem> problems) {
        return Records.toMap(new TemplateModel(bookModel(document), pageModel(document, problems)));
    }

    List<String> commonBundles() {
        List<String> names = new ArrayList<>(List.of("base"));
        if (book.settings().search().enable()) {
            names.add("search");
        }
        if (!book.settings().hosting().repositoryUrl().isEmpty()) {
            names.add(Icons.BUNDLE);
        }
        names.addAll(assets.bundles());
        names.addAll(bundlesOfContents);
        // Scripts written for mdBook may call MathJax.Hub on a page that has no formula.
        if (book.settings().syntax().mathJax() && !assets.scripts().isEmpty()) {
            names.add("hub");
        }
        return names;
    }

    private TemplateModel.BookModel bookModel(DocumentContent document) {
        Settings.About about = book.settings().about();
        Settings.Theme theme = book.settings().theme();
        Branding branding = theme.branding();
        return new TemplateModel.BookModel(
                book.title(),
                about.description(),
                about.authors(),
                about.language(),
                about.direction(),
                theme.scheme(),
                theme.darkScheme(),
                assets.ownSchemes().isEmpty() ? null : String.join(" ", assets.ownSchemes()),
                book.settings().search().enable(),
                theme.outline(),
                theme.zoom(),
                repository.get().orElse(null),
                publicUrls
                        .printPage()
                        .map(path -> Urls.href(document.path(), path))
                        .orElse(null),
                assets.favicons().stream()
                        .map(icon -> new TemplateModel.Favicon(icon.href(document.path()), icon.type()))
                        .toList(),
                assets.logo().map(logo -> logo.href(document.path())).orElse(null),
                branding.logoIcon(),
                branding.copyright(),
                branding.scriptValues());
    }

    private TemplateModel.PageModel pageModel(DocumentContent document, List<Problem> problems) {
        Optional<LinkedPage> main = document.mainPage();
        Optional<LinkedPage> chapter = main.filter(page -> document.kind() == DocumentContent.Kind.CHAPTER);
        Map<String, String> frontMatter =
                main.map(page -> page.page().frontMatter()).orElse(Map.of());
        Set<String> bundles = new LinkedHashSet<>(commonBundles());
        document.pages().forEach(page -> bundles.addAll(page.page().bundles()));
        List<String> scripts = new ArrayList<>(List.of(Sidebar.SCRIPT));
        labelsScript.ifPresent(scripts::add);
        if (MathScript.isFor(bundles)) {
            scripts.add(mathScriptUrl.get());
        }
        scripts.addAll(Bundles.scripts(bundles));
        chapter.flatMap(page -> redirects.scriptUrl(page.path())).ifPresent(scripts::add);
        return new TemplateModel.PageModel(
                document.kind().label(),
                windowTitle(document),
                document.name(),
                frontMatter.getOrDefault("description", book.settings().about().description()),
                frontMatter,
                main.map(page -> book.urls().pageHref(page.path())).orElse(Urls.encode(document.path())),
                Urls.root(document.path()),
                document.base(),
                chapter.flatMap(page -> publicUrls.canonical(page.path())).orElse(null),
                chapter.flatMap(publicUrls::image).orElse(null),
                chapter.flatMap(publicUrls::edit).orElse(null),
                chapter.filter(page -> SourceScript.isFor(page, book))
                        .map(page -> SourceScript.href(page, document.path()))
                        .orElse(null),
                document.content(),
                chapter.flatMap(page -> neighbour(page, -1, document)).orElse(null),
                chapter.flatMap(page -> neighbour(page, 1, document)).orElse(null),
                hrefs(Bundles.styles(bundles), assets.styles(), document),
                hrefs(scripts, assets.scripts(), document),
                hrefs(List.of(), assets.modules(), document),
                problems.stream()
                        .filter(Problem::isError)
                        .distinct()
                        .map(error -> new TemplateModel.PageError(
                                error.location().toString(), error.message(), error.hint(), error.detail()))
                        .toList());
    }

    private String windowTitle(DocumentContent document) {
        String chosen =
                document.mainPage().map(page -> page.page().windowTitle()).orElse("");
        if (!chosen.isEmpty()) {
            return chosen;
        }
        String title = book.title();
        return title.isEmpty() || title.equals(document.name()) ? document.name() : document.name() + " - " + title;
    }

    private Optional<TemplateModel.ChapterLink> neighbour(LinkedPage page, int steps, DocumentContent document) {
        return book.contents()
                .chapter(page.file())
                .flatMap(chapter -> book.contents().neighbour(chapter, steps))
                .map(other -> new TemplateModel.ChapterLink(
                        other.title().text(), book.urls().pageHref(document.path(), other.path())));
    }

    /** The links to Galley's own files, followed by the links to the book's files. */
    private static List<String> hrefs(List<String> builtIn, List<LinkTarget> fromBook, DocumentContent document) {
        String root = Urls.root(document.path());
        return Stream.concat(
                        builtIn.stream().map(path -> root + path),
                        fromBook.stream().map(target -> target.href(document.path())))
                .toList();
    }
}
