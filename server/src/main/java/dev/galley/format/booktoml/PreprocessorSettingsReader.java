package dev.galley.format.booktoml;

import static dev.galley.book.settings.PreprocessorSettings.LINKS;
import static dev.galley.book.settings.PreprocessorSettings.PLUGIN_PREFIX;
import static java.util.Objects.requireNonNull;

import dev.galley.book.settings.PreprocessorSettings;
import dev.galley.book.settings.PreprocessorSettings.Role;
import dev.galley.book.settings.PreprocessorSettings.Step;
import dev.galley.book.settings.Settings;
import dev.galley.process.ExternalCommand;
import dev.galley.support.Suggestions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads the {@code [preprocessor.NAME]} tables, and puts the preprocessors in the order in which they run. */
final class PreprocessorSettingsReader {
    private static final Map<String, Role> DEFAULT_STEPS = Map.of(LINKS, Role.LINKS, "index", Role.INDEX);
    private static final Set<String> REPLACED_NAMES = Set.of("mermaid", "katex", "toc");

    /** Programs that start the program which one of their arguments names. */
    private static final Set<String> LAUNCHERS = Set.of("cargo", "env", "nix");

    private static final int DEFAULT_TIMEOUT_SECONDS = 60;

    private PreprocessorSettingsReader() {}

    static PreprocessorSettings read(SettingsTable toml) {
        SettingsTable preprocessors = toml.table("preprocessor");
        boolean usesDefaults = toml.table("build").flag("use-default-preprocessors", true);
        Map<String, Step> steps = new TreeMap<>();
        preprocessors.keys().forEach(name -> steps.put(name, readStep(name, preprocessors)));
        if (usesDefaults) {
            DEFAULT_STEPS.forEach((name, role) -> steps.put(
                    name, new Step(name, role, "", "", false, Duration.ZERO, null, preprocessors.location(name))));
        }
        Map<String, Set<String>> predecessors = new HashMap<>();
        steps.keySet().forEach(name -> predecessors.put(name, new HashSet<>()));
        for (String name : preprocessors.keys()) {
            SettingsTable table = preprocessors.table(name);
            requireNonNull(predecessors.get(name)).addAll(knownNames(table, "after", steps.keySet()));
            for (String later : knownNames(table, "before", steps.keySet())) {
                requireNonNull(predecessors.get(later)).add(name);
            }
        }
        List<Path> watched = toml.table("build").files("extra-watch-dirs").stream()
                .map(Settings.FileSetting::file)
                .toList();
        return new PreprocessorSettings(sortByDependencies(steps, predecessors, preprocessors), toml.values(), watched);
    }

    private static Step readStep(String name, SettingsTable preprocessors) {
        SettingsTable table = preprocessors.table(name);
        Role role = roleOf(name, table);
        if (role == Role.PROGRAM || role == Role.STAND_IN) {
            table.acceptAll();
        }
        List<String> renderers = table.texts("renderers");
        Step step = new Step(
                name,
                role,
                table.text("command", PLUGIN_PREFIX + name),
                pluginOf(name, table),
                // Galley has the features of these names, so a book can do without another program for them.
                table.flag("optional", REPLACED_NAMES.contains(name)),
                Duration.ofSeconds(table.number("galley-timeout", DEFAULT_TIMEOUT_SECONDS)),
                table.has("renderers") ? renderers : null,
                preprocessors.location(name));
        if (!step.isProgram() && table.has("command")) {
            table.report(table.location("command")
                    .note("this command is not run, because " + name + " is a step of mdBook's own")
                    .withHint("give the table another name"));
        }
        return step;
    }

    private static Role roleOf(String name, SettingsTable table) {
        String plugin = pluginOf(name, table);
        if (REPLACED_NAMES.contains(name) && plugin.equals(name)) {
            return Role.REPLACED;
        }
        // Galley draws diagrams whatever the name of mdbook-mermaid's table is.
        boolean standsIn = StandInReader.standsInFor(name, table) || plugin.equals("mermaid");
        return DEFAULT_STEPS.getOrDefault(name, standsIn ? Role.STAND_IN : Role.PROGRAM);
    }

    /**
     * The published plugin that a table starts, from any folder or through a launcher such as {@code cargo run}.
     *
     * @return the name of its program without {@code mdbook-}, or empty if the program is named otherwise
     */
    static String pluginOf(String name, SettingsTable table) {
        if (!(table.values().get("command") instanceof String command)) {
            return name;
        }
        List<String> words = ExternalCommand.split(
                command.toLowerCase(Locale.ROOT).replace('_', '-').replace(".exe", ""));
        String program = words.isEmpty() ? "" : words.get(0).replaceFirst("(?s)^.*[/\\\\]", "");
        Stream<String> names = LAUNCHERS.contains(program)
                ? words.stream().flatMap(word -> Stream.of(word.split("[/\\\\=#@]")))
                : Stream.of(program);
        return names.filter(word -> word.startsWith(PLUGIN_PREFIX))
                .reduce((earlier, later) -> later)
                .map(word -> word.substring(PLUGIN_PREFIX.length()))
                .orElse("");
    }

    /** An unknown name is no error in mdBook, so that a preprocessor can be turned off without further edits. */
    private static List<String> knownNames(SettingsTable table, String key, Set<String> names) {
        List<String> known = new ArrayList<>();
        for (String name : table.texts(key)) {
            if (names.contains(name)) {
                known.add(name);
            } else {
                table.report(table.location(key)
                        .note(key + " names " + name + ", which is not one of the book's preprocessors")
                        .withHint(Suggestions.closest(name, names)
                                .map(Suggestions::hint)
                                .orElse("remove the name, or add [preprocessor." + name + "]")));
            }
        }
        return known;
    }

    /**
     * Sorts as mdBook does. Each round takes the steps that wait for no remaining step, in the order of their names.
     */
    private static List<Step> sortByDependencies(
            Map<String, Step> steps, Map<String, Set<String>> predecessors, SettingsTable preprocessors) {
        List<Step> order = new ArrayList<>();
        while (!steps.isEmpty()) {
            List<Step> ready = steps.values().stream()
                    .filter(step -> requireNonNull(predecessors.get(step.name())).stream()
                            .noneMatch(steps::containsKey))
                    .toList();
            if (ready.isEmpty()) {
                reportCycle(steps.keySet(), predecessors, preprocessors);
                ready = List.copyOf(steps.values());
            }
            order.addAll(ready);
            ready.forEach(step -> steps.remove(step.name()));
        }
        return List.copyOf(order);
    }

    /** Every remaining step waits for another, so a walk from any of them comes to a step for the second time. */
    private static void reportCycle(
            Set<String> remaining, Map<String, Set<String>> predecessors, SettingsTable preprocessors) {
        Set<String> visited = new LinkedHashSet<>();
        String name = remaining.iterator().next();
        while (visited.add(name)) {
            name = requireNonNull(predecessors.get(name)).stream()
                    .filter(remaining::contains)
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
        }
        List<String> cycle =
                visited.stream().dropWhile(Predicate.not(name::equals)).sorted().toList();
        preprocessors.report(preprocessors
                .location(cycle.stream().filter(preprocessors::has).findFirst().orElseThrow())
                .error("the before and after of these preprocessors form a cycle: " + String.join(", ", cycle))
                .withHint("remove one of the names from a before or an after"));
    }
}
