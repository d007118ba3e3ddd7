package dev.galley.run.model;

import dev.galley.support.Json;
import dev.galley.support.Suggestions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How one language is run: the book's settings over the built-in ones.
 *
 * @param settingsKey what the book set, as part of a result's key; a new release's defaults do not outdate saved outputs
 */
public record Toolchain(LanguageSettings settings, ExecutionStrategy strategy, String settingsKey) {
    public enum ExecutionStrategy {
        /** Compiled by JShell. */
        JAVA,
        /** An interpreter runs Galley's driver script, which takes one block after another. */
        DRIVER,
        /** The blocks are joined into one source file. */
        PROGRAM
    }

    private static final List<Toolchain> BUILT_IN = List.of(
            builtIn(ExecutionStrategy.JAVA, LanguageSettings.JAVA, "java"),
            builtIn(ExecutionStrategy.DRIVER, "python", "py", "python3"),
            builtIn(ExecutionStrategy.DRIVER, "javascript", "js", "node"),
            builtIn(ExecutionStrategy.DRIVER, "bash", "sh", "bash"),
            new Toolchain(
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
                            List.of()),
                    ExecutionStrategy.PROGRAM,
                    ""));

    private static final Map<String, String> ALIASES = Map.ofEntries(
            Map.entry("py", "python"),
            Map.entry("python3", "python"),
            Map.entry("js", "javascript"),
            Map.entry("node", "javascript"),
            Map.entry("sh", "bash"),
            Map.entry("shell", "bash"));

    private static Toolchain builtIn(ExecutionStrategy kind, String name, String extension, String... command) {
        return new Toolchain(
                new LanguageSettings(name, extension, List.of(), List.of(command), "", "", "", List.of()), kind, "");
    }

    static boolean isBuiltIn(String name) {
        return builtIn(name).isPresent();
    }

    private static Optional<Toolchain> builtIn(String name) {
        return BUILT_IN.stream()
                .filter(known -> known.name().equals(canonical(name)))
                .findFirst();
    }

    private static String canonical(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return ALIASES.getOrDefault(lower, lower);
    }

    static Optional<Toolchain> find(String name, List<LanguageSettings> defined) {
        return defined.stream()
                .filter(language -> canonical(language.name()).equals(canonical(name)))
                .findFirst()
                .map(Toolchain::of)
                .or(() -> builtIn(name));
    }

    private static Toolchain of(LanguageSettings own) {
        List<Object> parts =
                List.of(own.extension(), own.compile(), own.command(), own.template(), own.print(), own.scope());
        String settings = own.name().equalsIgnoreCase(LanguageSettings.JAVA) ? "" : Json.write(parts);
        Optional<Toolchain> base = builtIn(own.name());
        if (base.isEmpty()) {
            return new Toolchain(own, ExecutionStrategy.PROGRAM, settings);
        }
        boolean asProgram = !(own.compile().isEmpty()
                && own.template().isEmpty()
                && own.print().isEmpty());
        return new Toolchain(
                own.withDefaults(base.get().settings),
                asProgram ? ExecutionStrategy.PROGRAM : base.get().strategy,
                settings);
    }

    static StepFailure unknownLanguage(String name, List<LanguageSettings> defined) {
        if (name.isEmpty() || CodeCell.WORDS.contains(name)) {
            return new StepFailure(0, "a block that is run needs a language", "as in ```java run");
        }
        List<String> names = Stream.concat(
                        BUILT_IN.stream().map(Toolchain::name), defined.stream().map(LanguageSettings::name))
                .toList();
        return new StepFailure(
                0,
                "Galley does not know how to run " + name,
                Suggestions.closest(name, names)
                        .map(Suggestions::hint)
                        .orElse("give its command under [galley.run." + name + "] in book.toml"));
    }

    public String name() {
        return settings.name();
    }

    public String extension() {
        return settings.extension().isEmpty() ? name() : settings.extension();
    }

    /** Whether a block can see what an earlier one defined. */
    public boolean sharesState() {
        return strategy != ExecutionStrategy.PROGRAM || !settings.print().isEmpty();
    }
}
