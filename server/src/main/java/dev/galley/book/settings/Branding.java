package dev.galley.book.settings;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a format without a theme folder adds to Galley's theme, so that a site keeps its identity. The {@code written}
 * text of each file is its link from the site's root. A file whose link starts with a slash or a scheme is not
 * published.
 *
 * @param bundles the bundles that every page loads
 * @param css a stylesheet that is made from the settings and precedes {@code styles}
 * @param scriptValues what the bundles' scripts need to know of the settings, by name
 * @param logoIcon the SVG that stands for a logo
 * @param copyright the HTML of every page's footer
 * @param modules JavaScript modules, which run after {@code scripts}
 */
public record Branding(
        List<String> bundles,
        String css,
        Map<String, String> scriptValues,
        Settings.@Nullable FileSetting favicon,
        Settings.@Nullable FileSetting logo,
        @Nullable String logoIcon,
        @Nullable String copyright,
        List<Settings.FileSetting> styles,
        List<Settings.FileSetting> scripts,
        List<Settings.FileSetting> modules) {
    public static final Branding NONE =
            new Branding(List.of(), "", Map.of(), null, null, null, null, List.of(), List.of(), List.of());

    /** Whether the format adds nothing, and reads the theme folder instead. */
    public boolean isEmpty() {
        return bundles.isEmpty();
    }
}
