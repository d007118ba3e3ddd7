package dev.galley.format.booktoml;

import static dev.galley.book.settings.PreprocessorSettings.LINKS;

import dev.galley.book.settings.PreprocessorSettings;
import dev.galley.book.settings.PreprocessorSettings.Step;
import dev.galley.book.settings.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Reads the {@code [preprocessor.NAME]} tables, and puts the preprocessors in the order in which they run. */
final class PreprocessorSettingsReader {
    private static final Set<String> BUILT_IN_NAMES = Set.of(LINKS, "index", "mermaid", "katex", "toc");
    private static final int DEFAULT_TIMEOUT_SECONDS = 60;

    private PreprocessorSettingsReader() {}

    /** @param expandsDirectives whether the built-in {@code links} step runs */
    static PreprocessorSettings read(SettingsTable toml, boolean expandsDirectives) {
        SettingsTable preprocessors = toml.table("preprocessor");
        Map<String, Step> steps = new TreeMap<>();
        Map<String, Set<String>> predecessors = new TreeMap<>();
        if (expandsDirectives) {
            steps.put(LINKS, new Step(LINKS, "", false, Duration.ZERO, true, preprocessors.location(LINKS)));
        }
        for (String name : preprocessors.keys()) {
            SettingsTable table = preprocessors.table(name);
            table.texts("after")
                    .forEach(other -> predecessors
                            .computeIfAbsent(name, key -> new HashSet<>())
                            .add(other));
            table.texts("before")
                    .forEach(other -> predecessors
                            .computeIfAbsent(other, key -> new HashSet<>())
                            .add(name));
            List<String> renderers = table.texts("renderers");
            Step step = new Step(
                    name,
                    table.text("command", "mdbook-" + name),
                    table.flag("optional", false),
                    Duration.ofSeconds(table.number("galley-timeout", DEFAULT_TIMEOUT_SECONDS)),
                    renderers.contains("html"),
                    preprocessors.location(name));
            if (!BUILT_IN_NAMES.contains(name)) {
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
                ? PreprocessorSettings.NONE
                : new PreprocessorSettings(
                        sortByDependencies(steps, predecessors, preprocessors), toml.values(), watched);
    }

    /**
     * Sorts as mdBook does. Each round takes the steps that wait for no remaining step, in the order of their names.
     */
    private static List<Step> sortByDependencies(
            Map<String, Step> steps, Map<String, Set<String>> predecessors, SettingsTable preprocessors) {
        List<Step> order = new ArrayList<>();
        while (!steps.isEmpty()) {
            List<Step> ready = steps.values().stream()
                    .filter(step -> predecessors.getOrDefault(step.name(), Set.of()).stream()
                            .noneMatch(steps::containsKey))
                    .toList();
            if (ready.isEmpty()) {
                preprocessors.report(preprocessors
                        .location(steps.keySet().iterator().next())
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
