package dev.galley.cli.command;

import static java.util.stream.Collectors.joining;

import dev.galley.format.BookFormats;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A zsh completion function. picocli's script runs in zsh only through bash emulation, without descriptions. */
final class ZshCompletion {
    private static final String SCRIPT = """
            #compdef galley

            _galley() {
              local curcontext="$curcontext" state state_descr line
              local -A opt_args
              local -a subcommands=(
            %s
              )
              _arguments -C \\
            %s \\
                '1:command:{_describe command subcommands}' '*::argument:->argument' && return
              [[ $state == argument ]] || return 1
              case $words[1] in
            %s
              esac
            }

            # The file may be autoloaded from $fpath, or sourced.
            if [[ $funcstack[1] == _galley ]]; then
              _galley "$@"
            else
              compdef _galley galley
            fi
            """;

    private ZshCompletion() {}

    static String script(CommandSpec galley) {
        List<CommandSpec> commands = galley.subcommands().values().stream()
                .map(CommandLine::getCommandSpec)
                .filter(command -> !command.usageMessage().hidden())
                .toList();
        return SCRIPT.formatted(
                commands.stream()
                        .map(command -> "    "
                                + quoted(command.name() + ":"
                                        + firstSentence(command.usageMessage().description())))
                        .collect(joining("\n")),
                arguments(galley, "    "),
                commands.stream()
                        .map(command -> "    " + command.name() + ")\n      _arguments -S \\\n"
                                + arguments(command, "        ") + "\n      ;;")
                        .collect(joining("\n")));
    }

    private static String arguments(CommandSpec command, String indent) {
        List<String> specs = new ArrayList<>();
        command.options().stream().filter(option -> !option.hidden()).forEach(option -> {
            for (String name : option.names()) {
                specs.add(option(option, name));
            }
        });
        command.positionalParameters().forEach(parameter -> specs.add(value(parameter)));
        return specs.stream().map(spec -> indent + quoted(spec)).collect(joining(" \\\n"));
    }

    private static String option(OptionSpec option, String name) {
        String repeats = option.isMultiValue() ? "*" : "(" + String.join(" ", option.names()) + ")";
        String description = "[" + firstSentence(option.description()).replaceAll("[\\[\\]\\\\]", "\\\\$0") + "]";
        return option.typeInfo().isBoolean()
                ? repeats + name + description
                : repeats + name + (name.startsWith("--") ? "=" : "+") + description + value(option);
    }

    private static String value(ArgSpec argument) {
        Iterable<String> candidates = argument.completionCandidates();
        String action = candidates != null
                ? "(" + String.join(" ", candidates) + ")"
                : switch (argument.paramLabel()) {
                    case "DIR", "OUT", "SRC", "DEST" -> "_files -/";
                    case "BOOK" -> "_files -g \"(" + String.join("|", BookFormats.settingsFiles()) + ")\"";
                    case "GLOB", "FILE" -> "_files";
                    default -> " ";
                };
        return ":" + argument.paramLabel().replace(":", "\\:") + ":" + action;
    }

    private static String firstSentence(String[] description) {
        return String.join(" ", description).replaceFirst("(?s)\\.(\\s.*)?$", "");
    }

    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
