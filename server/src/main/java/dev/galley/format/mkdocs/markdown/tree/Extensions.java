package dev.galley.format.mkdocs.markdown.tree;

import java.util.Map;

/**
 * The Markdown extensions that a site has switched on, by their short names, such as {@code toc} or {@code
 * pymdownx.tabbed}. An option's value is a text, a number, a boolean, a list or a map. A {@code !!python/name} is the
 * name as text.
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

    public String text(String name, String option, String fallback) {
        return options(name).getOrDefault(option, fallback).toString();
    }
}
