package dev.galley.markdown.ast;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The info string of a code fence, split at spaces and commas: {@code rust,ignore title="a b"}.
 *
 * @param words the attributes without a value, in order
 * @param values the {@code key=value} attributes. A value may be written in single or double quotes.
 */
public record FenceAttributes(List<String> words, Map<String, String> values) {
    public static FenceAttributes parse(String text) {
        List<String> words = new ArrayList<>();
        Map<String, String> values = new LinkedHashMap<>();
        int at = 0;
        while (at < text.length()) {
            int start = at;
            while (at < text.length() && !isSeparator(text.charAt(at)) && text.charAt(at) != '=') {
                at++;
            }
            String name = text.substring(start, at);
            if (at < text.length() && text.charAt(at) == '=') {
                at = readValue(text, at + 1, name, values);
            } else {
                if (!name.isEmpty()) {
                    words.add(name);
                }
                at++;
            }
        }
        return new FenceAttributes(List.copyOf(words), Collections.unmodifiableMap(values));
    }

    private static int readValue(String text, int start, String name, Map<String, String> values) {
        if (start < text.length() && (text.charAt(start) == '"' || text.charAt(start) == '\'')) {
            int close = text.indexOf(text.charAt(start), start + 1);
            int end = close < 0 ? text.length() : close;
            values.put(name, text.substring(start + 1, end));
            return end + 1;
        }
        int end = start;
        while (end < text.length() && (!isSeparator(text.charAt(end)) || continuesNumbers(text, end))) {
            end++;
        }
        values.put(name, text.substring(start, end));
        return end;
    }

    /** The comma in {@code hl=1,3-4} is part of the value. */
    private static boolean continuesNumbers(String text, int at) {
        return text.charAt(at) == ','
                && at + 1 < text.length()
                && Character.isDigit(text.charAt(at - 1))
                && Character.isDigit(text.charAt(at + 1));
    }

    private static boolean isSeparator(char c) {
        return c == ',' || Character.isWhitespace(c);
    }
}
