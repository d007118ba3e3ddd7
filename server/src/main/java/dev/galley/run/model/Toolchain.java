package dev.galley.run.model;

import dev.galley.support.Json;
import dev.galley.support.Suggestions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How one language is run: the book's settings, with those of the built-in language as defaults.
 *
 * @param driverFiles for {@link ExecutionStrategy#DRIVER}, the names of resources in {@code galley/run/}: the driver
 *     script, and then the files that it needs beside it. Otherwise the list is empty.
 * @param settingsKey the values that the book itself set, which go into the key of each step. The defaults are left
 *     out, so that a release that changes them does not make saved outputs outdated.
 */
public record Toolchain(
        LanguageSettings settings, ExecutionStrategy strategy, List<String> driverFiles, String settingsKey) {
    public enum ExecutionStrategy {
        /** JShell compiles each block, and a separate JVM executes it. */
        JAVA,
        /** An interpreter runs Galley's driver script, which takes one block after another. */
        DRIVER,
        /** The blocks are joined into one source file. */
        PROGRAM,
        /** As {@link #PROGRAM}, with the source file and the messages of the built-in Rust. */
        RUST
    }

    /**
     * The toolchain for a fence's language: the book's own table of that name, or else the built-in language. The
     * built-in Rust leaves a block with {@code save=} unrun, because saved outputs have that block's key without a
     * toolchain.
     */
    public static Optional<Toolchain> find(CodeCell cell, List<LanguageSettings> configured) {
        Optional<Toolchain> named = find(cell.language(), configured);
        return named.isEmpty()
                        && cell.language().matches("(?i)rust|rs")
                        && cell.options().save().isEmpty()
                ? find(RustToolchain.NAME, configured).or(() -> Optional.of(RustToolchain.of(cell)))
                : named;
    }

    /** Whether blocks can be put into nested scopes. */
    boolean hasScopes() {
        return strategy == ExecutionStrategy.PROGRAM && !settings.scope().isEmpty();
    }

    private static Optional<Toolchain> find(String name, List<LanguageSettings> configured) {
        String canonicalName = BuiltInLanguages.canonicalName(name);
        return configured.stream()
                .filter(language ->
                        BuiltInLanguages.canonicalName(language.name()).equals(canonicalName))
                .findFirst()
                .map(Toolchain::of)
                .or(() -> BuiltInLanguages.find(name));
    }

    private static Toolchain of(LanguageSettings table) {
        String settingsKey = settingsKey(table);
        Toolchain builtIn = BuiltInLanguages.find(table.name()).orElse(null);
        if (builtIn == null) {
            return new Toolchain(table, ExecutionStrategy.PROGRAM, List.of(), settingsKey);
        }
        LanguageSettings merged = table.withDefaults(builtIn.settings);
        return table.joinsBlocks()
                ? new Toolchain(merged, ExecutionStrategy.PROGRAM, List.of(), settingsKey)
                : new Toolchain(merged, builtIn.strategy, builtIn.driverFiles, settingsKey);
    }

    /** Committed outputs depend on this text, so {@code show-value} is in it only if it differs from its default. */
    private static String settingsKey(LanguageSettings table) {
        List<Object> values = List.of(
                table.extension(), table.compile(), table.command(), table.template(), table.print(), table.scope());
        String key = table.name().equalsIgnoreCase(LanguageSettings.JAVA)
                ? table.java().settingsKey()
                : Json.write(values);
        boolean isDefault = table.showValue() == LanguageSettings.showsValueByDefault(table.name());
        return isDefault || !table.canShowValue() ? key : key + "show-value=" + table.showValue();
    }

    static StepFailure unknownLanguage(String name, List<LanguageSettings> configured, String settingsFile) {
        if (name.isEmpty() || CodeCell.FENCE_WORDS.contains(name)) {
            return new StepFailure(0, "a block that is run needs a language", "as in ```java run");
        }
        List<String> names = Stream.of(
                        BuiltInLanguages.names(),
                        Stream.of(RustToolchain.NAME),
                        configured.stream().map(LanguageSettings::name))
                .flatMap(group -> group)
                .toList();
        return new StepFailure(
                0,
                "Galley does not know how to run " + name,
                Suggestions.closest(name, names)
                        .map(Suggestions::hint)
                        .orElse("give its command under [galley.run." + name + "] in " + settingsFile));
    }

    public String name() {
        return settings.name();
    }

    public String extension() {
        return settings.extension().isEmpty() ? name() : settings.extension();
    }

    public boolean runsWholeFiles() {
        return strategy == ExecutionStrategy.PROGRAM || strategy == ExecutionStrategy.RUST;
    }

    /** Whether a block can see what an earlier one defined. */
    public boolean sharesState() {
        return !runsWholeFiles() || !settings.print().isEmpty();
    }
}
