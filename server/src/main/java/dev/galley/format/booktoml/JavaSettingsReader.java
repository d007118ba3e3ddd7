package dev.galley.format.booktoml;

import dev.galley.process.ExternalCommand;
import dev.galley.run.maven.Coordinates;
import dev.galley.run.model.JavaSettings;
import dev.galley.support.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the keys that only {@code [galley.run.java]} has. A value that cannot work is an error, and is left out.
 * Paths are checked when blocks run, because a book with saved outputs can be built without its project.
 */
final class JavaSettingsReader {
    private static final String IDENTIFIER = "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+";
    private static final String JVM_OPTIONS = "jvm-options";

    private static final Set<String> CLASSPATH_OPTIONS =
            Set.of("-cp", "-classpath", "--class-path", "-Djava.class.path");

    /** The options with which {@code java} or {@code javac} does another job than to run or compile the blocks. */
    private static final Set<String> OTHER_JOBS = Set.of(
            "-jar",
            "-m",
            "--module",
            "-d",
            "--describe-module",
            "--list-modules",
            "--validate-modules",
            "--dry-run",
            "-version",
            "--version",
            "-h",
            "-?",
            "-help",
            "--help",
            "-X",
            "--help-extra");

    /** The options of {@code java} whose value may be the next word. Any other bare word would be the main class. */
    private static final Set<String> JVM_OPTIONS_WITH_VALUE = Set.of(
            "-p",
            "--module-path",
            "--upgrade-module-path",
            "--add-modules",
            "--limit-modules",
            "--add-opens",
            "--add-exports",
            "--add-reads",
            "--patch-module",
            "--enable-native-access");

    private final SettingsTable table;

    private JavaSettingsReader(SettingsTable table) {
        this.table = table;
    }

    static JavaSettings read(SettingsTable table) {
        JavaSettingsReader reader = new JavaSettingsReader(table);
        return new JavaSettings(
                reader.classpath(),
                reader.project(),
                reader.dependencies(),
                reader.path("classpath-file"),
                reader.sources(),
                reader.imports(),
                reader.options(JVM_OPTIONS),
                reader.options("compiler-options"),
                table.keys().stream().collect(Collectors.toUnmodifiableMap(key -> key, table::location)));
    }

    private List<String> classpath() {
        List<String> entries = oneOrMore("classpath");
        for (String entry : entries) {
            String hint = JavaSettings.hintForClasspathEntry(entry);
            // An entry that cannot be read fails the blocks, and that error has the hint.
            if (!hint.isEmpty() && table.exists(entry)) {
                table.report(table.location("classpath")
                        .note("galley.run.java.classpath is for jars and folders of classes, but has " + entry)
                        .withHint(hint));
            }
        }
        return entries;
    }

    private String project() {
        String project = path("project");
        if (JavaSettings.isGradleFile(project)) {
            reject("project", project, "it is a Gradle file, not a Maven pom", JavaSettings.GRADLE_HINT);
            return "";
        }
        return project;
    }

    private String path(String key) {
        // SettingsTable.file reports a path that is not valid.
        return table.file(key).map(file -> file.written()).orElse("");
    }

    private List<String> sources() {
        List<String> sources = new ArrayList<>(oneOrMore("sources"));
        if (sources.removeIf(String::isBlank)) {
            reject("sources", "", "it is not a path", "as in sources = [\"../src/main/java\"]");
        }
        return List.copyOf(sources);
    }

    private List<String> dependencies() {
        List<String> dependencies = new ArrayList<>();
        for (String written : oneOrMore("dependencies")) {
            if (Coordinates.parse(written.strip()).isPresent()) {
                dependencies.add(written.strip());
            } else {
                reject(
                        "dependencies",
                        written,
                        "it is not group:artifact:version",
                        written.endsWith(".jar")
                                ? "a jar belongs in classpath"
                                : "as in \"com.google.code.gson:gson:2.11.0\"");
            }
        }
        return List.copyOf(dependencies);
    }

    private List<String> imports() {
        List<String> imports = new ArrayList<>();
        for (String written : oneOrMore("imports")) {
            String name = written.strip().replaceAll("\\s+", " ").replaceAll("^import | ?;$", "");
            if (isImport(name)) {
                imports.add(name);
            } else {
                reject(
                        "imports",
                        written,
                        "it is not one import",
                        "as in [\"com.acme.Money\", \"com.acme.*\", \"static com.acme.Money.of\"]");
            }
        }
        return List.copyOf(imports);
    }

    private static boolean isImport(String name) {
        boolean isModule = name.startsWith("module ");
        String path = isModule ? name : name.replaceFirst("\\.\\*$", ".all");
        String[] parts = path.replaceFirst("^(static|module) ", "").split("\\.", -1);
        return (isModule || parts.length > 1) && Stream.of(parts).allMatch(part -> part.matches(IDENTIFIER));
    }

    /** One bad option drops the whole list, because the words after it may be its values. */
    private List<String> options(String key) {
        boolean isOneLine = table.values().get(key) instanceof String;
        List<String> words = new ArrayList<>();
        for (String written : oneOrMore(key)) {
            // "--release 17" is two words, and "-Dgreeting=good day" is one.
            boolean isSeveral = isOneLine || written.matches("(?s)\\s*+-[^\\s=]++\\s.*");
            words.addAll(isSeveral ? ExternalCommand.split(written) : List.of(written));
        }
        boolean forJvm = key.equals(JVM_OPTIONS);
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            String name = word.split("=", 2)[0];
            String previous = i == 0 ? "" : words.get(i - 1);
            boolean mayBeValue = forJvm ? JVM_OPTIONS_WITH_VALUE.contains(previous) : previous.startsWith("-");
            if (CLASSPATH_OPTIONS.contains(name)) {
                reject(key, word, "Galley sets the classpath", "use classpath, project or dependencies");
            } else if (name.equals("-sourcepath") || name.equals("--source-path")) {
                reject(key, word, "Galley finds the sources", "use sources");
            } else if (OTHER_JOBS.contains(name) || (forJvm && name.equals("--source"))) {
                reject(key, word, "with it, no block could " + (forJvm ? "run" : "be compiled"), "remove it");
            } else if (word.startsWith("@") || (!word.startsWith("-") && !mayBeValue)) {
                reject(key, word, "it is not an option", forJvm ? "as in [\"-Xmx1g\"]" : "as in [\"-parameters\"]");
            } else if (forJvm && JVM_OPTIONS_WITH_VALUE.contains(word) && i == words.size() - 1) {
                reject(key, word, "it needs a value", "as in \"" + word + "=VALUE\"");
            } else {
                continue;
            }
            return List.of();
        }
        return List.copyOf(words);
    }

    private void reject(String key, String value, String reason, String hint) {
        table.report(table.location(key)
                .error("cannot use " + Json.write(value) + " of galley.run.java." + key + ": " + reason)
                .withHint(hint));
    }

    private List<String> oneOrMore(String key) {
        return table.values().get(key) instanceof String ? List.of(table.text(key, "")) : table.texts(key);
    }
}
