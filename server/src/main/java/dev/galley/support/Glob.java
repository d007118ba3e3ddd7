package dev.galley.support;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A pattern for paths with forward slashes. This class holds the glob syntax of {@code .gitignore}, {@code --only},
 * {@code inputs=} and the settings. Any text is a valid pattern.
 *
 * <p>Matching is git's: {@code *}, {@code ?} and {@code [a-z]} stay within a name, {@code **} stands for any number of
 * folders, and a backslash escapes the next character. Git has no {@code {a,b}}, so braces are a separate step: every
 * pattern but those of {@code .gitignore} goes through {@link #expandBraces} first.
 */
public record Glob(String pattern) {
    /** A pair of braces that holds a comma and no other braces. */
    private static final Pattern BRACES = Pattern.compile("\\{([^{},]*+,[^{}]*+)}");

    private static final int MAX_EXPANSIONS = 1000;

    /** As in {@code .gitignore}, a pattern with no slash before its last character matches a name in any folder. */
    public static Glob atAnyDepth(String pattern) {
        return new Glob(pattern.lastIndexOf('/', pattern.length() - 2) < 0 ? "**/" + pattern : pattern);
    }

    /**
     * The patterns that {@code pattern} stands for: {@code {a,b}.md} gives {@code a.md} and {@code b.md}. The pattern
     * as written comes first, because a file's name may hold braces. An empty pattern is left out.
     */
    public static List<String> expandBraces(String pattern) {
        if (pattern.indexOf('{') < 0) {
            return pattern.isEmpty() ? List.of() : List.of(pattern);
        }
        List<String> expansions = new ArrayList<>(List.of(pattern));
        for (int i = 0; i < expansions.size() && expansions.size() < MAX_EXPANSIONS; i++) {
            String written = expansions.get(i);
            Matcher braces = BRACES.matcher(written);
            if (braces.find()) {
                for (String word : braces.group(1).split(",", MAX_EXPANSIONS)) {
                    expansions.add(
                            written.substring(0, braces.start()) + word.strip() + written.substring(braces.end()));
                }
            }
        }
        expansions.removeIf(String::isEmpty);
        return expansions;
    }

    /** Splits a list of patterns at its commas, except those between a pair of braces. */
    public static List<String> splitList(String patterns) {
        Deque<Integer> openBraces = new ArrayDeque<>();
        BitSet commas = new BitSet();
        for (int i = 0; i < patterns.length(); i++) {
            char c = patterns.charAt(i);
            if (c == ',') {
                commas.set(i);
            } else if (c == '{') {
                openBraces.push(i);
            } else if (c == '}' && !openBraces.isEmpty()) {
                commas.clear(openBraces.pop(), i);
            }
        }
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int comma : commas.stream().toArray()) {
            parts.add(patterns.substring(start, comma));
            start = comma + 1;
        }
        parts.add(patterns.substring(start));
        return parts;
    }

    /** Whether {@code name} holds a character that has a meaning in a pattern, once braces are expanded. */
    public static boolean hasWildcard(String name) {
        return name.contains("*") || name.contains("?") || name.contains("[");
    }

    public boolean matches(String path) {
        return matches(path, false);
    }

    /** Whether the pattern matches {@code path} or a folder above it. */
    public boolean covers(String path) {
        return matches(path, true);
    }

    private boolean matches(String path, boolean orAbove) {
        String[] names = FileNames.nfc(path).split("/", -1);
        // reached[n]: the parts so far can match the first n names.
        boolean[] reached = new boolean[names.length + 1];
        reached[0] = true;
        for (String part : FileNames.nfc(pattern).split("/", -1)) {
            if (part.isEmpty() || part.equals(".")) {
                continue;
            }
            boolean[] next = new boolean[names.length + 1];
            for (int n = 0; n <= names.length; n++) {
                next[n] = part.equals("**")
                        ? reached[n] || (n > 0 && next[n - 1])
                        : n > 0 && reached[n - 1] && matchesName(part, names[n - 1]);
            }
            reached = next;
        }
        for (int n = orAbove ? 0 : names.length; n <= names.length; n++) {
            if (reached[n]) {
                return true;
            }
        }
        return false;
    }

    private static boolean matchesName(String part, String name) {
        int p = 0;
        int n = 0;
        int afterStar = -1;
        int resume = 0;
        while (n < name.length()) {
            if (p < part.length() && part.charAt(p) == '*') {
                afterStar = ++p;
                resume = n;
                continue;
            }
            int next = p < part.length() ? step(part, p, name.charAt(n)) : -1;
            if (next >= 0) {
                p = next;
                n++;
            } else if (afterStar >= 0) {
                p = afterStar;
                n = ++resume;
            } else {
                return false;
            }
        }
        while (p < part.length() && part.charAt(p) == '*') {
            p++;
        }
        return p == part.length();
    }

    /** The index after the element at {@code p} if it matches {@code c}, else -1. */
    private static int step(String part, int p, char c) {
        char element = part.charAt(p);
        int close = element == '[' ? part.indexOf(']', p + 2) : -1;
        if (close > 0) {
            boolean negated = part.charAt(p + 1) == '!' || part.charAt(p + 1) == '^';
            boolean found = false;
            int i = p + (negated ? 2 : 1);
            while (i < close) {
                boolean range = i + 2 < close && part.charAt(i + 1) == '-';
                found |= c >= part.charAt(i) && c <= part.charAt(range ? i + 2 : i);
                i += range ? 3 : 1;
            }
            return found != negated ? close + 1 : -1;
        }
        if (element == '\\' && p + 1 < part.length()) {
            return part.charAt(p + 1) == c ? p + 2 : -1;
        }
        return element == '?' || element == c ? p + 1 : -1;
    }
}
