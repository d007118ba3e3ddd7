package dev.galley.site.link;

import dev.galley.book.Href;
import dev.galley.site.resource.SitePaths;
import dev.galley.support.FileNames;

/**
 * Where a browser is sent.
 *
 * @param path a site path; with a leading slash, a path from the root of the host
 * @param fragment decoded, without its {@code #}; empty if there is none
 */
public record SiteAddress(String path, String fragment) {
    /** Where {@code href} leads from the document at site path {@code from}. */
    public static SiteAddress of(Href href, String from) {
        String written = FileNames.nfc(href.path());
        String path = written.isEmpty()
                ? from
                : written.startsWith("/")
                        ? written
                        : SitePaths.resolve(from, written).orElse("..");
        return new SiteAddress(path, href.fragment());
    }

    public boolean leavesTheSite() {
        return path.equals("..") || path.startsWith("../");
    }
}
