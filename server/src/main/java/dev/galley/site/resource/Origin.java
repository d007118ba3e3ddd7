package dev.galley.site.resource;

import dev.galley.book.Book;
import dev.galley.book.Settings;
import dev.galley.book.Urls;
import dev.galley.diagnostic.Problem;
import dev.galley.site.RenderedSite;
import dev.galley.site.Site;
import dev.galley.site.generate.BookJson;
import dev.galley.site.theme.Sidebar;
import dev.galley.site.theme.SourceScript;
import dev.galley.support.FileNames;
import dev.galley.support.Progress;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The one file of the book that a site path is made from. What is made from the whole book has no origin. */
public sealed interface Origin {
    Path file();

    /** A file that is published as it is, or a page's Markdown for the view-source button. */
    record Copied(Path file) implements Origin {}

    /** A stylesheet, script, font or icon that is added to every page. */
    record Extra(Path file) implements Origin {}

    /**
     * A chapter or an unlisted page.
     *
     * @param source its Markdown, as its author wrote it
     * @param uses the site paths of the files that it links to, embeds or has made with its code
     * @param problems those of rendering it, which pages that include the same file have in common
     */
    record Rendered(Path file, String source, Set<String> uses, List<Problem> problems) implements Origin {}

    /** By site path. This renders every page. */
    static Map<String, Origin> of(Site site) {
        Book book = site.book();
        RenderedSite rendered = site.survey(true, Progress.NONE);
        Map<String, Origin> origins = new HashMap<>();
        rendered.files()
                .forEach((path, copied) -> origins.put(
                        path,
                        copied.file().startsWith(book.layout().src())
                                ? new Copied(copied.file())
                                : new Extra(copied.file())));
        Settings.Theme theme = book.settings().theme();
        Stream.concat(theme.styles().stream(), theme.scripts().stream())
                .forEach(extra -> origins.put(FileNames.relative(book.root(), extra.file()), new Extra(extra.file())));
        rendered.pages()
                .values()
                .forEach(linked ->
                        linked.files().forEach((path, copied) -> origins.put(path, new Copied(copied.file()))));
        rendered.pages().forEach((path, linked) -> {
            origins.put(SourceScript.path(linked), new Copied(linked.file()));
            Set<String> uses = new HashSet<>(linked.files().keySet());
            uses.addAll(linked.page().files().keySet());
            Origin page = new Rendered(
                    linked.file(), linked.page().source(), uses, linked.page().problems());
            origins.put(path, page);
            if (linked.file().equals(book.urls().home())) {
                origins.put(Urls.HOME, page);
            }
        });
        origins.remove(BookJson.PATH);
        origins.keySet().retainAll(rendered.paths());
        return origins;
    }

    /** The site paths of the table of contents, which is how a reader reaches a page. */
    static Set<String> contents() {
        return Set.of(Sidebar.SCRIPT, Sidebar.PAGE);
    }
}
