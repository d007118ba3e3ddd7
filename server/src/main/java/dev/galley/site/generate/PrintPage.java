package dev.galley.site.generate;

import static java.util.Objects.requireNonNull;

import dev.galley.book.Book;
import dev.galley.book.Urls;
import dev.galley.page.model.PageBody;
import dev.galley.site.SitePages;
import dev.galley.site.link.LinkTarget;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.resource.Resource;
import dev.galley.site.theme.DocumentContent;
import dev.galley.site.theme.ThemeRenderer;
import dev.galley.support.FileNames;
import dev.galley.support.Html;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Every chapter in one document. The first chapter to use an id keeps it, and a later one takes the first free
 * {@code -1}, {@code -2}. A link to a chapter becomes a link within the document.
 */
public final class PrintPage {
    public static final String PATH = "print.html";

    /** Stands for the chapters while the template runs, so that the book is never in memory as one text. */
    private static final String CHAPTERS = "\uFDD1";

    private final Book book;
    private final List<Part> parts = new ArrayList<>();
    private final Map<String, Part> byPath = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    /**
     * One chapter.
     *
     * @param id that of its section
     * @param ids for each id on its own page, the one that it has here
     */
    private record Part(LinkedPage page, String id, Map<String, String> ids) {}

    /** A chapter named {@code print.md} keeps its URL, and the book then has no print page. */
    public static boolean isIn(Book book) {
        return book.settings().theme().print()
                && book.contents().chapterAt(PATH).isEmpty();
    }

    PrintPage(Book book, SitePages pages) {
        this.book = book;
        book.contents().chapters().forEach(chapter -> add(pages.get(chapter.file())));
    }

    private void add(LinkedPage page) {
        Map<String, String> ids = new HashMap<>();
        for (PageBody.Slot slot : page.page().body().slots()) {
            if (slot instanceof PageBody.Id id) {
                ids.computeIfAbsent(id.id(), this::claim);
            }
        }
        String name = FileNames.withoutExtension(page.path()).replace('/', '-').replace(' ', '-');
        Part part = new Part(page, claim("chapter-" + name), ids);
        parts.add(part);
        byPath.put(page.path(), part);
        if (page.file().equals(book.urls().home())) {
            byPath.put(Urls.HOME, part);
        }
    }

    private String claim(String wanted) {
        String id = wanted;
        while (!taken.add(id)) {
            id = wanted + "-" + repeats.merge(wanted, 1, Integer::sum);
        }
        return id;
    }

    Resource.Document in(ThemeRenderer themeRenderer) {
        String name = book.title().isEmpty() ? "All chapters" : book.title();
        List<LinkedPage> pages = parts.stream().map(Part::page).toList();
        String[] around = themeRenderer
                .page(new DocumentContent(DocumentContent.Kind.PRINT, PATH, name, CHAPTERS, pages, null))
                .html()
                .split(CHAPTERS, -1);
        List<Supplier<String>> pieces = new ArrayList<>();
        for (String piece : around) {
            if (!pieces.isEmpty()) {
                parts.forEach(part -> pieces.add(() -> section(part)));
            }
            pieces.add(() -> piece);
        }
        return new Resource.Document(pieces);
    }

    private String section(Part part) {
        String html = part.page()
                .page()
                .body()
                .html(slot -> slot instanceof PageBody.Link link
                        ? href(link, part)
                        : requireNonNull(part.ids().get(((PageBody.Id) slot).id())));
        boolean breaks = book.settings().theme().pageBreaks()
                && !part.id().equals(parts.get(0).id());
        // Without the sidebar, nothing else would say where a chapter with no title of its own begins.
        String title =
                html.contains("<h1") ? "" : "<h1>" + Html.escape(DocumentContent.name(part.page(), book)) + "</h1>\n";
        return "<section class=\"print-chapter" + (breaks ? " page-break" : "") + "\" id=\"" + Html.escape(part.id())
                + "\">\n" + title + html + "</section>\n";
    }

    private String href(PageBody.Link link, Part from) {
        LinkTarget target = from.page().target(link);
        String href = target.href(PATH);
        Part to;
        if (target instanceof LinkTarget.InSite inSite) {
            to = link.embedded() ? null : byPath.get(inSite.path());
        } else {
            to = href.isEmpty() || href.startsWith("#") || href.startsWith("?") ? from : null;
        }
        if (to == null) {
            return href;
        }
        int hash = href.indexOf('#');
        String fragment = hash < 0 ? "" : Urls.decode(href.substring(hash + 1));
        String id = to.ids().getOrDefault(fragment, to.ids().get(Normalizer.normalize(fragment, Normalizer.Form.NFC)));
        if (id == null && link.embedded()) {
            return href;
        }
        return "#" + (id == null ? to.id() : id).replace("%", "%25");
    }
}
