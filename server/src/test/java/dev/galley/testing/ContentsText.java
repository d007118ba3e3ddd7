package dev.galley.testing;

import org.jsoup.nodes.Element;

/** An export's table of contents as indented lines, for comparing with what a test expects. */
public final class ContentsText {
    private ContentsText() {}

    /** Chapters read "1. Title > a.html", other links use "->", parts start with "#", and open sections end in "+". */
    public static String of(TestBook book) {
        StringBuilder lines = new StringBuilder();
        for (Element item : book.page("_galley/contents.html").select("nav li")) {
            lines.append("  ".repeat((int)
                    item.parents().stream().filter(above -> above.is("li")).count()));
            if (item.hasClass("separator")) {
                lines.append("---");
            } else if (item.hasClass("part")) {
                lines.append("# ").append(item.text());
            } else {
                Element label = item.child(0).child(0);
                lines.append(label.text());
                lines.append(label.is("a") ? (label.hasClass("link") ? " -> " : " > ") + label.attr("href") : "");
                lines.append(item.child(0).select("[aria-expanded=true]").isEmpty() ? "" : " +");
            }
            lines.append('\n');
        }
        return lines.toString();
    }
}
