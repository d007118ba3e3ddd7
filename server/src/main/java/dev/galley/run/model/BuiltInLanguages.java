package dev.galley.run.model;

import dev.galley.run.model.Toolchain.ExecutionStrategy;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The languages that run without a {@code [galley.run.NAME]} table. To add a language, add an entry to {@link #ALL}. An
 * {@link #interpreted} language also needs a driver script among the resources in {@code galley/run/}, which follows
 * the protocol that {@code DriverSession} describes.
 */
final class BuiltInLanguages {
    private static final List<Language> ALL = List.of(
            java(),
            interpreted("python", "py", "python3", List.of("driver.py", "worker.py"), List.of("py", "python3")),
            interpreted("javascript", "js", "node", List.of("driver.cjs"), List.of("js", "node")),
            interpreted("bash", "sh", "bash", List.of("driver.sh"), List.of("sh", "shell")),
            program(
                    new LanguageSettings(
                            "nim",
                            "nim",
                            List.of(
                                    "nim",
                                    "c",
                                    "--hints:off",
                                    "--warnings:off",
                                    "--colors:off",
                                    "--excessiveStackTrace:off",
                                    "--nimcache:{build}/cache",
                                    "--out:{build}/main",
                                    "{file}"),
                            List.of("{build}/main"),
                            "",
                            "echo \"{text}\"",
                            "block:\n  {code}",
                            JavaSettings.NONE,
                            false),
                    List.of()));

    /** The languages whose drivers can show the value of a block's final expression. */
    private static final Set<String> WITH_VALUES = Set.of(LanguageSettings.JAVA, "python", "javascript");

    /** The aliases are the other names, in lower case, that a fence or a table may use. */
    private record Language(Toolchain toolchain, List<String> aliases) {}

    private BuiltInLanguages() {}

    private static Language java() {
        LanguageSettings settings = basicSettings(LanguageSettings.JAVA, "java", List.of());
        return new Language(new Toolchain(settings, ExecutionStrategy.JAVA, List.of(), ""), List.of());
    }

    /** A language whose interpreter stays alive for the whole page, and runs the blocks through a driver script. */
    private static Language interpreted(
            String name, String extension, String interpreter, List<String> driverFiles, List<String> aliases) {
        LanguageSettings settings = basicSettings(name, extension, List.of(interpreter));
        return new Language(new Toolchain(settings, ExecutionStrategy.DRIVER, driverFiles, ""), aliases);
    }

    /** A language that runs whole source files. The settings are those that a book would give in its own table. */
    private static Language program(LanguageSettings settings, List<String> aliases) {
        return new Language(new Toolchain(settings, ExecutionStrategy.PROGRAM, List.of(), ""), aliases);
    }

    private static LanguageSettings basicSettings(String name, String extension, List<String> command) {
        return new LanguageSettings(
                name,
                extension,
                List.of(),
                command,
                "",
                "",
                "",
                JavaSettings.NONE,
                LanguageSettings.showsValueByDefault(name));
    }

    /** Finds a language by its name or an alias, in any case. */
    static Optional<Toolchain> find(String name) {
        String lowerCase = name.toLowerCase(Locale.ROOT);
        return ALL.stream()
                .filter(language -> language.toolchain().name().equals(lowerCase)
                        || language.aliases().contains(lowerCase))
                .map(Language::toolchain)
                .findFirst();
    }

    /** The name that an alias stands for. Any other name is returned in lower case. */
    static String canonicalName(String name) {
        return find(name).map(Toolchain::name).orElse(name.toLowerCase(Locale.ROOT));
    }

    static boolean hasValues(String name) {
        return WITH_VALUES.contains(canonicalName(name));
    }

    static Stream<String> names() {
        return ALL.stream().map(language -> language.toolchain().name());
    }
}
