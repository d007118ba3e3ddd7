package dev.galley.run.nim;

import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What Nim has printed while compiling. With {@code --unitsep}, a control character ends each of its messages.
 *
 * @param modules the imported and included files in order, each with the file that asked for it, or else with itself
 * @param trace the places of the first error: the instantiations and calls that led to it, and then its own place
 * @param error the text of the first error, which may have many lines, or empty
 * @param rest the output that is no hint, such as the C compiler's
 */
record CompilerOutput(Map<Path, Path> modules, List<Position> trace, String error, String rest) {
    private static final String MESSAGE_END = "\u001f";
    private static final Pattern PROCESSING =
            Pattern.compile("Hint: (?:\\(nims\\) )?>* ?(.+?): (?:import|include): (.+) \\[Processing]");
    private static final Pattern POSITION = Pattern.compile("(?m)^(.+?)\\((\\d{1,9}), \\d+\\)(?: |$)");
    private static final Pattern ERROR = Pattern.compile("(?m)^(?:.+?\\(\\d+, \\d+\\) )?Error: ");

    record Position(String file, int line) {}

    static CompilerOutput parse(String printed, Path folder) {
        Map<Path, Path> modules = new LinkedHashMap<>();
        Map<String, Path> byName = new HashMap<>();
        StringBuilder rest = new StringBuilder();
        for (String line : printed.lines().toList()) {
            Matcher hint = PROCESSING.matcher(line);
            if (!hint.lookingAt()) {
                rest.append(line).append('\n');
                continue;
            }
            ProgramPaths.resolve(folder, hint.group(2)).ifPresent(module -> {
                modules.putIfAbsent(module, byName.getOrDefault(hint.group(1), module));
                byName.put(FileNames.withoutExtension(FileNames.name(module)), module);
            });
        }
        String others = rest.toString().replace(MESSAGE_END, "");
        for (String message : rest.toString().split(MESSAGE_END)) {
            Matcher error = ERROR.matcher(message);
            if (error.find()) {
                List<Position> trace = POSITION.matcher(message.substring(0, error.end()))
                        .results()
                        .map(found -> new Position(found.group(1), Integer.parseInt(found.group(2))))
                        .toList();
                return new CompilerOutput(
                        modules, trace, message.substring(error.end()).strip(), others);
            }
        }
        return new CompilerOutput(modules, List.of(), "", others);
    }

    /** The name of the module or file that the compiler did not find, as the program has it. */
    Optional<String> missingFile() {
        String prefix = "cannot open file: ";
        return error.startsWith(prefix)
                ? error.substring(prefix.length()).lines().findFirst()
                : Optional.empty();
    }
}
