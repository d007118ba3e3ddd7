package dev.galley.markdown.include;

/**
 * A file and a part of it, as mdBook writes them: {@code a.rs}, {@code a.rs:2}, {@code a.rs:2:10}, {@code a.rs::10},
 * {@code a.rs:2:} or {@code a.rs:anchor}.
 *
 * @param part what follows the first colon; empty for the whole file
 */
public record FileReference(String path, String part) {
    /** Splits at the first colon. */
    public static FileReference of(String text) {
        int colon = text.indexOf(':');
        return colon < 0
                ? new FileReference(text, "")
                : new FileReference(text.substring(0, colon), text.substring(colon + 1));
    }

    /** The first word of a directive's argument. Quotes may stand around the path, or around path and part. */
    static FileReference inArgument(String argument) {
        int close = closingQuote(argument);
        int end = end(argument);
        return of(
                close < 0
                        ? argument.substring(0, end)
                        : argument.substring(1, close) + argument.substring(close + 1, end));
    }

    /** The index at which the first word of a directive's argument ends. */
    static int end(String argument) {
        int end = Math.max(closingQuote(argument), 0);
        while (end < argument.length() && !Character.isWhitespace(argument.charAt(end))) {
            end++;
        }
        return end;
    }

    private static int closingQuote(String argument) {
        return argument.startsWith("\"") || argument.startsWith("'") ? argument.indexOf(argument.charAt(0), 1) : -1;
    }

    @Override
    public String toString() {
        return part.isEmpty() ? path : path + ":" + part;
    }
}
