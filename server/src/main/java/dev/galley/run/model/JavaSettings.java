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

    public static final String GRADLE_HINT =
            "for a Gradle project, have a task write the classpath to a file, and name that file in classpath-file";

    /** The settings for a caller that supplies the project's classpath itself. */
    public JavaSettings withoutProject() {
        return new JavaSettings(
                classpath, "", dependencies, classpathFile, sources, imports, jvmOptions, compilerOptions, locations);
    }

    /** Names the right setting for an entry of {@code classpath} that seems to belong in another, or is empty. */
    public static String hintForClasspathEntry(String entry) {
        String path = entry.replace('\\', '/');
        String name = path.substring(path.lastIndexOf('/') + 1);
        if (name.equals("pom.xml")) {
            return "to use a Maven project's classes and dependencies, write project = " + Json.write(path);
        }
        if (isGradleFile(name)) {
            return GRADLE_HINT;
        }
        if (path.startsWith("@") || name.endsWith(".txt") || name.endsWith(".classpath")) {
            return "for a file that lists jars, write classpath-file = " + Json.write(path.replaceFirst("^@", ""));
        }
        if (path.matches("[\\w.-]{2,}:[\\w.-]+:[^/*]+") && !name.endsWith(".jar")) {
            return "to have Maven fetch an artifact, write dependencies = [" + Json.write(entry) + "]";
        }
        if (("/" + path).contains("/.m2/")) {
            return "to use jars of Maven's repository, set project = \"../pom.xml\", or list their coordinates in"
                    + " dependencies";
        }
        return path.endsWith("src/main/java") || path.endsWith("src/main/java/")
                ? "to compile a folder of sources, write sources = [" + Json.write(path) + "]"
                : "";
    }

    public static boolean isGradleFile(String path) {
        return path.endsWith(".gradle") || path.endsWith(".gradle.kts");
    }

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
