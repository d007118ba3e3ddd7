package dev.galley.book.settings;

import dev.galley.diagnostic.Location;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The book's mdBook preprocessors.
 *
 * @param steps for every renderer, in the order in which they run, mdBook's own included
 * @param config all the settings, as they are written
 * @param watched folders whose files the preprocessors read
 */
public record PreprocessorSettings(List<Step> steps, Map<?, ?> config, List<Path> watched) {
    /** The step that expands {@code {{#include}}}, which others may ask to run before or after. */
    public static final String LINKS = "links";

    /** How the name of a published plugin's program begins. */
    public static final String PLUGIN_PREFIX = "mdbook-";

    public static final PreprocessorSettings NONE = new PreprocessorSettings(List.of(), Map.of(), List.of());

    /** Who does the work of a step in Galley's own site. For a backend, every program is started. */
    public enum Role {
        /** mdBook's own step that expands directives. */
        LINKS,
        /** mdBook's own step that renames a README to {@code index.md}. */
        INDEX,
        /** A program that is never started, because Galley has its features. */
        REPLACED,
        /** A program whose syntax Galley reads itself when the program does not run. */
        STAND_IN,
        /** Any other program. */
        PROGRAM
    }

    /**
     * One preprocessor.
     *
     * @param plugin the published plugin that the command starts, without {@code mdbook-}; empty for any other program
     * @param renderers the renderers that it runs for; null if the preprocessor decides
     */
    public record Step(
            String name,
            Role role,
            String command,
            String plugin,
            boolean optional,
            Duration timeout,
            @Nullable List<String> renderers,
            Location location) {
        public boolean isProgram() {
            return role != Role.LINKS && role != Role.INDEX;
        }

        public boolean mayRunFor(String renderer) {
            return renderers == null || renderers.contains(renderer);
        }
    }

    /** The table {@code [group.name]} as it is written, which is empty if the settings have none. */
    public Map<?, ?> table(String group, String name) {
        return config.get(group) instanceof Map<?, ?> tables && tables.get(name) instanceof Map<?, ?> table
                ? table
                : Map.of();
    }
}
