package dev.galley.run.model;

import dev.galley.diagnostic.Location;
import dev.galley.support.Json;
import java.util.List;
import java.util.Map;

/**
 * The keys of {@code [galley.run.java]}. Paths and globs are as written, relative to the book's folder.
 *
 * @param classpath globs for jars and folders of classes
 * @param project a Maven pom, or empty
 * @param dependencies Maven coordinates
 * @param classpathFile a file that lists jars and folders of classes, or empty
 * @param sources folders of Java sources
 * @param imports what every page imports, such as {@code com.acme.*} or {@code static com.acme.Money.of}
 * @param locations where each key that the table has was written
 */
public record JavaSettings(
        List<String> classpath,
        String project,
        List<String> dependencies,
        String classpathFile,
        List<String> sources,
        List<String> imports,
        List<String> jvmOptions,
        List<String> compilerOptions,
        Map<String, Location> locations) {
    public static final JavaSettings NONE =
            new JavaSettings(List.of(), "", List.of(), "", List.of(), List.of(), List.of(), List.of(), Map.of());

    /** The values that go into the key of each step. It is empty without them, which saved outputs depend on. */
    String settingsKey() {
        List<List<String>> values = List.of(dependencies, imports, jvmOptions, compilerOptions);
        return values.stream().allMatch(List::isEmpty) ? "" : Json.write(values);
    }

    /** A failure at the line of the settings file that has {@code key}. */
    public StepFailure failureAt(String key, String message, String hint) {
        return new StepFailure(0, message, hint, StepFailure.Cause.DESCRIBED, locations.get(key));
    }
}
