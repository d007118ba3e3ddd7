package dev.galley.book;

import dev.galley.diagnostic.Location;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The book's mdBook preprocessors.
 *
 * @param steps in the order in which they run; empty if none but the built-in ones would
 * @param config all the settings, as preprocessors are given them; empty if there are no steps
 * @param watched folders whose files the preprocessors read
 */
public record PreprocessorSettings(List<Step> steps, Map<?, ?> config, List<Path> watched) {
    /** The step that expands {@code {{#include}}}, which others may ask to run before or after. */
    public static final String LINKS = "links";

    private static final Set<String> BUILT_IN = Set.of(LINKS, "index", "mermaid", "katex", "toc");
    private static final int TIMEOUT_SECONDS = 60;

    /** One {@code [preprocessor.NAME]}, or {@link #LINKS}. */
    public record Step(
            String name, String command, boolean optional, Duration timeout, boolean supportsHtml, Location location) {}

    static PreprocessorSettings read(SettingsTable toml, boolean links) {
        SettingsTable all = toml.table("preprocessor");
        Map<String, Step> steps = new TreeMap<>();
        Map<String, Set<String>> after = new TreeMap<>();
        if (links) {
            steps.put(LINKS, new Step(LINKS, "", false, Duration.ZERO, true, all.location(LINKS)));
        }
        for (String name : all.keys()) {
            SettingsTable table = all.table(name);
            table.texts("after")
                    .forEach(other ->
                            after.computeIfAbsent(name, key -> new HashSet<>()).add(other));
            table.texts("before")
                    .forEach(other ->
                            after.computeIfAbsent(other, key -> new HashSet<>()).add(name));
            List<String> renderers = table.texts("renderers");
            Step step = new Step(
                    name,
                    table.text("command", "mdbook-" + name),
                    table.flag("optional", false),
                    Duration.ofSeconds(table.number("galley-timeout", TIMEOUT_SECONDS)),
                    renderers.contains("html"),
                    all.location(name));
            if (!BUILT_IN.contains(name)) {
                table.acceptAll();
                if (step.supportsHtml() || !table.has("renderers")) {
                    steps.put(name, step);
                }
            }
        }
        List<Path> watched = toml.table("build").files("extra-watch-dirs").stream()
                .map(Settings.FileSetting::file)
                .toList();
        return steps.keySet().stream().allMatch(LINKS::equals)
                ? new PreprocessorSettings(List.of(), Map.of(), List.of())
                : new PreprocessorSettings(ordered(steps, after, all), toml.values(), watched);
    }

    /** As mdBook: in rounds of those that wait for nothing, each round by name. */
    private static List<Step> ordered(Map<String, Step> steps, Map<String, Set<String>> after, SettingsTable all) {
        List<Step> order = new ArrayList<>();
        while (!steps.isEmpty()) {
            List<Step> ready = steps.values().stream()
                    .filter(step ->
                            after.getOrDefault(step.name(), Set.of()).stream().noneMatch(steps::containsKey))
                    .toList();
            if (ready.isEmpty()) {
                all.report(all.location(steps.keySet().iterator().next())
                        .error("the before and after of these preprocessors form a cycle: "
                                + String.join(", ", steps.keySet())));
                ready = List.copyOf(steps.values());
            }
            order.addAll(ready);
            ready.forEach(step -> steps.remove(step.name()));
        }
        return List.copyOf(order);
    }
}
