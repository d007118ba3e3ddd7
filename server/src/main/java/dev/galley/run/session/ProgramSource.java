package dev.galley.run.session;

import dev.galley.run.ansi.AnsiText;
import dev.galley.run.model.LanguageSettings;
import dev.galley.run.model.ScriptStep;
import dev.galley.run.model.Toolchain;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Blocks joined into one source file, with the way back from its lines to theirs. */
final class ProgramSource {
    /** What compilers and stack traces put between a file's name and a line number. */
    private static final String BEFORE_LINE = "(:|\\(|\", line |: line | line | on line )";

    private final List<StepLines> parts = new ArrayList<>();
    private final String extension;
    private final Pattern reference;
    private final String text;

    private record StepLines(ScriptStep step, int first, int last) {}

    /** Every block but the first comes after a statement that prints the mark. The last may be in a scope of its own. */
    ProgramSource(Toolchain toolchain, List<ScriptStep> steps, boolean scoped, String name, String mark) {
        LanguageSettings language = toolchain.settings();
        extension = toolchain.extension();
        reference = Pattern.compile(Pattern.quote(name) + BEFORE_LINE + "(\\d{1,9})");
        String[] file = around(language.template());
        StringBuilder source = new StringBuilder(file[0]);
        for (ScriptStep step : steps) {
            if (!parts.isEmpty()) {
                source.append(language.print().replace("{text}", mark)).append('\n');
            }
            String[] scope = around(scoped && parts.size() == steps.size() - 1 ? language.scope() : "");
            String lead = scope[0].substring(scope[0].lastIndexOf('\n') + 1);
            int first = breaks(source.append(scope[0])) + 1;
            source.append(String.join(
                    "\n" + (lead.isBlank() ? lead : ""), step.code().lines().toList()));
            parts.add(new StepLines(step, first, breaks(source.append('\n'))));
            source.append(scope[1]);
        }
        text = source.append(file[1]).toString();
    }

    /** What a template has before and after the code. */
    private static String[] around(String template) {
        return template.isEmpty() ? new String[] {"", ""} : template.split("\\{code}", 2);
    }

    private static int breaks(CharSequence text) {
        return (int) text.chars().filter(c -> c == '\n').count();
    }

    String text() {
        return text;
    }

    /** Output in which {@code main.c:17} has become {@code block3.c:2}. */
    String withBlockLocations(String output) {
        return reference.matcher(output).replaceAll(found -> {
            int line = Integer.parseInt(found.group(2));
            return Matcher.quoteReplacement(parts.stream()
                    .filter(part -> part.first() <= line && line <= part.last())
                    .map(part -> name(part.step()) + found.group(1) + (line - part.first() + 1))
                    .findFirst()
                    .orElse(found.group()));
        });
    }

    /** The line of the step that the output names, by preference beside the word "error"; else 0. */
    int errorLineIn(ScriptStep step, String output) {
        Pattern own = Pattern.compile(Pattern.quote(name(step)) + BEFORE_LINE + "(\\d{1,9})");
        int line = 0;
        for (String said : withBlockLocations(output).lines().toList()) {
            Matcher found = own.matcher(said);
            if (found.find()) {
                line = Integer.parseInt(found.group(2));
                if (isError(said)) {
                    break;
                }
            }
        }
        return line;
    }

    /** The first line that speaks of an error, without the place that it starts with. */
    String errorMessage(String output, String fallback) {
        return AnsiText.plain(output)
                .lines()
                .filter(ProgramSource::isError)
                .map(line -> line.replaceFirst("(?i)^(.*?[\\d):]\\s+)??(fatal )?error: ", "")
                        .strip())
                .findFirst()
                .orElse(fallback);
    }

    private static boolean isError(String line) {
        return line.length() < 2000 && line.matches("(?i).*(error|exception|panic).*");
    }

    private String name(ScriptStep step) {
        return "block" + step.number() + "." + extension;
    }
}
