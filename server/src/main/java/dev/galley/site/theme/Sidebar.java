package dev.galley.site.theme;

import dev.galley.book.Book;
import dev.galley.book.ContentsEntry;
import dev.galley.site.content.Bundles;
import dev.galley.support.Fingerprint;
import dev.galley.support.Html;
import dev.galley.support.Json;
import java.util.List;

/**
 * The table of contents as HTML, with links relative to the site's root. All pages share it as one script, so that
 * a page's size does not depend on the book's.
 *
 * @param version changes whenever the HTML does
 */
public record Sidebar(String html, String version) {
    public static final String SCRIPT = Bundles.FOLDER + "contents.js";
    public static final String PAGE = Bundles.FOLDER + "contents.html";

    static Sidebar render(Book book) {
        StringBuilder out = new StringBuilder("<ol class=\"chapters\">");
        write(book.contents().entries(), 0, "", book, out);
        String html = out.append("</ol>").toString();
        return new Sidebar(html, Fingerprint.of(html));
    }

    public String script() {
        return "window.galleyContents = " + Json.write(html) + ";\n";
    }

    private static void write(List<ContentsEntry> entries, int depth, String parentKey, Book book, StringBuilder out) {
        for (ContentsEntry entry : entries) {
            if (entry.target() == ContentsEntry.Label.SEPARATOR) {
                out.append("<li class=\"separator\" aria-hidden=\"true\"></li>");
            } else if (entry.target() == ContentsEntry.Label.PART) {
                out.append("<li class=\"part\"><span>")
                        .append(entry.title().html())
                        .append("</span></li>");
            } else if (entry.children().isEmpty()) {
                out.append("<li><div class=\"entry\">")
                        .append(label(entry, book))
                        .append("</div></li>");
            } else {
                section(entry, depth, parentKey, book, out);
            }
        }
    }

    /**
     * Writes an entry that has children. The browser remembers by the entry's key whether the entry is folded, so the
     * key must not change when entries move or are renumbered.
     */
    private static void section(ContentsEntry entry, int depth, String parentKey, Book book, StringBuilder out) {
        String key = entry.target() instanceof ContentsEntry.Chapter chapter
                ? chapter.path()
                : parentKey + "/" + entry.title().text();
        out.append("<li data-key=\"")
                .append(Html.escape(key))
                .append("\"><div class=\"entry\">")
                .append(label(entry, book));
        out.append("<button type=\"button\" class=\"toggle\" aria-expanded=\"")
                .append(depth < book.settings().theme().openLevels())
                .append("\" aria-label=\"")
                .append(Html.escape(entry.title().text()))
                .append("\"></button></div><ol>");
        write(entry.children(), depth + 1, key, book, out);
        out.append("</ol></li>");
    }

    /** An entry is laid out as a table, which would drop the space between two elements directly inside it. */
    private static String cell(String title) {
        return title.contains(" <") ? "<span>" + title + "</span>" : title;
    }

    private static String label(ContentsEntry entry, Book book) {
        boolean numbered = !entry.number().isEmpty() && book.settings().theme().sectionNumbers();
        String text = (numbered ? "<span class=\"number\">" + entry.number() + "</span> " : "")
                + cell(entry.title().html());
        if (entry.target() instanceof ContentsEntry.Chapter chapter) {
            return "<a href=\"" + book.urls().pageHref(chapter.path()) + "\">" + text + "</a>";
        }
        return entry.target() instanceof ContentsEntry.Link link
                ? "<a class=\"link\" href=\"" + Html.escape(link.href()) + "\">" + text + "</a>"
                : "<span class=\"draft\">" + text + "</span>";
    }
}
