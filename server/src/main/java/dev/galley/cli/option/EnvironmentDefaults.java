package dev.galley.cli.option;

import dev.galley.cli.terminal.Terminal;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/**
 * Takes an option that is not on the command line from its variable, such as {@code --base-path} from
 * {@code GALLEY_BASE_PATH}. Every option of {@code serve} has a variable. Lists are separated by commas.
 *
 * <p>An empty variable counts as unset. For a switch it is an error, because a mistake in a script could otherwise turn
 * off a safeguard such as {@code --safe}.
 */
public final class EnvironmentDefaults implements CommandLine.IDefaultValueProvider {
    /** The options whose variables hold for every command that has them. */
    private static final Set<String> SHARED_OPTIONS =
            Set.of("--no-run", "--safe", "--allow-read", "--watcher", "--verbose");

    /** Joins a list for picocli to split. No argument can contain a NUL, so the value of a flag is never split. */
    private static final String ITEM_SEPARATOR = "\0";

    private final Terminal terminal;

    private EnvironmentDefaults(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Call this once every subcommand has been added. */
    public static void install(CommandLine line, Terminal terminal) {
        EnvironmentDefaults variables = new EnvironmentDefaults(terminal);
        line.getSubcommands().values().forEach(command -> variables.prepare(command.getCommandSpec()));
        variables.prepare(line.getCommandSpec());
        line.setDefaultValueProvider(variables);
    }

    public static String nameOf(OptionSpec option) {
        return "GALLEY_" + option.longestName().substring(2).replace('-', '_').toUpperCase(Locale.ROOT);
    }

    private void prepare(CommandSpec command) {
        for (OptionSpec option : List.copyOf(command.options())) {
            String value = valueOf(option);
            if (value == null) {
                continue;
            }
            if (value.contains("${")) {
                command.interpolateVariables(false);
            }
            OptionSpec.Builder changed = option.toBuilder();
            if (isSwitch(option)) {
                // Otherwise a switch means the opposite of its default, and --no-run would undo GALLEY_NO_RUN=true.
                changed.fallbackValue("true");
            } else if (option.isMultiValue()) {
                changed.splitRegex(ITEM_SEPARATOR).splitRegexSynopsisLabel(",");
            }
            command.remove(option);
            // picocli restores an inherited option when the parent command's option is added again.
            if (!option.inherited()) {
                command.addOption(changed.build());
            }
        }
    }

    @Override
    public @Nullable String defaultValue(ArgSpec argument) {
        if (!(argument instanceof OptionSpec option)) {
            return null;
        }
        String value = valueOf(option);
        if (value == null || option.command().commandLine().isUsageHelpRequested()) {
            return null;
        }
        List<String> items = option.isMultiValue() ? split(value, option) : List.of(value);
        items.forEach(item -> validate(item, option));
        // A default of false adds nothing, and picocli would let it override an inherited flag.
        boolean offAnyway =
                isSwitch(option) && !Boolean.parseBoolean(value) && !Boolean.TRUE.equals(option.initialValue());
        return items.isEmpty() || offAnyway ? null : String.join(ITEM_SEPARATOR, items);
    }

    private @Nullable String valueOf(OptionSpec option) {
        boolean hasVariable = SHARED_OPTIONS.contains(option.longestName())
                || (option.command().name().equals("serve") && !option.usageHelp() && !option.versionHelp());
        String value = hasVariable ? terminal.environment().get(nameOf(option)) : null;
        return value == null || (value.isEmpty() && !isSwitch(option)) ? null : value;
    }

    private static List<String> split(String value, OptionSpec option) {
        return Arrays.stream(value.split(isFolder(option) ? "[," + File.pathSeparator + "]" : ","))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** picocli would blame the flag for a bad value, so each is first tried on a copy of the option. */
    private void validate(String item, OptionSpec option) {
        if (isSwitch(option) && !item.equalsIgnoreCase("true") && !item.equalsIgnoreCase("false")) {
            throw invalidValue(option, "'" + item + "' is neither true nor false");
        }
        OptionSpec copy = OptionSpec.builder(option.longestName())
                .type(option.auxiliaryTypes()[0])
                .converters(option.converters())
                .build();
        try {
            new CommandLine(CommandSpec.create().addOption(copy))
                    .setCaseInsensitiveEnumValuesAllowed(
                            option.command().parser().caseInsensitiveEnumValuesAllowed())
                    .parseArgs(option.longestName() + "=" + item);
        } catch (ParameterException e) {
            throw invalidValue(
                    option, String.valueOf(e.getMessage()).replaceFirst("^Invalid value for option '.*?': ", ""));
        }
        if (isFolder(option) && !Files.isDirectory(terminal.resolve(Path.of(item)))) {
            throw invalidValue(option, "'" + item + "' is not a folder");
        }
    }

    private static ParameterException invalidValue(OptionSpec option, String reason) {
        return new ParameterException(
                option.command().commandLine(), "Invalid value for " + nameOf(option) + ": " + reason);
    }

    private static boolean isSwitch(OptionSpec option) {
        return option.typeInfo().isBoolean();
    }

    private static boolean isFolder(OptionSpec option) {
        return option.paramLabel().equals("DIR");
    }
}
