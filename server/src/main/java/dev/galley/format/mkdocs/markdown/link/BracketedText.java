package dev.galley.format.mkdocs.markdown.link;

import dev.galley.format.mkdocs.markdown.inline.NextIndex;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A text whose brackets and parentheses have been paired, so that links are found in it in linear time. */
final class BracketedText {
    /** Where a link leads. Its markup ends before {@code end}. */
    record Target(String url, @Nullable String title, int end) {}

    private static final Pattern ANGLED_TARGET =
            Pattern.compile("\\(\\s*+<([^<>]*+)>\\s*+(?:('[^']*+'|\"[^\"]*+\")\\s*+)?\\)");

    private final String text;
    private final int[] closers;
    private final Map<Character, NextIndex> quotes = new HashMap<>();
    private final Map<Character, NextIndex> titleEnds = new HashMap<>();

    BracketedText(String text) {
        this.text = text;
        this.closers = new int[text.length()];
        Deque<Integer> brackets = new ArrayDeque<>();
        Deque<Integer> parentheses = new ArrayDeque<>();
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '[' || c == '(') {
                (c == '[' ? brackets : parentheses).push(at);
                closers[at] = text.length();
            } else if (c == ']' && !brackets.isEmpty()) {
                closers[brackets.pop()] = at;
            } else if (c == ')' && !parentheses.isEmpty()) {
                closers[parentheses.pop()] = at;
            }
        }
    }

    /** The index of the mark that closes the one at {@code opener}, or else the length of the text. */
    int closer(int opener) {
        return closers[opener];
    }

    /**
     * Reads {@code (url "title")} at {@code open}. The URL may hold spaces. A title starts at the first quote of its
     * kind and ends at one before a closing parenthesis, so it may hold quotes and unpaired parentheses.
     */
    @Nullable
    Target target(int open) {
        if (!text.startsWith("(", open)) {
            return null;
        }
        Matcher angled = ANGLED_TARGET.matcher(text).region(open, text.length());
        if (angled.lookingAt()) {
            String title = angled.group(2);
            return new Target(
                    angled.group(1), title == null ? null : title.substring(1, title.length() - 1), angled.end());
        }
        int close = closer(open);
        if (Math.min(nextQuote('"', open), nextQuote('\'', open)) < close) {
            char quote = titleEnd('"', open) < titleEnd('\'', open) ? '"' : '\'';
            int start = nextQuote(quote, open);
            int end = titleEnd(quote, open);
            if (end < text.length()) {
                return new Target(
                        text.substring(open + 1, start), text.substring(start + 1, end), text.indexOf(')', end) + 1);
            }
        }
        return close < text.length() ? new Target(text.substring(open + 1, close), null, close + 1) : null;
    }

    private int nextQuote(char quote, int from) {
        return quotes.computeIfAbsent(quote, key -> new NextIndex(text, at -> text.charAt(at) == quote))
                .from(from);
    }

    private int titleEnd(char quote, int open) {
        return titleEnds
                .computeIfAbsent(quote, key -> new NextIndex(text, at -> text.charAt(at) == quote && isLast(at)))
                .from(nextQuote(quote, open) + 1);
    }

    /** Whether only spaces lie between {@code index} and a closing parenthesis. */
    private boolean isLast(int index) {
        int next = index + 1;
        while (text.startsWith(" ", next)) {
            next++;
        }
        return text.startsWith(")", next);
    }
}
