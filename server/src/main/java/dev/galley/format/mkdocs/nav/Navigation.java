package dev.galley.format.mkdocs.nav;

import dev.galley.book.ContentsEntry;
import dev.galley.book.Href;
import dev.galley.book.ListedEntry;
import dev.galley.book.PageList;
import dev.galley.book.Urls;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.format.mkdocs.config.MkDocsConfig;
import dev.galley.format.mkdocs.config.YamlValue;
import dev.galley.format.mkdocs.files.DocsFiles;
import dev.galley.format.mkdocs.files.PagePaths;
import dev.galley.markdown.Title;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;

/** Makes a site's contents from {@code nav}, or from the tree of its pages if it has no such setting. */
public final class Navigation {
    private final DocsFiles docs;
    private final PageTitles titles;
    private final TrackedReader reader;
    private final boolean sectionsHaveIndexes;
    private final boolean checksLinks;
    private final Map<Path, String> pageTitles = new LinkedHashMap<>();

    /** The top level of the contents, and every page, whether the contents list it or not. */
    public record Contents(List<ListedEntry> entries, PageList pages) {}

    private Navigation(MkDocsConfig config, DocsFiles docs, PageTitles titles) {
        this.docs = docs;
        this.titles = titles;
        this.reader = titles.reader();
        this.sectionsHaveIndexes = config.features().contains("navigation.indexes");
        this.checksLinks = !List.of("ignore", "info").contains(config.validation("nav", "not_found"));
    }

    public static Contents read(MkDocsConfig config, DocsFiles docs, PageTitles titles) {
        boolean isMaterial = config.themeOption("name").text("").equals("material");
        Navigation navigation = new Navigation(config, docs, titles);
        YamlValue nav = config.get("nav");
        List<ListedEntry> entries =
                nav.isAbsent() || (nav.isList() && nav.items().isEmpty())
                        ? navigation.tree(docs.folder(), docs.pages().values())
                        : navigation.listed(nav);
        docs.pages().values().forEach(page -> navigation.pageTitles.computeIfAbsent(page, titles::of));
        return new Contents(entries, new PageList(navigation.pageTitles, isMaterial));
    }

    private List<ListedEntry> tree(Path folder, Collection<Path> pages) {
        List<ListedEntry> entries = new ArrayList<>();
        Map<Path, List<Path>> pagesBySubfolder = new LinkedHashMap<>();
        for (Path page : pages) {
            if (folder.equals(page.getParent())) {
                entries.add(page("", page, reader.location(page, 0)));
            } else {
                pagesBySubfolder
                        .computeIfAbsent(
                                folder.resolve(page.getName(folder.getNameCount())), unused -> new ArrayList<>())
                        .add(page);
            }
        }
        pagesBySubfolder.forEach((subfolder, inner) -> entries.add(section(
                PageTitles.fromName(FileNames.name(subfolder)),
                tree(subfolder, inner),
                reader.location(subfolder, 0))));
        return entries;
    }

    /** An item is a path, or a title with a path or with further items. A map may stand for a list of such titles. */
    private List<ListedEntry> listed(YamlValue level) {
        List<ListedEntry> entries = new ArrayList<>();
        for (YamlValue item : level.isMap() ? List.of(level) : level.items()) {
            if (item.isMap()) {
                item.entries()
                        .forEach((title, value) -> entries.add(
                                value.isList() || value.isMap()
                                        ? section(text(title), listed(value), value.location())
                                        : leaf(text(title), value)));
            } else {
                entries.add(leaf("", item));
            }
        }
        return entries;
    }

    /** MkDocs writes a title into the page as HTML. Only a title with an end tag is taken to have markup. */
    private static String text(String title) {
        return title.contains("</") ? Jsoup.parseBodyFragment(title).text() : Parser.unescapeEntities(title, true);
    }

    /** With Material's feature {@code navigation.indexes}, a section leads to the first index page in it. */
    private ListedEntry section(String title, List<ListedEntry> children, Location location) {
        for (ListedEntry child : sectionsHaveIndexes ? children : List.<ListedEntry>of()) {
            if (child.children().isEmpty()
                    && child.destination() instanceof ListedEntry.File page
                    && PagePaths.isIndex(FileNames.name(page.file()))) {
                children.remove(child);
                return new ListedEntry(Title.plain(title), page, false, child.location(), children);
            }
        }
        return new ListedEntry(
                Title.plain(title), new ListedEntry.Resolved(ContentsEntry.Label.DRAFT), false, location, children);
    }

    /** A page that is listed again, or whose place a redirect has taken, is a link. */
    private ListedEntry page(String given, Path page, Location location) {
        String title = given.isEmpty() ? titles.of(page) : given;
        return docs.publishes(page) && pageTitles.putIfAbsent(page, title) == null
                ? new ListedEntry(Title.plain(title), new ListedEntry.File(page, ""), false, location)
                : link(title, new ContentsEntry.Link(docs.paths().href(Urls.HOME, docs.source(page)), null), location);
    }

    /** Whatever is not the path of a page is a link, which a browser follows from the site's root. */
    private ListedEntry leaf(String title, YamlValue value) {
        String written = value.text("");
        Location location = value.location();
        ListedEntry unchecked =
                link(title.isEmpty() ? written : title, new ContentsEntry.Link(written, null), location);
        if (written.isEmpty()) {
            value.report(location.warning("this entry of nav names no page")
                    .withHint("give a path, a URL or a list of entries"));
            return unchecked;
        } else if (Href.isExternal(written) || (written.startsWith("/") && !docs.absoluteLinks())) {
            return unchecked;
        }
        try {
            Path page = reader.resolve(docs.folder(), "./" + written);
            Path file = Href.parse(written).file(docs.folder(), docs.folder(), reader);
            if (docs.publishes(page)
                    || (docs.isRedirected(page) && reader.status(page).isFile())) {
                return page(title, page, location);
            } else if (!checksLinks) {
                return unchecked;
            } else if (PagePaths.isPage(FileNames.name(file))
                    || docs.excluded().rules().covers(file)) {
                value.report(deadLink(written, file, location));
            } else if (file.startsWith(docs.folder())) {
                return link(unchecked.title().text(), new ContentsEntry.Link(written, file), location);
            }
        } catch (UnreadableFileException e) {
            value.report(location.warning("dead link to " + written + ": " + e.getMessage()));
        }
        return unchecked;
    }

    private Problem deadLink(String written, Path file, Location location) {
        String hint;
        if (docs.publishes(file)) {
            hint = "nav names a page by its path alone; a link to a part of it starts with "
                    + docs.paths().href(Urls.HOME, docs.source(file));
        } else if (reader.status(file).isFile()) {
            hint = "the file is not among those that the site publishes";
        } else {
            hint = reader.hint(file, docs.folder());
        }
        return location.warning("dead link to " + written)
                .withKind(Problem.Kind.DEAD_LINK, written)
                .withHint(hint);
    }

    private static ListedEntry link(String title, ContentsEntry.Link link, Location location) {
        return new ListedEntry(Title.plain(title), new ListedEntry.Resolved(link), false, location);
    }
}
