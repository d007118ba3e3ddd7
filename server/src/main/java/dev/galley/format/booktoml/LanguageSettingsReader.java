package dev.galley.format.booktoml;

import dev.galley.process.ExternalCommand;
import dev.galley.run.model.JavaSettings;
import dev.galley.run.model.LanguageSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the {@code [galley.run.NAME]} tables. A table that cannot work is an error, and is left out. */
final class LanguageSettingsReader {
    private static final String SHOW_VALUE = "show-value";

    private LanguageSettingsReader() {}

    static List<LanguageSettings> read(SettingsTable run) {
        List<LanguageSettings> languages = new ArrayList<>();
        Map<String, String> firstTables = new HashMap<>();
        for (String name : run.keys()) {
            SettingsTable table = run.table(name);
            String firstTable = firstTables.putIfAbsent(LanguageSettings.canonicalName(name), name);
            if (firstTable != null) {
                run.report(run.unsupportedNote(name)
                        .withHint("[galley.run." + firstTable + "] is the same language, so move the keys there"));
            }
            if (name.equals(LanguageSettings.JAVA)) {
                languages.add(new LanguageSettings(
                        name,
                        "",
                        List.of(),
                        List.of(),
                        "",
                        "",
                        "",
                        JavaSettingsReader.read(table),
                        showValue(name, table)));
            } else if (run.values().get(name) instanceof Map) {
                language(name, table, run).ifPresent(languages::add);
            }
        }
        return List.copyOf(languages);
    }

    private static Optional<LanguageSettings> language(String name, SettingsTable table, SettingsTable run) {
        List<String> compile = commandLine(table, "compile");
        List<String> command = new ArrayList<>(commandLine(table, "command"));
        boolean builtIn = LanguageSettings.isBuiltIn(name);
        if (!builtIn
                && !command.isEmpty()
                && compile.isEmpty()
                && !String.join(" ", command).contains("{file}")) {
            command.add("{file}");
        }
        LanguageSettings language = new LanguageSettings(
                name,
                table.text("extension", "").replaceFirst("^\\.", ""),
                compile,
                List.copyOf(command),
                table.text("template", ""),
                table.text("print", ""),
                table.text("scope", ""),
                name.equalsIgnoreCase(LanguageSettings.JAVA) ? JavaSettingsReader.read(table) : JavaSettings.NONE,
                showValue(name, table));
        if (language.showValue() && !language.canShowValue()) {
            table.report(table.unsupportedNote(SHOW_VALUE)
                    .withHint("only Java, Python and JavaScript show values, and not with compile, template or print"));
        }
        String tableName = "galley.run." + name;
        if (command.isEmpty() && !builtIn) {
            run.report(run.location(name)
                    .error(tableName + " needs a command")
                    .withHint("as in command = [\"ruby\", \"{file}\"]"));
        } else if (!(language.extension().isEmpty() ? name : language.extension()).matches("[\\w+#.-]+")) {
            table.report(table.location("extension")
                    .error(tableName + ".extension must be the end of a file's name, as in \"rb\""));
        } else if (!language.template().isEmpty() && !language.template().contains("{code}")) {
            table.report(
                    table.location("template").error(tableName + ".template must have {code} where the blocks go"));
        } else if (!language.scope().isEmpty() && !language.scope().contains("{code}")) {
            table.report(table.location("scope").error(tableName + ".scope must have {code} where the block goes"));
        } else if (!language.print().isEmpty() && !language.print().contains("{text}")) {
            table.report(table.location("print")
                    .error(tableName + ".print must be a statement that prints {text}")
                    .withHint("as in print = \"puts '{text}'\""));
        } else {
            return Optional.of(language);
        }
        return Optional.empty();
    }

    private static boolean showValue(String name, SettingsTable table) {
        return table.flag(SHOW_VALUE, LanguageSettings.showsValueByDefault(name));
    }

    /** A command is a list, or one string that is split at the spaces outside quotes. No shell is involved. */
    private static List<String> commandLine(SettingsTable table, String key) {
        if (!(table.values().get(key) instanceof String)) {
            return table.texts(key);
        }
        return ExternalCommand.split(table.text(key, ""));
    }
}
