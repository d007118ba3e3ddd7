package dev.galley.format.booktoml;

import dev.galley.markdown.plugin.AdmonishExtension;
import dev.galley.markdown.plugin.AdmonishSettings;
import dev.galley.markdown.plugin.AdmonishSettings.Directive;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.commonmark.Extension;

/** Reads the table of mdbook-admonish. */
final class AdmonishSettingsReader {
    private static final Pattern HEX_COLOR = Pattern.compile("#\\p{XDigit}{3,8}");
    private static final Pattern EARLY_ASSETS_VERSION = Pattern.compile("[0-2]\\..*");

    private final SettingsTable table;
    private final boolean collapsible;
    private final Map<String, Directive> directives = new HashMap<>();

    private AdmonishSettingsReader(SettingsTable table) {
        this.table = table;
        this.collapsible = table.table("default").flag("collapsible", false);
    }

    /** The stand-in, or empty if the book asks the plugin to leave its fences as code. */
    static Optional<Extension> read(SettingsTable table) {
        String mode = renderMode(table, "html", "html");
        AdmonishSettings settings = new AdmonishSettingsReader(table).settings(mode.equals("strip"));
        return mode.equals("preserve") ? Optional.empty() : Optional.of(new AdmonishExtension(settings));
    }

    private static String renderMode(SettingsTable table, String renderer, String defaultMode) {
        SettingsTable renderers = table.table("renderer");
        renderers.acceptAll();
        return renderers.table(renderer).choice("render_mode", List.of("html", "strip", "preserve"), defaultMode);
    }

    private AdmonishSettings settings(boolean strip) {
        addCustomDirectives();
        addBuiltInDirectives();
        SettingsTable defaults = table.table("default");
        return new AdmonishSettings(
                Map.copyOf(directives),
                defaults.has("title") ? defaults.text("title", "") : null,
                collapsible,
                defaults.text("css_id_prefix", defaults.text("css-id-prefix", "admonition-")),
                table.choice("on_failure", List.of("continue", "bail"), "continue")
                        .equals("bail"),
                strip,
                !renderMode(table, "test", "preserve").equals("preserve"),
                EARLY_ASSETS_VERSION.matcher(table.text("assets_version", "")).matches());
    }

    /** {@code [[custom]]} is the older spelling of {@code [directive.custom.NAME]}. */
    private void addCustomDirectives() {
        SettingsTable named = table.table("directive").table("custom");
        named.acceptAll();
        named.values().forEach((name, fields) -> {
            if (fields instanceof Map<?, ?> map) {
                addCustomDirective(name.toString(), map);
            }
        });
        if (table.values().get("custom") instanceof List<?> listed) {
            for (Object fields : listed) {
                if (fields instanceof Map<?, ?> map && map.get("directive") instanceof String name) {
                    addCustomDirective(name, map);
                }
            }
        }
    }

    private void addCustomDirective(String name, Map<?, ?> fields) {
        Directive directive = new Directive(
                name,
                fields.get("title") instanceof String title ? title : null,
                fields.get("collapsible") instanceof Boolean own ? own : collapsible,
                fields.get("color") instanceof String color
                                && HEX_COLOR.matcher(color).matches()
                        ? color
                        : "");
        directives.put(name, directive);
        if (fields.get("aliases") instanceof List<?> aliases) {
            aliases.forEach(alias -> directives.putIfAbsent(alias.toString(), directive));
        }
        // A fence that names no directive is always a note.
        directives.remove("");
    }

    /** A built-in name wins over a custom one. {@code [builtin]} is the older spelling of {@code [directive.builtin]}. */
    private void addBuiltInDirectives() {
        for (List<String> names : AdmonishSettings.BUILT_IN_DIRECTIVES) {
            String name = names.get(0);
            boolean own = table.table("directive").table("builtin").table(name).flag("collapsible", collapsible);
            Directive directive =
                    new Directive(name, null, table.table("builtin").table(name).flag("collapsible", own), "");
            names.forEach(alias -> directives.put(alias, directive));
        }
    }
}
