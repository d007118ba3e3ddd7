package dev.galley.book.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.galley.support.Json;
import dev.galley.support.PackagedFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The words that Galley puts into a book's pages, such as "Next" and "Copy to clipboard". The translations are the
 * files in {@code web/labels}, and the English file defines the keys.
 *
 * @param texts plain text by key. A text may hold placeholders such as {@code {count}}.
 */
public record Labels(Map<String, String> texts) {
    public static final Labels ENGLISH = new Labels(translation("en").orElseThrow());

    private static final Set<String> TRADITIONAL_CHINESE_REGIONS = Set.of("tw", "hk", "mo");

    /** The labels for a language tag such as {@code pt-BR}, or the English ones if there is no translation. */
    public static Labels forLanguage(String tag) {
        String name = fileName(tag);
        return name.equals("en") ? ENGLISH : translation(name).map(Labels::new).orElse(ENGLISH);
    }

    public String get(String key) {
        return requireNonNull(texts.get(key), key);
    }

    private static String fileName(String language) {
        List<String> parts = List.of(language.toLowerCase(Locale.ROOT).split("[^a-z]", -1));
        boolean traditional = parts.contains("hant")
                || (!parts.contains("hans") && !Collections.disjoint(parts, TRADITIONAL_CHINESE_REGIONS));
        return parts.get(0).equals("zh") && traditional ? "zh-hant" : parts.get(0);
    }

    private static Optional<Map<String, String>> translation(String name) {
        return PackagedFiles.find("labels/" + name + ".json").map(Labels::parse);
    }

    private static Map<String, String> parse(byte[] json) {
        try {
            Map<String, String> texts = new TreeMap<>();
            ((Map<?, ?>) requireNonNull(Json.read(new String(json, UTF_8))))
                    .forEach((key, text) -> texts.put((String) key, (String) text));
            return Collections.unmodifiableMap(texts);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
