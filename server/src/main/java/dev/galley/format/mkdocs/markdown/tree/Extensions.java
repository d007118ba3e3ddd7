package dev.galley.format.mkdocs.markdown.tree;

import java.util.Map;

/**
 * The Markdown extensions that a site has switched on, by their short names, such as {@code toc} or {@code
 * pymdownx.tabbed}. An option's value is a String, Long, Double, Boolean, List or Map. A {@code !!python/name} is the
 * name as text, and a {@code !!python/object/apply} is a map with the name under {@code function} beside its {@code
 * kwds}. A {@code !relative} path is text that starts with {@code $config_dir}, {@code $docs_dir} or {@code $page_dir}.
 */
public record Extensions(Map<String, Map<String, Object>> byName) {
    public boolean has(String name) {
        return byName.containsKey(name);
    }

    /** The options that the site sets for an extension; empty if the extension is off. */
    public Map<String, Object> options(String name) {
        return byName.getOrDefault(name, Map.of());
    }

    public boolean flag(String name, String option, boolean fallback) {
        return options(name).get(option) instanceof Boolean value ? value : fallback;
    }

    public int number(String name, String option, int fallback) {
        return options(name).get(option) instanceof Number value ? value.intValue() : fallback;
    }

    public String text(String name, String option, String fallback) {
        return options(name).getOrDefault(option, fallback).toString();
    }
}
