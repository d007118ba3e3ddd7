package dev.galley.site.theme.mdbook;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Puts rendered partials into a finished document, so that they also appear with a book's own templates. As in mdBook,
 * the head partial follows the title and precedes the stylesheets, and the header partial is above the chapter.
 */
final class PartialInserter {
    private static final Pattern HEAD_PLACE =
            Pattern.compile("(?i)(?=<link\\b[^<>]*stylesheet|<script(?! data-path)|</head>|<body\\b|<main\\b)");

    private static final Pattern MAIN = Pattern.compile("(?i)(?=<main[\\s>])");
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?(?:-->|\\z)");
    private static final Pattern BODY = Pattern.compile("(?i)<body\\b[^<>]*+>");

    /** A tag of which a page should have only one. The group is the tag's name, property or relation. */
    private static final Pattern SINGLE_TAG = Pattern.compile("<(?:meta|link)\\b[^<>]*?\\s(?:name|property|rel)=[\"']?"
            + "(?:shortcut )?(og:\\w++|twitter:card|description|canonical|icon)[\"'\\s][^<>]*+>\n?");

    private PartialInserter() {}

    static String insert(String html, String head, String header) {
        int headAt = endOf(HEAD_PLACE, html, 0, 0);
        int headerAt = endOf(MAIN, html, headAt, endOf(BODY, html, headAt, html.length()));
        return html.substring(0, headAt)
                + head
                + withoutTagsOf(head, html.substring(headAt, headerAt))
                + (header.isBlank() ? "" : "<div class=\"theme-header\">" + header + "</div>\n")
                + html.substring(headerAt);
    }

    private static int endOf(Pattern pattern, String html, int from, int fallback) {
        Matcher match = pattern.matcher(html);
        return match.find(from) ? match.end() : fallback;
    }

    /** Galley writes link previews and an icon, which must not compete with those that the book writes itself. */
    private static String withoutTagsOf(String head, String html) {
        Set<String> written = SINGLE_TAG
                .matcher(COMMENT.matcher(head).replaceAll(""))
                .results()
                .map(tag -> tag.group(1))
                .collect(Collectors.toSet());
        return SINGLE_TAG
                .matcher(html)
                .replaceAll(tag -> written.contains(tag.group(1)) && !isThemeFavicon(tag.group()) ? "" : "$0");
    }

    private static boolean isThemeFavicon(String tag) {
        return tag.contains("rel=\"icon\"") && !tag.contains("href=\"data:");
    }
}
