package dev.galley.format.mkdocs.theme;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Fits a site's palettes to Galley's colour schemes, among which the reader can always choose.
 *
 * @param light the palette of Galley's light schemes
 * @param dark the palette of Galley's dark schemes
 * @param scheme the scheme for a reader who prefers light
 * @param darkScheme the scheme for a reader who prefers dark
 */
record ColourSchemes(Palette light, Palette dark, String scheme, String darkScheme) {
    private static final String LIGHT = "light";
    private static final String DARK = "coal";

    /** @param hasStyles whether the site has stylesheets, whose colours may suit only the palettes that it lists */
    static ColourSchemes of(List<Palette> palettes, boolean hasStyles) {
        Palette initial = first(palettes, palette -> !palette.isFor("dark"))
                .or(() -> palettes.stream().findFirst())
                .orElse(Palette.DEFAULT);
        Optional<Palette> dark = first(palettes, Palette::isDark);
        return new ColourSchemes(
                first(palettes, palette -> !palette.isDark()).orElse(initial.withScheme("default")),
                dark.orElse(initial.withScheme("slate")),
                initial.isDark() ? DARK : LIGHT,
                dark.isPresent() || !hasStyles ? DARK : LIGHT);
    }

    private static Optional<Palette> first(List<Palette> palettes, Predicate<Palette> condition) {
        return palettes.stream().filter(condition).findFirst();
    }

    /** The selectors have no specificity, so that any rule of the site's wins. */
    String css() {
        return ":where(:root) { " + light.declarations() + " }\n:where(:root:is(.coal, .navy, .ayu)) { "
                + dark.declarations() + " }\n";
    }

    /** The names that the bundle's script puts into Material's attributes. */
    Map<String, String> names() {
        return Map.of(
                "light-scheme", light.scheme(),
                "light-primary", light.primary(),
                "light-accent", light.accent(),
                "dark-scheme", dark.scheme(),
                "dark-primary", dark.primary(),
                "dark-accent", dark.accent());
    }
}
