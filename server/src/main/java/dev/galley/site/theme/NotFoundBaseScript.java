package dev.galley.site.theme;

import dev.galley.support.Html;
import dev.galley.support.PackagedFiles;

/** Adds {@code web/inline/not-found-base.js} to the 404 page, so that its links work when it is opened as a file. */
final class NotFoundBaseScript {
    private static final String SCRIPT = PackagedFiles.text("inline/not-found-base.js");

    private NotFoundBaseScript() {}

    /** The script is added here and not by the template, so that a book's own template has it too. */
    static String addTo(String html, String path) {
        int base = html.indexOf("<base ");
        if (base < 0) {
            return html;
        }
        String tag = "<script data-path=\"/" + Html.escape(path) + "\">" + SCRIPT + "</script>\n";
        return html.substring(0, base) + tag + html.substring(base);
    }
}
