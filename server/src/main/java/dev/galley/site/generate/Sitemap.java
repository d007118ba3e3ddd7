package dev.galley.site.generate;

import dev.galley.book.Book;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.resource.Resource;
import dev.galley.site.theme.PublicUrls;
import dev.galley.support.Html;
import java.util.List;
import java.util.stream.Collectors;

/** The list of pages for search engines. It has no dates, so that an export depends on the sources alone. */
final class Sitemap {
    static final String PATH = "sitemap.xml";

    private Sitemap() {}

    static Resource of(List<LinkedPage> pages, Book book) {
        PublicUrls publicUrls = new PublicUrls(book);
        return new Resource.Generated(pages.stream()
                .flatMap(page -> publicUrls.canonical(page.path()).stream())
                .map(url -> "<url><loc>" + Html.escape(url) + "</loc></url>\n")
                .collect(Collectors.joining("", """
                        <?xml version="1.0" encoding="UTF-8"?>
                        <urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
                        """, "</urlset>\n")));
    }
}
