package dev.galley.markdown.include;

import java.util.ArrayList;
import java.util.List;

/**
 * A {@code {{#name argument}}} within one line.
 *
 * @param start the index of the first brace, or of the backslash that escapes it
 * @param end the index after the last brace
 */
record Directive(int start, int end, boolean escaped, String name, String argument) {
    /** Every directive in {@code line}, known or not, in time linear in its length. */
    static List<Directive> in(String line) {
        List<Directive> found = new ArrayList<>();
        int close = -1;
        int open = line.indexOf("{{");
        while (open >= 0) {
            int hash = open + 2;
            while (hash < line.length() && line.charAt(hash) == ' ') {
                hash++;
            }
            int resume = open + 1;
            if (line.startsWith("#", hash)) {
                close = close > hash ? close : line.indexOf('}', hash);
                if (close < 0) {
                    break;
                }
                if (line.startsWith("}}", close)) {
                    found.add(parse(line, open, hash + 1, close));
                    resume = close + 2;
                }
            }
            open = line.indexOf("{{", resume);
        }
        return found;
    }

    private static Directive parse(String line, int open, int name, int close) {
        int space = name;
        while (space < close && !Character.isWhitespace(line.charAt(space))) {
            space++;
        }
        boolean escaped = open > 0 && line.charAt(open - 1) == '\\';
        return new Directive(
                escaped ? open - 1 : open,
                close + 2,
                escaped,
                line.substring(name, space),
                line.substring(space, close).strip());
    }
}
