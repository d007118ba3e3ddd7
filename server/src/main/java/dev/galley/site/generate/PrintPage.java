package dev.galley.site.generate;

import static java.util.Objects.requireNonNull;

import dev.galley.book.Book;
import dev.galley.book.Urls;
import dev.galley.page.model.PageBody;
import dev.galley.site.link.LinkTarget;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.resource.Resource;
import dev.galley.site.theme.DocumentContent;
import dev.galley.site.theme.ThemeRenderer;
import dev.galley.support.FileNames;
import dev.galley.support.Html;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;

/**
 * Every chapter in one document. The first chapter to use an id keeps it, and a later chapter gets the first free
 * suffix: {@code -1}, {@code -2} and so on. A link to a chapter becomes a link within the document.
 */
final class PrintPage {

    /** Takes the place of the chapters while the template runs, so that the book is never in memory as one text. */
    private static final String CHAPTERS_PLACEHOLDER = "\uFDD1";

    private static final Pattern H1_TAG = Pattern.compile("<[hH]1");

    private final Book book;
    private final String path;
    private final List<Section> sections = new ArrayList<>();
    private final Map<String, Section> byPath = new HashMap<>();
    private final Set<String> usedIds = new HashSet<>();
    private final Map<String, Integer> suffixCounters = new HashMap<>();

    /**
     * One chapter.
     *
     * @param id the id of the chapter's {@code section} element
     * @param ids maps each id on the chapter's own page to the id that it has on the print page
     */
    private record Section(LinkedPage page, String id, Map<String, String> ids) {}

    private PrintPage(Book book, String path) {
        this.book = book;
        this.path = path;
    }

    /** @param pages every page, by its file */
    static Resource.Document render(Book book, String path, Map<Path, LinkedPage> pages, ThemeRenderer theme) {
        PrintPage page = new PrintPage(book, path);
        book.contents().chapters().forEach(chapter -> page.add(requireNonNull(pages.get(chapter.file()))));
        return page.render(theme);
    }

    private void add(LinkedPage page) {
        Map<String, String> ids = new HashMap<>();
        for (PageBody.Slot slot : page.page().body().slots()) {
            if (slot instanceof PageBody.Id id) {
                ids.computeIfAbsent(id.id(), this::reserveUniqueId);
            }
        }
        String name = FileNames.withoutExtension(page.path()).replace('/', '-').replace(' ', '-');
        Section section = new Section(page, reserveUniqueId("chapter-" + name), ids);
        sections.add(section);
        byPath.put(page.path(), section);
        if (page.file().equals(book.urls().home())) {
            byPath.put(Urls.HOME, section);
        }
    }

    private String reserveUniqueId(String wanted) {
        String id = wanted;
        while (!usedIds.add(id)) {
            id = wanted + "-" + suffixCounters.merge(wanted, 1, Integer::sum);
        }
        return id;
    }

    private Resource.Document render(ThemeRenderer theme) {
        String name = book.title().isEmpty() ? "All chapters" : book.title();
        List<LinkedPage> pages = sections.stream().map(Section::page).toList();
        Resource.Document frame = theme.render(
                new DocumentContent(DocumentContent.Kind.PRINT, path, name, CHAPTERS_PLACEHOLDER, pages, null));
        String[] around = frame.html().split(CHAPTERS_PLACEHOLDER, -1);
        List<Supplier<String>> chunks = new ArrayList<>();
        for (String chunk : around) {
            if (!chunks.isEmpty()) {
                sections.forEach(section -> chunks.add(() -> html(section)));
            }
            chunks.add(() -> chunk);
        }
        return new Resource.Document(chunks, frame.templateProblems());
    }

    private String html(Section section) {
        String html = section.page()
                .page()
                .body()
                .html(slot -> slot instanceof PageBody.Link link
                        ? href(link, section)
                        : requireNonNull(section.ids().get(((PageBody.Id) slot).id())));
        boolean breaks = book.settings().theme().pageBreaks()
                && !section.id().equals(sections.get(0).id());
        // Without the sidebar, nothing else would say where a chapter with no title of its own begins.
        String title = hasTitle(section.page(), html)
                ? ""
                : "<h1>" + Html.escape(DocumentContent.titleOf(section.page(), book)) + "</h1>\n";
        return "<section class=\"print-chapter" + (breaks ? " page-break" : "") + "\" id=\"" + Html.escape(section.id())
                + "\">\n" + title + html + "</section>\n";
    }

    /**
     * Whether the chapter has an {@code h1}. The HTML is parsed only if the tag does not come from a Markdown heading,
     * and so may be in raw HTML.
     */
    private static boolean hasTitle(LinkedPage page, String html) {
        return H1_TAG.matcher(html).find()
                && (page.page().headings().stream().anyMatch(heading -> heading.level() == 1)
                        || Jsoup.parseBodyFragment(html).selectFirst("h1") != null);
    }

    private String href(PageBody.Link link, Section from) {
        LinkTarget target = from.page().target(link);
        String href = target.href(path);
        Section to;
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
