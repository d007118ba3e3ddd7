package dev.galley.site;

import dev.galley.book.Href;
import dev.galley.source.FileNames;

/**
 * Where a browser is sent.
 *
 * @param path a site path; with a leading slash, a path from the root of the host
 * @param fragment decoded, without its {@code #}; empty if there is none
 */
record Address(String path, String fragment) {
    /** Where {@code href} leads from the document at site path {@code from}. */
    static Address of(Href href, String from) {
        String written = FileNames.composed(href.path());
        String path = written.isEmpty()
                ? from
                : written.startsWith("/")
                        ? written
                        : SitePaths.follow(from, written).orElse("..");
        return new Address(path, href.fragment());
    }

    boolean leavesTheSite() {
        return path.equals("..") || path.startsWith("../");
    }
}
