package dev.galley.page.model;

import dev.galley.diagnostic.Location;
import java.util.List;
import java.util.Locale;

/**
 * Where a formula or diagram is written. Only the browser finds out whether it is right, and the page's HTML holds no
 * source paths, so the preview finds the place of a failure by the hash of the text.
 *
 * @param hash the {@link #hashOf hash} of the text
 * @param location where the formula or diagram starts
 * @param lines where each line of a diagram is, starting at the first line that is not blank. It is empty for a formula.
 */
public record BrowserSource(Kind kind, int hash, Location location, List<Location> lines) {
    public enum Kind {
        FORMULA,
        DIAGRAM;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static BrowserSource formula(String tex, Location location) {
        return new BrowserSource(Kind.FORMULA, hashOf(tex), location, List.of());
    }

    /** A diagram, where {@code lines} has the location of every line of {@code text}. */
    public static BrowserSource diagram(String text, Location location, List<Location> lines) {
        long blankLines = text.lines().takeWhile(String::isBlank).count();
        return new BrowserSource(
                Kind.DIAGRAM,
                hashOf(text),
                location,
                lines.stream().skip(blankLines).toList());
    }

    /**
     * The hash ignores white space, some of which an HTML parser changes. {@code web/src/live/failure-reporter.ts}
     * computes the same hash.
     */
    public static int hashOf(String text) {
        int hash = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > ' ') {
                hash = 31 * hash + text.charAt(i);
            }
        }
        return hash;
    }

    /** Where the one-based {@code line} is. For line 0 this is the start, and beyond the end it is the last line. */
    public Location locate(int line) {
        return line < 1 || lines.isEmpty() ? location : lines.get(Math.min(line, lines.size()) - 1);
    }
}
