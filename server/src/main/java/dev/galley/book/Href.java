package dev.galley.book;

import dev.galley.source.Reads;
import dev.galley.source.UnreadableException;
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
        return new Href(Urls.decode(href.substring(0, end)).replace('\\', '/'), href.substring(end));
    }

    /** The file named, where a leading slash stands for {@code src} and anything else starts at {@code folder}. */
    public Path file(Path src, Path folder, Reads reads) throws UnreadableException {
        return path.startsWith("/") ? reads.resolve(src, "." + path) : reads.resolve(folder, path);
    }
}
