package dev.galley.page.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.support.Lazy;
import dev.galley.support.PackagedFiles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks up Font Awesome's free icons by the class names of version 4 or later. Icon tables are loaded lazily. */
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

    /** The table for each character that an icon's name can start with. */
    private static final Map<Character, Lazy<String>> TABLES = "abcdefghijklmnopqrstuvwxyz0123456789"
            .chars()
            .mapToObj(c -> (char) c)
            .collect(Collectors.toUnmodifiableMap(initial -> initial, initial -> new Lazy<>(() -> loadTable(initial))));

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
                        ? Stream.of("regular/" + name.substring(0, name.length() - 2))
                        : styles.stream().map(style -> style + "/" + name))
                .flatMap(key -> find(key).stream())
                .findFirst();
    }

    /** Whether the classes name an icon, even one that does not exist. */
    public static boolean isNamedIn(String classes) {
        List<String> words = List.of(classes.strip().split("\\s+"));
        return words.stream().anyMatch(word -> word.equals("fa") || STYLES.containsKey(word))
                && words.stream().anyMatch(word -> word.startsWith("fa-") && !STYLES.containsKey(word));
    }

    /** A line of a table is {@code style/name}, a tab, the view box, a tab and the path. */
    private static Optional<String> find(String key) {
        int name = key.indexOf('/') + 1;
        Lazy<String> lazyTable = name < key.length() ? TABLES.get(key.charAt(name)) : null;
        String table = lazyTable == null ? "" : lazyTable.get();
        int start = table.indexOf("\n" + key + "\t");
        if (start < 0) {
            return Optional.empty();
        }
        String[] fields =
                table.substring(start + 1, table.indexOf('\n', start + 1)).split("\t");
        return Optional.of("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"" + fields[1]
                + "\" aria-hidden=\"true\"><path fill=\"currentColor\" d=\"" + fields[2] + "\"/></svg>");
    }

    private static String loadTable(char letter) {
        return PackagedFiles.find("icons/" + letter + ".tsv")
                .map(bytes -> new String(bytes, UTF_8))
                .orElse("");
    }
}
