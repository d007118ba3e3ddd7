package dev.galley.format.mkdocs.theme;

import dev.galley.format.mkdocs.config.YamlValue;
import dev.galley.support.Suggestions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * One entry of Material's {@code theme.palette}. The names are as the site wrote them, for its stylesheets to select.
 * A name that is not one of Material's colours has the default's value, which those stylesheets may replace.
 */
record Palette(String scheme, String primary, String accent, String media) {
    private static final String DEFAULT_COLOUR = "indigo";
    static final Palette DEFAULT = new Palette("default", DEFAULT_COLOUR, DEFAULT_COLOUR, "");

    /** A named colour's values as the primary colour and as the accent. */
    private record Colour(String primary, String accent) {}

    private static final Colour INDIGO = new Colour("#4051b5", "#526cfe");

    private static final Map<String, Colour> COLOURS = Map.ofEntries(
            Map.entry("red", new Colour("#ef5552", "#ff1947")),
            Map.entry("pink", new Colour("#e92063", "#f50056")),
            Map.entry("purple", new Colour("#ab47bd", "#df41fb")),
            Map.entry("deep-purple", new Colour("#7e56c2", "#7c4dff")),
            Map.entry(DEFAULT_COLOUR, INDIGO),
            Map.entry("blue", new Colour("#2094f3", "#4287ff")),
            Map.entry("light-blue", new Colour("#02a6f2", "#0091eb")),
            Map.entry("cyan", new Colour("#00bdd6", "#00bad6")),
            Map.entry("teal", new Colour("#009485", "#00bda4")),
            Map.entry("green", new Colour("#4cae4f", "#00c753")),
            Map.entry("light-green", new Colour("#8bc34b", "#63de17")),
            Map.entry("lime", new Colour("#cbdc38", "#b0eb00")),
            Map.entry("yellow", new Colour("#ffec3d", "#ffd500")),
            Map.entry("amber", new Colour("#ffc105", "#ffaa00")),
            Map.entry("orange", new Colour("#ffa724", "#ff9100")),
            Map.entry("deep-orange", new Colour("#ff6e42", "#ff6e42")),
            Map.entry("brown", new Colour("#795649", INDIGO.accent())),
            Map.entry("grey", new Colour("#757575", INDIGO.accent())),
            Map.entry("blue-grey", new Colour("#546d78", INDIGO.accent())),
            Map.entry("black", new Colour("#14151a", INDIGO.accent())),
            Map.entry("white", new Colour("#ffffff", INDIGO.accent())),
            Map.entry("custom", INDIGO));

    /** The colours on which white text has a contrast below 3 to 1. */
    private static final Set<String> PALE = Set.of(
            "light-blue", "cyan", "green", "light-green", "lime", "yellow", "amber", "orange", "deep-orange", "white");

    /** The colours in which a link would look like plain text. */
    private static final Set<String> NEUTRAL = Set.of("grey", "blue-grey", "black", "white");

    /** The entries of a setting that is one map or a list of maps, less the one that only follows the system. */
    static List<Palette> readAll(YamlValue setting) {
        return (setting.isList() ? setting.items() : List.of(setting))
                .stream()
                        .filter(YamlValue::isMap)
                        .map(entry -> new Palette(
                                name(entry.get("scheme"), DEFAULT.scheme),
                                colourName(entry.get("primary")),
                                colourName(entry.get("accent")),
                                entry.get("media").text("").replace(" ", "")))
                        .filter(palette -> !palette.media.equals("(prefers-color-scheme)"))
                        .toList();
    }

    private static String name(YamlValue setting, String defaultValue) {
        return setting.text(defaultValue).replace(' ', '-');
    }

    private static String colourName(YamlValue setting) {
        String name = name(setting, DEFAULT_COLOUR).toLowerCase(Locale.ROOT);
        if (!COLOURS.containsKey(name)) {
            String similar = Suggestions.hint(name, List.copyOf(new TreeSet<>(COLOURS.keySet())));
            setting.report(setting.location()
                    .note("\"" + name + "\" is not one of Material's colours")
                    .withHint(similar.isEmpty() ? "write custom, and set the colour in extra_css" : similar));
        }
        return name;
    }

    /** A scheme of the site's own is dark if it is meant for readers who prefer dark. */
    boolean isDark() {
        return scheme.equals("slate") || (!scheme.equals(DEFAULT.scheme) && isFor("dark"));
    }

    /** Whether the media query asks for readers who prefer {@code tone}, which is "light" or "dark". */
    boolean isFor(String tone) {
        return media.contains("prefers-color-scheme:" + tone);
    }

    /** This palette's colours in another scheme. */
    Palette withScheme(String other) {
        return new Palette(other, primary, accent, media);
    }

    /** The colours as CSS declarations, which hold no text of the site's. */
    String declarations() {
        return "--md-primary-fg-color: " + COLOURS.getOrDefault(primary, INDIGO).primary()
                + "; --md-primary-bg-color: " + (PALE.contains(primary) ? "#11161d" : "#ffffff")
                + "; --md-accent-fg-color: "
                + COLOURS.getOrDefault(accent, INDIGO).accent()
                + "; --palette-links: " + (NEUTRAL.contains(primary) ? INDIGO.primary() : "initial") + ";";
    }
}
