package dev.galley.format.mdbook;

import dev.galley.diagnostic.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/**
 * A link in one entry of {@code SUMMARY.md}. Unlike in CommonMark, its destination may hold spaces.
 *
 * @param rawDestination the destination with its escapes and entities still in it
 */
record SummaryLink(String title, String rawDestination) {
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\p{Punct} ])");

    /** A destination with a link title, which may hold parentheses, and the parenthesis that ends the link. */
    private static final Pattern TITLED_DESTINATION =
            Pattern.compile("\\(\\s*+(<[^<>]*+>|[^\\s()<]++)\\s++(?:\"[^\"]*+\"|'[^']*+'|\\([^()]*+\\))\\s*+\\)");

    private static final Pattern SPACES = Pattern.compile("\\s++");

    String destination() {
        String path =
                rawDestination.contains("\\") ? ESCAPE.matcher(rawDestination).replaceAll("$1") : rawDestination;
        return path.contains("&") ? Parser.unescapeEntities(path, true) : path;
    }

    /** The links of one entry, and whether the entry ends in the middle of its first link. */
    record Scan(List<SummaryLink> links, boolean unfinished) {}

    /** The form in which the labels of references and definitions are compared. */
    static String normalizeLabel(String label) {
        return SPACES.matcher(label.strip()).replaceAll(" ").toLowerCase(Locale.ROOT);
    }

    /** Finds inline links, and reference links whose label is in {@code definitions}. An image is no link. */
    static Scan scan(String text, Map<String, String> definitions) {
        List<SummaryLink> links = new ArrayList<>();
        int open = findOpening(text, 0);
        int lastAngle = text.lastIndexOf('>');
        while (open >= 0 && links.size() <= Limits.MAX_CONTENTS_ENTRIES) {
            int close = findClosing(text, open, '[', ']');
            boolean inline = close >= 0 && text.startsWith("(", close + 1);
            boolean labelled = close >= 0 && text.startsWith("[", close + 1);
            Matcher titled = TITLED_DESTINATION.matcher(text).region(close + 1, text.length());
            boolean hasTitle = inline && titled.lookingAt();
            int end = close;
            if (inline) {
                end = hasTitle ? titled.end() - 1 : endOfDestination(text, close + 1, lastAngle);
            } else if (labelled) {
                end = text.indexOf(']', close + 1);
            }
            if (end < 0) {
                return new Scan(links, links.isEmpty());
            }
            String title = text.substring(open + 1, close);
            String afterTitle = hasTitle ? titled.group(1) : end > close ? text.substring(close + 2, end) : "";
            String target =
                    inline ? afterTitle : definitions.get(normalizeLabel(afterTitle.isEmpty() ? title : afterTitle));
            if (target != null && !text.startsWith("!", open - 1)) {
                links.add(new SummaryLink(title, bareDestination(target.strip())));
            }
            open = findOpening(text, end + 1);
        }
        return new Scan(links, false);
    }

    /** The index of the next bracket that is neither escaped nor in a code span, or -1. */
    private static int findOpening(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) != '[') {
            char c = text.charAt(at);
            at = c == '\\' ? at + 2 : Math.max(at, c == '`' ? text.indexOf('`', at + 1) : at) + 1;
        }
        return at < text.length() ? at : -1;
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
