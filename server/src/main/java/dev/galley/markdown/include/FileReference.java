package dev.galley.markdown.include;

import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;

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
        while (end < argument.length() && !Directive.isSpace(argument.charAt(end))) {
            end++;
        }
        return end;
    }

    private static int closingQuote(String argument) {
        return argument.startsWith("\"") || argument.startsWith("'") ? argument.indexOf(argument.charAt(0), 1) : -1;
    }

    /**
     * The file, for a path that is relative to {@code folder}. If nothing is there, the path is tried from the folder
     * that {@code folder} links to, which is where the operating system starts a path such as {@code ../a.rs}.
     */
    Path file(Path folder, TrackedReader reader) throws UnreadableFileException {
        Path file = reader.resolve(folder, path);
        if (!path.contains("..") || !reader.status(file).isMissing()) {
            return file;
        }
        Path besideTarget = reader.resolve(reader.status(folder).real(), path);
        return reader.status(besideTarget).isFile() ? besideTarget : file;
    }

    @Override
    public String toString() {
        return part.isEmpty() ? path : path + ":" + part;
    }
}
