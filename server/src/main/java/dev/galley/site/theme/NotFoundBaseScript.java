package dev.galley.site.theme;

import dev.galley.support.Html;

/**
 * Lets the 404 page work where it is opened as a file of its own: in the preview, or from the disk. Its
 * {@code <base>} is for the book's host, so there a script puts another before it, and the first one counts.
 */
final class NotFoundBaseScript {
    /** The status tells a missing address that only ends alike. The attribute keeps live updates off the element. */
    private static final String SCRIPT = """
            {const s=document.currentScript;try{\
            if(decodeURIComponent(location.pathname).endsWith(s.dataset.path)\
            &&performance.getEntriesByType("navigation")[0]?.responseStatus!==404){\
            const b=document.createElement("base");b.href="./";b.dataset.galleyLive="";s.before(b)}}catch{}}""";

    private NotFoundBaseScript() {}

    /** Added here and not by the template, so that a book's own template has it too. */
    static String addTo(String html, String path) {
        int base = html.indexOf("<base ");
        if (base < 0) {
            return html;
        }
        String tag = "<script data-path=\"/" + Html.escape(path) + "\">" + SCRIPT + "</script>\n";
        return html.substring(0, base) + tag + html.substring(base);
    }
}
