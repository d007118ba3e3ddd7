package dev.galley.support;

/**
 * A pattern for paths with forward slashes, as in {@code .gitignore}: {@code *}, {@code ?} and {@code [a-z]} stay
 * within a name, and {@code **} stands for any number of folders. Any text is a valid pattern.
 */
public record Glob(String pattern) {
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
