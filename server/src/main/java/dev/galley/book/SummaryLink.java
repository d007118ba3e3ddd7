package dev.galley.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jsoup.parser.Parser;

/** A link in one entry of {@code SUMMARY.md}. Unlike in CommonMark, its destination may hold spaces. */
record SummaryLink(String title, String destination) {
    /** The links of one entry, and whether it ends inside another. */
    record Scan(List<SummaryLink> links, boolean unfinished) {}

    /** Finds inline links, and reference links whose lower-case label is in {@code definitions}. */
    static Scan scan(String text, Map<String, String> definitions) {
        List<SummaryLink> links = new ArrayList<>();
        int open = text.indexOf('[');
        while (open >= 0) {
            int close = closing(text, open, '[', ']');
            boolean inline = close >= 0 && text.startsWith("(", close + 1);
            boolean labelled = close >= 0 && text.startsWith("[", close + 1);
            int end = inline ? closing(text, close + 1, '(', ')') : labelled ? text.indexOf(']', close + 1) : close;
            if (end < 0) {
                return new Scan(links, links.isEmpty());
            }
            String title = text.substring(open + 1, close);
            String second = end > close ? text.substring(close + 2, end) : "";
            String target =
                    inline ? second : definitions.get((second.isEmpty() ? title : second).toLowerCase(Locale.ROOT));
            if (target != null) {
                links.add(new SummaryLink(title, destination(target.strip())));
            }
            open = text.indexOf('[', end + 1);
        }
        return new Scan(links, false);
    }

    /** The index of the bracket that closes the one at {@code start}, past escapes and code spans; or -1. */
    private static int closing(String text, int start, char opener, char closer) {
        int depth = 0;
        int at = start;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '\\') {
                at++;
            } else if ((c == '`' && opener == '[') || (c == '<' && at == start + 1 && opener == '(')) {
                at = Math.max(at, text.indexOf(c == '`' ? '`' : '>', at + 1));
            } else if (c == opener) {
                depth++;
            } else if (c == closer && --depth == 0) {
                return at;
            }
            at++;
        }
        return -1;
    }

    /** Without angle brackets, a quoted link title, entities, or the backslashes of escapes. */
    private static String destination(String target) {
        String path = target;
        if (target.startsWith("<") && target.indexOf('>') > 0) {
            path = target.substring(1, target.indexOf('>'));
        } else if (target.endsWith("\"") || target.endsWith("'")) {
            int title = target.indexOf(" " + target.charAt(target.length() - 1));
            path = title < 0 ? target : target.substring(0, title);
        }
        path = path.strip().replaceAll("\\\\([()\\[\\] _*])", "$1");
        return path.contains("&") ? Parser.unescapeEntities(path, true) : path;
    }
}
