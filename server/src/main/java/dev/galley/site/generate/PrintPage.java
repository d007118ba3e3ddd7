package dev.galley.site.generate;

import static java.util.Objects.requireNonNull;

import dev.galley.book.Book;
import dev.galley.book.Href;
import dev.galley.book.Urls;
import dev.galley.book.settings.Settings;
import dev.galley.page.html.ElementNames;
import dev.galley.page.html.ElementRenamer;
import dev.galley.page.model.PageBody;
import dev.galley.page.model.RenderedPage;
import dev.galley.site.content.Redirects;
import dev.galley.site.link.LinkTarget;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.link.SiteAddress;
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
 * suffix: {@code -1}, {@code -2} and so on. The same goes for the names of groups, such as radio buttons. Every
 * reference follows its own chapter's element, and a link to a chapter becomes a link within the document.
 */
public final class PrintPage {

    /** Takes the place of the chapters while the template runs, so that the book is never in memory as one text. */
    private static final String CHAPTERS_PLACEHOLDER = "\uFDD1";

    private static final int MAX_REDIRECTS = 20;
    private static final Pattern H1_TAG = Pattern.compile("<[hH]1");

    private final Book book;
    private final String path;
    private final Redirects redirects;
    private final List<Section> sections = new ArrayList<>();
    private final Map<String, Section> byPath = new HashMap<>();
    private final UniqueNames ids = new UniqueNames();
    private final UniqueNames groups = new UniqueNames();

    /**
     * One chapter.
     *
     * @param id the id of the chapter's {@code section} element
     * @param renamer gives the chapter's elements the names that they have on the print page
     */
    private record Section(LinkedPage page, String id, ElementRenamer renamer) {}

    private static final class UniqueNames {
        private final Set<String> used = new HashSet<>();
        private final Map<String, Integer> counters = new HashMap<>();

        /** Returns the suffix that makes {@code wanted} unique, which is empty for the first use. */
        String reserve(String wanted, char separator) {
            String suffix = "";
            while (!used.add(wanted + suffix)) {
                suffix = separator + Integer.toString(counters.merge(wanted, 1, Integer::sum));
            }
            return suffix;
        }
    }

    private PrintPage(Book book, String path, Redirects redirects) {
        this.book = book;
        this.path = path;
        this.redirects = redirects;
    }

    /** Renders the document at {@code path} from {@code pages}, which has every chapter by its file. */
    public static Resource.Document render(Book book, String path, Map<Path, LinkedPage> pages, ThemeRenderer theme) {
        PrintPage page = new PrintPage(book, path, theme.redirects());
        book.contents().chapters().forEach(chapter -> page.add(requireNonNull(pages.get(chapter.file()))));
        page.sections.forEach(page::reserveAliases);
        return page.render(theme);
    }

    private void add(LinkedPage page) {
        ElementNames names =
                ElementNames.in(page.page().body().html(slot -> slot instanceof PageBody.Id id ? id.id() : ""));
        names.ids().removeAll(page.page().body().aliases());
        Map<String, String> idSuffixes = new HashMap<>();
        for (String id : names.ids()) {
            // In the timing of an SVG animation, browsers read a hyphen as a minus sign.
            idSuffixes.put(id, ids.reserve(id, names.animationTriggers().contains(id) ? '_' : '-'));
        }
        Map<String, String> groupSuffixes = new HashMap<>();
        names.groups().forEach(group -> groupSuffixes.put(group, groups.reserve(group, '-')));
        String id = "chapter-"
                + FileNames.withoutExtension(page.path()).replace('/', '-').replace(' ', '-');
        Section section = new Section(page, id + ids.reserve(id, '-'), new ElementRenamer(idSuffixes, groupSuffixes));
        sections.add(section);
        byPath.put(page.path(), section);
        if (page.file().equals(book.urls().home())) {
            byPath.put(Urls.HOME, section);
        }
    }

    /** Aliases come after the ids of all chapters, so that an alias never takes an id from a later chapter. */
    private void reserveAliases(Section section) {
        for (String alias : section.page().page().body().aliases()) {
            section.renamer().idSuffixes().put(alias, ids.reserve(alias, '-'));
        }
    }

    private Resource.Document render(ThemeRenderer theme) {
        String name = book.title().isEmpty() ? book.settings().labels().get("all-chapters") : book.title();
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
                .rewrite(section.renamer()::rename)
                .html(link -> href((PageBody.Link) link, section));
        html = scriptsWouldMissElements(section) ? ElementRenamer.disableScripts(html) : html;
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
     * A program's scripts find their elements by id. If an earlier chapter has taken such an id, the scripts would
     * change that chapter.
     */
    private static boolean scriptsWouldMissElements(Section section) {
        RenderedPage page = section.page().page();
        if (page.code().program() == null) {
            return false;
        }
        Map<String, String> suffixes = new HashMap<>(section.renamer().idSuffixes());
        page.headings().forEach(heading -> suffixes.remove(heading.id()));
        page.body().aliases().forEach(suffixes::remove);
        return suffixes.values().stream().anyMatch(suffix -> !suffix.isEmpty());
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
        if (to == null && !link.embedded()) {
            SiteAddress address = finalAddress(link.href().startsWith("/") ? link.href() : href);
            to = byPath.get(address.path());
            href = to == null ? href : "#" + Urls.encode(address.fragment());
        }
        if (to == null) {
            return href;
        }
        int hash = href.indexOf('#');
        String written = hash < 0 ? "" : href.substring(hash + 1);
        Map<String, String> suffixes = to.renamer().idSuffixes();
        // A browser first looks for a fragment as it is written, and then decodes it.
        String fragment = suffixes.containsKey(written) ? written : Urls.decode(written);
        String name = suffixes.containsKey(fragment) ? fragment : Normalizer.normalize(fragment, Normalizer.Form.NFC);
        String id = suffixes.containsKey(name) ? name + suffixes.get(name) : null;
        if (id == null && link.embedded()) {
            return href;
        }
        return "#" + (id == null ? to.id() : id).replace("%", "%25");
    }

    /** Where a browser ends up that follows {@code href} from this page, along the site's redirects. */
    private SiteAddress finalAddress(String href) {
        SiteAddress address = addressOf(href, path);
        for (int hops = 0; hops < MAX_REDIRECTS && !byPath.containsKey(address.path()); hops++) {
            Settings.Redirect ofPage = redirects.at(address.path(), "").orElse(null);
            Settings.Redirect redirect =
                    redirects.at(address.path(), address.fragment()).orElse(ofPage);
            if (redirect == null || Href.isExternal(redirect.to())) {
                break;
            }
            SiteAddress next = addressOf(redirect.to(), address.path());
            boolean keepsFragment =
                    redirect.equals(ofPage) && !address.fragment().isEmpty();
            address = keepsFragment ? new SiteAddress(next.path(), address.fragment()) : next;
        }
        return address;
    }

    /** A path from the host's root becomes a site path if it is within the site. */
    private SiteAddress addressOf(String href, String from) {
        SiteAddress address = SiteAddress.of(Href.parse(href), from);
        String root = Urls.decode(book.settings().hosting().sitePath());
        return address.path().startsWith(root)
                ? new SiteAddress(address.path().substring(root.length()), address.fragment())
                : address;
    }
}
