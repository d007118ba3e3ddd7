package dev.galley.nimibook.files;

import dev.galley.diagnostic.Location;
import dev.galley.nimibook.output.ImportContext;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the compiler options that a task in a {@code .nimble} file gives to nimibook's {@code build} command. */
final class NimbleTasks {
    private static final Pattern OPTION = Pattern.compile("\\s(--?\\w++)(?:[:=]([^\\s{\\\\]++))?(?!\\S)");

    private NimbleTasks() {}

    /**
     * The options of the first such command, as the lines of a {@code nim.cfg}; empty if there are none.
     *
     * @param program the name of the program that builds the book, such as {@code nbook}
     */
    static String buildOptions(ImportContext context, String program) {
        Pattern command =
                Pattern.compile("[\\s/\"]" + Pattern.quote(program) + "(?:\\.\\w++)?(\\s[^\"&;\\n]*+)(\" *+&)?");
        Path root = context.reader().root();
        for (String name : context.reader().list(root)) {
            String tasks = name.endsWith(".nimble")
                    ? context.readText(root.resolve(name)).orElse("")
                    : "";
            for (Matcher found = command.matcher(tasks.replaceAll("(?m)^ *+#.*", "")); found.find(); ) {
                String arguments = found.group(1);
                if (!(arguments + " ").contains(" build ")) {
                    continue;
                }
                if (found.group(2) != null || arguments.contains("{") || arguments.contains("\\")) {
                    context.problems()
                            .add(new Location(name, 0)
                                    .warning("only Nim can work out all the options of " + program + " build")
                                    .withHint("put those that the pages need in nim.cfg in the new book"));
                }
                return OPTION.matcher(arguments)
                        .results()
                        .map(option -> option.group(1) + (option.group(2) == null ? "" : ":\"" + option.group(2) + "\"")
                                + "\n")
                        .collect(Collectors.joining());
            }
        }
        return "";
    }
}
