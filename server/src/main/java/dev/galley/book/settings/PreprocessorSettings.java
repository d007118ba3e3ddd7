package dev.galley.book.settings;

import dev.galley.diagnostic.Location;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * The book's mdBook preprocessors.
 *
 * @param steps in the order in which they run; empty if the book has only built-in preprocessors
 * @param config all the settings, as preprocessors are given them; empty if there are no steps
 * @param watched folders whose files the preprocessors read
 */
public record PreprocessorSettings(List<Step> steps, Map<?, ?> config, List<Path> watched) {
    /** The step that expands {@code {{#include}}}, which others may ask to run before or after. */
    public static final String LINKS = "links";

    public static final PreprocessorSettings NONE = new PreprocessorSettings(List.of(), Map.of(), List.of());

    /** One of the book's preprocessors, or the built-in step {@link #LINKS}. */
    public record Step(
            String name, String command, boolean optional, Duration timeout, boolean supportsHtml, Location location) {}
}
