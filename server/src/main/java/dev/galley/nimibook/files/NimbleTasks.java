package dev.galley.nimibook.files;

import dev.galley.format.nimibook.syntax.NimStringLiteral;
import dev.galley.format.nimibook.syntax.NimToken;
import dev.galley.nimibook.output.ImportContext;
import dev.galley.process.ExternalCommand;
import dev.galley.support.FileNames;
import dev.galley.support.RelativePaths;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the compiler options that a task in a {@code .nimble} file gives to nimibook's {@code build} command. */
final class NimbleTasks {
    private static final Pattern OPTION = Pattern.compile("(--?\\w++)(?:[:=](.*))?");

    private NimbleTasks() {}

    /**
     * The options of the first such command, as the lines of a {@code nim.cfg}; empty if there are none.
     *
     * @param program the name of the program that builds the book, such as {@code nbook}
     */
    static String buildOptions(ImportContext context, String program) {
        Path root = context.reader().root();
        for (String name : context.reader().list(root)) {
            Path file = root.resolve(name);
            List<NimToken> tokens = name.endsWith(".nimble")
                    ? new ModuleResolver(context, new HashMap<>(), List.of())
                            .read(file, name)
                            .code()
                            .tokens()
                    : List.of();
            for (int i = 0; i < tokens.size(); i++) {
                List<String> words =
                        tokens.get(i).isString() ? buildArguments(tokens.get(i).value(), program) : List.of();
                if (!words.isEmpty()
                        && (String.join("", words).contains("{")
                                || (i + 1 < tokens.size() && tokens.get(i + 1).is("&")))) {
                    context.problems()
                            .add(context.reader()
                                    .location(file, tokens.get(i).line())
                                    .warning("only Nim can work out all the options of this command")
                                    .withHint("put those that the pages need in nim.cfg in the new book"));
                }
                String options = words.stream()
                        .map(OPTION::matcher)
                        .filter(option -> option.matches() && !option.group().contains("{"))
                        .map(option ->
                                option.group(1) + (option.group(2) == null ? "" : ":" + quoted(option.group(2))) + "\n")
                        .collect(Collectors.joining());
                if (!options.isEmpty()) {
                    return "# From the build task in " + name + "\n" + options;
                }
            }
        }
        return "";
    }

    /** The words after the program's name, if one of the commands in {@code line} has the program build the book. */
    private static List<String> buildArguments(String line, String program) {
        return Stream.of(line.split("&&|;|\n"))
                .map(command -> ExternalCommand.split(command).stream()
                        .dropWhile(word -> !FileNames.withoutExtension(word.substring(
                                        RelativePaths.folder(word).length()))
                                .equals(program))
                        .skip(1)
                        .toList())
                .filter(words -> words.contains("build"))
                .findFirst()
                .orElse(List.of());
    }

    private static String quoted(String value) {
        return value.matches("\\w++") ? value : NimStringLiteral.quote(value);
    }
}
