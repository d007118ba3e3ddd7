package dev.galley.book;

import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * A link as an author wrote it, in its parts.
 *
 * @param path decoded; empty for a link within the page
 * @param suffix the query and fragment as written, with their {@code ?} and {@code #}
 */
public record Href(String path, String suffix) {
    private static final Pattern EXTERNAL = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*+:|//");

    /** Whether {@code href} has a scheme or a host. */
    public static boolean isExternal(String href) {
        return EXTERNAL.matcher(href).lookingAt();
    }

    public static Href parse(String href) {
        int end = 0;
        while (end < href.length() && href.charAt(end) != '#' && href.charAt(end) != '?') {
            end++;
        }
        return new Href(withSlashes(Urls.decode(href.substring(0, end))), withComposedFragment(href.substring(end)));
    }

    /**
     * Turns backslashes into slashes. Markdown reads a backslash before a dot as an escape, so {@code ..\..\a.png}
     * arrives as {@code ....\a.png}, and its parent folders are restored here.
     */
    private static String withSlashes(String path) {
        int dots = 0;
        while (path.startsWith(".", dots)) {
            dots++;
        }
        boolean hasJoinedParents = dots > 2 && path.startsWith("\\", dots);
        return (hasJoinedParents ? "../".repeat(dots / 2) + path.substring(dots + 1) : path).replace('\\', '/');
    }

    /** Puts the fragment in Unicode's composed form. Ids are in that form, and browsers do not normalize a fragment. */
    private static String withComposedFragment(String suffix) {
        int start = suffix.indexOf('#') + 1;
        String written = suffix.substring(start);
        String decoded = Urls.decode(written);
        String composed = FileNames.nfc(decoded);
        return start == 0 || composed.equals(decoded)
                ? suffix
                : suffix.substring(0, start) + (decoded.equals(written) ? composed : Urls.encode(composed));
    }

    /** The decoded id that the link names; empty if none. Text after {@code :~:} is for the browser to search for. */
    public String fragment() {
        int start = suffix.indexOf('#') + 1;
        int text = suffix.indexOf(":~:", start);
        return start == 0 ? "" : Urls.decode(suffix.substring(start, text < 0 ? suffix.length() : text));
    }

    /** The file named, where a leading slash stands for {@code src} and anything else starts at {@code folder}. */
    public Path file(Path src, Path folder, TrackedReader reader) throws UnreadableFileException {
        return path.startsWith("/") ? reader.resolve(src, "." + path) : reader.resolve(folder, path);
    }
}
