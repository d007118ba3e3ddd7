package dev.galley.format.mkdocs.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads {@code plugins} and {@code markdown_extensions}: names with options, as a list or as a map. */
final class NamedOptions {
    private static final List<String> ALWAYS_ON = List.of("toc", "tables", "fenced_code");

    /** The extensions that stand for several others, whose options they hold under those names. */
    private static final Map<String, List<String>> BUNDLES = Map.of(
            "extra",
            List.of("abbr", "attr_list", "def_list", "fenced_code", "footnotes", "md_in_html", "tables"),
            "pymdownx.extra",
            List.of(
                    "abbr",
                    "attr_list",
                    "def_list",
                    "footnotes",
                    "md_in_html",
                    "tables",
                    "pymdownx.betterem",
                    "pymdownx.superfences"));

    private NamedOptions() {}

    /** A site that lists no plugins has {@code search}. */
    static Map<String, YamlValue> plugins(YamlValue root) {
        YamlValue listed = root.get("plugins");
        if (listed.isAbsent()) {
            return Map.of("search", listed);
        }
        Map<String, YamlValue> plugins = new LinkedHashMap<>();
        for (Map.Entry<String, YamlValue> plugin : read(listed)) {
            if (plugin.getValue().get("enabled").flag(true)) {
                plugins.put(plugin.getKey().replaceFirst("^material/", ""), plugin.getValue());
            }
        }
        return plugins;
    }

    static Map<String, YamlValue> extensions(YamlValue root) {
        YamlValue listed = root.get("markdown_extensions");
        Map<String, YamlValue> extensions = new LinkedHashMap<>();
        ALWAYS_ON.forEach(name -> extensions.put(name, withoutOptions(listed, name)));
        for (Map.Entry<String, YamlValue> extension : read(listed)) {
            String name = shortName(extension.getKey());
            YamlValue options = extension.getValue();
            if (BUNDLES.containsKey(name)) {
                Map<String, YamlValue> parts = new LinkedHashMap<>();
                BUNDLES.get(name).forEach(part -> parts.put(part, withoutOptions(options, part)));
                options.entries().forEach((part, value) -> parts.replace(shortName(part), value));
                parts.forEach((part, value) -> extensions.merge(part, value, NamedOptions::later));
            } else {
                extensions.merge(name, options, NamedOptions::later);
            }
        }
        return extensions;
    }

    /** Naming an extension again without options leaves it the options that it has. */
    private static YamlValue later(YamlValue first, YamlValue second) {
        return second.isAbsent() && !first.isAbsent() ? first : second;
    }

    /** {@code markdown.extensions.toc:TocExtension} is {@code toc}. */
    private static String shortName(String name) {
        return name.replaceFirst("^markdown\\.extensions\\.", "").replaceFirst(":\\w+$", "");
    }

    private static List<Map.Entry<String, YamlValue>> read(YamlValue listed) {
        if (listed.isMap()) {
            return List.copyOf(listed.entries().entrySet());
        }
        return listed.items().stream()
                .flatMap(item -> item(item).entrySet().stream())
                .toList();
    }

    private static Map<String, YamlValue> item(YamlValue item) {
        if (item.isText()) {
            return Map.of(item.text(""), withoutOptions(item, item.text("")));
        }
        if (item.isMap() && item.entries().size() == 1) {
            return item.entries();
        }
        item.report(item.location()
                .error("an item of " + item.name() + " must be one name, with any options below it")
                .withHint("indent the options further than the name"));
        return Map.of();
    }

    private static YamlValue withoutOptions(YamlValue place, String name) {
        return new YamlValue(place.name() + "." + name, YamlNode.absent(place.location()), place::report);
    }
}
