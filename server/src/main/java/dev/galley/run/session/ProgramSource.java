package dev.galley.run.session;

import dev.galley.run.ansi.AnsiText;
import dev.galley.run.model.LanguageSettings;
import dev.galley.run.model.ScriptStep;
import dev.galley.run.model.Toolchain;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Blocks joined into one source file, with a mapping from the lines of the file back to the lines of the blocks. */
final class ProgramSource {
    /** What compilers and stack traces put between a file's name and a line number. */
    private static final String LINE_SEPARATORS = "(:|\\(|\", line |: line | line | on line )";

    private final List<StepLines> stepLines = new ArrayList<>();
    private final String extension;
    private final Pattern locationPattern;
    private final String text;

    /** The first and last line that a step takes up in the file. */
    private record StepLines(ScriptStep step, int first, int last) {}

    /**
     * Joins the steps, and puts a statement that prints the marker between each two.
     *
     * @param scoped whether to put the last step in a nested scope
     * @param name the name of the source file
     */
    ProgramSource(Toolchain toolchain, List<ScriptStep> steps, boolean scoped, String name, String marker) {
        LanguageSettings settings = toolchain.settings();
        extension = toolchain.extension();
        locationPattern = Pattern.compile(Pattern.quote(name) + LINE_SEPARATORS + "(\\d{1,9})");
        String[] file = splitAtCode(settings.template());
        StringBuilder source = new StringBuilder(file[0]);
        for (ScriptStep step : steps) {
            if (!stepLines.isEmpty()) {
                source.append(settings.print().replace("{text}", marker)).append('\n');
            }
            String[] scope = splitAtCode(scoped && stepLines.size() == steps.size() - 1 ? settings.scope() : "");
            String indent = scope[0].substring(scope[0].lastIndexOf('\n') + 1);
            int first = countLineBreaks(source.append(scope[0])) + 1;
            source.append(String.join(
                    "\n" + (indent.isBlank() ? indent : ""), step.code().lines().toList()));
            stepLines.add(new StepLines(step, first, countLineBreaks(source.append('\n'))));
            source.append(scope[1]);
        }
        text = source.append(file[1]).toString();
    }

    /** The text of a template before and after {@code {code}}. */
    private static String[] splitAtCode(String template) {
        return template.isEmpty() ? new String[] {"", ""} : template.split("\\{code}", 2);
    }

    private static int countLineBreaks(CharSequence text) {
        return (int) text.chars().filter(c -> c == '\n').count();
    }

    String text() {
        return text;
    }

    /** Rewrites locations in the source file as locations in blocks: {@code main.c:17} becomes {@code block3.c:2}. */
    String withBlockLocations(String output) {
        return locationPattern.matcher(output).replaceAll(found -> {
            int line = Integer.parseInt(found.group(2));
            return Matcher.quoteReplacement(stepLines.stream()
                    .filter(lines -> lines.first() <= line && line <= lines.last())
                    .map(lines -> name(lines.step()) + found.group(1) + (line - lines.first() + 1))
                    .findFirst()
                    .orElse(found.group()));
        });
    }

    /** The line of the step that the output refers to, or 0. A reference in a line that mentions an error wins. */
    int errorLineIn(ScriptStep step, String output) {
        Pattern stepLocation = Pattern.compile(Pattern.quote(name(step)) + LINE_SEPARATORS + "(\\d{1,9})");
        int line = 0;
        for (String outputLine : withBlockLocations(output).lines().toList()) {
            Matcher found = stepLocation.matcher(outputLine);
            if (found.find()) {
                line = Integer.parseInt(found.group(2));
                if (mentionsError(outputLine)) {
                    break;
                }
            }
        }
        return line;
    }

    /** The first line of the output that mentions an error, without its leading location. */
    Optional<String> errorMessage(String output) {
        return AnsiText.plain(output)
                .lines()
                .filter(ProgramSource::mentionsError)
                .map(line -> line.replaceFirst("(?i)^(.*?[\\d):]\\s+)??(fatal )?error: ", "")
                        .strip())
                .findFirst();
    }

    private static boolean mentionsError(String line) {
        return line.length() < 2000 && line.matches("(?i).*(error|exception|panic).*");
    }

    private String name(ScriptStep step) {
        return "block" + step.number() + "." + extension;
    }
}
