package dev.galley.serve;

import dev.galley.book.Urls;
import dev.galley.site.Bundles;
import dev.galley.site.Sidebar;
import dev.galley.source.Fingerprint;
import java.util.List;

/** The one difference between a served page and an exported one. */
final class LiveClient {
    private static final List<String> BUNDLE = List.of("live");

    private LiveClient() {}

    /** The tags tell the client what it was given, so that it can ask for whatever changed before it connected. */
    static String addTo(String html, String path, Sidebar sidebar) {
        String root = Urls.root(path);
        StringBuilder tags = new StringBuilder();
        for (String style : Bundles.styles(BUNDLE)) {
            tags.append("<link rel=\"stylesheet\" data-galley-live href=\"" + root + style + "\">");
        }
        for (String script : Bundles.scripts(BUNDLE)) {
            tags.append("<script data-galley-live src=\"" + root + script + "\" data-root=\"" + root + "\" data-page=\""
                    + Urls.encode(path) + "\" data-version=\"" + Fingerprint.of(html) + "\" data-contents=\""
                    + sidebar.version() + "\"></script>");
        }
        int end = html.lastIndexOf("</body>");
        return end < 0 ? html + tags : html.substring(0, end) + tags + html.substring(end);
    }
}
