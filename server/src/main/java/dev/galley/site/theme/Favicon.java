package dev.galley.site.theme;

import dev.galley.book.Href;
import dev.galley.book.Urls;
import dev.galley.site.link.LinkTarget;

/**
 * One of a book's icons for the browser's tab.
 *
 * @param path a site path, a path from the host's root, a full URL or a data URL
 * @param type empty if it is not known
 */
record Favicon(String path, String type) {
    static Favicon of(LinkTarget link) {
        return new Favicon(link instanceof LinkTarget.InSite file ? file.path() : link.href(""), "");
    }

    String href(String from) {
        return Href.isExternal(path) || path.startsWith("/") ? path : Urls.href(from, path);
    }
}
