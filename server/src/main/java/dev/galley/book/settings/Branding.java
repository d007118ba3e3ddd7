package dev.galley.book.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a format adds to Galley's theme, so that a site keeps its identity.
 *
 * @param bundles the bundles that every page loads
 * @param css a stylesheet that is made from the settings and precedes the book's own; empty for none
 * @param logo the picture beside the book's title
 * @param copyright the HTML of every page's footer; empty for none
 * @param modules the book's JavaScript modules, which run after its other scripts
 */
public record Branding(
        List<String> bundles,
        String css,
        Settings.@Nullable Icon logo,
        String copyright,
        List<Settings.FileSetting> modules) {
    public static final Branding NONE = new Branding(List.of(), "", null, "", List.of());
}
