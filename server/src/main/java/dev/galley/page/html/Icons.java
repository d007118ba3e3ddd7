package dev.galley.page.html;

import dev.galley.support.PackagedTable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks up Font Awesome's free icons by the class names of version 4 or later. */
public final class Icons {
    /** The name of the bundle that holds the icons' licence. */
    public static final String BUNDLE = "icons";

    private static final Map<String, String> STYLES = Map.of(
            "fas",
            "solid",
            "fa-solid",
            "solid",
            "far",
            "regular",
            "fa-regular",
            "regular",
            "fab",
            "brands",
            "fa-brands",
            "brands");

    private static final PackagedTable TABLE = new PackagedTable("fontawesome");

    private Icons() {}

    /** The SVG for classes such as {@code fa-solid fa-house} or {@code fa fa-github}, if the icon exists. */
    public static Optional<String> svg(String classes) {
        List<String> words = List.of(classes.strip().split("\\s+"));
        List<String> styles = Stream.concat(
                        words.stream().map(STYLES::get).filter(Objects::nonNull),
                        Stream.of("solid", "regular", "brands"))
                .toList();
        return words.stream()
                .filter(word -> word.startsWith("fa-"))
                .map(word -> word.substring("fa-".length()))
                .flatMap(name -> name.endsWith("-o")
                        ? Stream.of(name.substring(0, name.length() - 2) + "/regular")
                        : styles.stream().map(style -> name + "/" + style))
                .flatMap(key -> TABLE.find(key).stream())
                .findFirst();
    }

    /** Whether the classes name an icon, even one that does not exist. */
    public static boolean isNamedIn(String classes) {
        List<String> words = List.of(classes.strip().split("\\s+"));
        return words.stream().anyMatch(word -> word.equals("fa") || STYLES.containsKey(word))
                && words.stream().anyMatch(word -> word.startsWith("fa-") && !STYLES.containsKey(word));
    }
}
