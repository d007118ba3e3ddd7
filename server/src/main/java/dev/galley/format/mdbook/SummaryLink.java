package dev.galley.format.mdbook;

import dev.galley.diagnostic.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/**
 * A link in one entry of {@code SUMMARY.md}. Unlike in CommonMark, its destination may hold spaces.
 *
 * @param rawDestination the destination with its escapes and entities still in it
 */
record SummaryLink(String title, String rawDestination) {
    private static final Pattern ESCAPE = Pattern.compile("\\\\([()\\[\\] _*])");

    String destination() {
        String path =
                rawDestination.contains("\\") ? ESCAPE.matcher(rawDestination).replaceAll("$1") : rawDestination;
        return path.contains("&") ? Parser.unescapeEntities(path, true) : path;
    }

    /** The links of one entry, and whether the entry ends in the middle of its first link. */
    record Scan(List<SummaryLink> links, boolean unfinished) {}

    /** Finds inline links, and reference links whose lower-case label is in {@code definitions}. */
    static Scan scan(String text, Map<String, String> definitions) {
        List<SummaryLink> links = new ArrayList<>();
        int open = text.indexOf('[');
        int lastAngle = text.lastIndexOf('>');
        while (open >= 0 && links.size() <= Limits.MAX_CONTENTS_ENTRIES) {
            int close = findClosing(text, open, '[', ']');
            boolean inline = close >= 0 && text.startsWith("(", close + 1);
            boolean labelled = close >= 0 && text.startsWith("[", close + 1);
            int end = inline
                    ? endOfDestination(text, close + 1, lastAngle)
                    : labelled ? text.indexOf(']', close + 1) : close;
            if (end < 0) {
                return new Scan(links, links.isEmpty());
            }
            String title = text.substring(open + 1, close);
            String afterTitle = end > close ? text.substring(close + 2, end) : "";
            String target = inline
                    ? afterTitle
                    : definitions.get((afterTitle.isEmpty() ? title : afterTitle).toLowerCase(Locale.ROOT));
            if (target != null) {
                links.add(new SummaryLink(title, bareDestination(target.strip())));
            }
            open = text.indexOf('[', end + 1);
        }
        return new Scan(links, false);
    }

    /** The index of the parenthesis that ends a destination, or -1. Those between angle brackets do not count. */
    private static int endOfDestination(String text, int open, int lastAngle) {
        boolean angled = open < lastAngle && text.startsWith("<", open + 1);
        return findClosing(text, angled ? text.indexOf('>', open) : open, '(', ')');
    }

    /** The index of the bracket that closes the bracket at {@code start}, or -1. Escapes and code spans are skipped. */
    private static int findClosing(String text, int start, char opener, char closer) {
        int depth = 1;
        int at = start + 1;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '\\') {
                at++;
            } else if (c == '`' && opener == '[') {
                at = Math.max(at, text.indexOf('`', at + 1));
            } else if (c == opener) {
                depth++;
            } else if (c == closer && --depth == 0) {
                return at;
            }
            at++;
        }
        return -1;
    }

    /** Strips the angle brackets or the quoted link title from a destination. */
    private static String bareDestination(String target) {
        if (target.startsWith("<") && target.indexOf('>') > 0) {
            return target.substring(1, target.indexOf('>')).strip();
        }
        boolean quoted = target.endsWith("\"") || target.endsWith("'");
        int title = quoted ? target.indexOf(" " + target.charAt(target.length() - 1)) : -1;
        return title < 0 ? target : target.substring(0, title).strip();
    }
}
