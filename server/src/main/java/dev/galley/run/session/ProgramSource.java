package dev.galley.run.session;

import dev.galley.run.ansi.AnsiText;
import dev.galley.run.model.CodeCell;
import dev.galley.run.model.LanguageSettings;
import dev.galley.run.model.ScriptStep;
import dev.galley.run.model.Toolchain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Blocks joined into one source file, with a mapping from the lines of the file back to the lines of the blocks. */
sealed class ProgramSource permits RustProgramSource {
    /** What compilers and stack traces put between a file's name and a line number. */
    private static final String LINE_SEPARATORS = "(:|\\(|\", line |: line | line | on line )";

    private final StringBuilder text = new StringBuilder();
    private final Map<Integer, BlockLine> origins = new HashMap<>();
    private final String extension;
    private final Pattern locationPattern;
    private int finishedLines;

    /** A line of a step's code, counted from 1. */
    record BlockLine(ScriptStep step, int line) {}

    ProgramSource(Toolchain toolchain, String name) {
        extension = toolchain.extension();
        locationPattern = Pattern.compile(Pattern.quote(name) + LINE_SEPARATORS + "(\\d{1,9})");
    }

    /**
     * Joins the steps, and puts a statement that prints the marker between each two.
     *
     * @param scoped whether to put the last step in a nested scope
     * @param name the name of the source file
     */
    static ProgramSource of(Toolchain toolchain, List<ScriptStep> steps, boolean scoped, String name, String marker) {
        if (toolchain.strategy() == Toolchain.ExecutionStrategy.RUST) {
            return new RustProgramSource(toolchain, steps, name, marker);
        }
        ProgramSource source = new ProgramSource(toolchain, name);
        source.appendSteps(toolchain.settings(), steps, scoped, marker);
        return source;
    }

    final void appendSteps(LanguageSettings settings, List<ScriptStep> steps, boolean scoped, String marker) {
        String[] file = splitAtCode(settings.template());
        String[] scope = splitAtCode(settings.scope());
        String opening = scope[0].substring(0, scope[0].lastIndexOf('\n') + 1);
        String lastLine = scope[0].substring(opening.length());
        String indent = lastLine.isBlank() ? lastLine : "";
        append(file[0]);
        List<String> open = List.of();
        for (int i = 0; i < steps.size(); i++) {
            List<String> scopes = new ArrayList<>(steps.get(i).options().scopes());
            if (scoped && i == steps.size() - 1) {
                scopes.add(CodeCell.OWN_SCOPE);
            }
            int shared = sharedDepth(open, scopes);
            append(scope[1].repeat(open.size() - shared));
            if (i > 0) {
                append(indent.repeat(shared) + settings.print().replace("{text}", marker) + "\n");
            }
            append(indent.repeat(shared));
            for (int depth = shared; depth < scopes.size(); depth++) {
                append(opening + (opening.isEmpty() ? "" : indent.repeat(depth)) + lastLine);
            }
            List<String> lines = steps.get(i).code().lines().toList();
            appendLines(steps.get(i), 1, lines.isEmpty() ? List.of("") : lines, indent.repeat(scopes.size()));
            open = scopes;
        }
        append(scope[1].repeat(open.size()));
        append(file[1]);
    }

    /** How many of the scopes that are open stay open for the next block. */
    private static int sharedDepth(List<String> open, List<String> next) {
        int depth = 0;
        while (depth < Math.min(open.size(), next.size())
                && open.get(depth).equals(next.get(depth))
                && !open.get(depth).equals(CodeCell.OWN_SCOPE)) {
            depth++;
        }
        return depth;
    }

    /** Appends text that belongs to no block. */
    final void append(String code) {
        text.append(code);
        finishedLines += (int) code.chars().filter(c -> c == '\n').count();
    }

    /** Appends a step's lines from line number {@code first} on, with {@code indent} before all but the first. */
    final void appendLines(ScriptStep step, int first, List<String> lines, String indent) {
        for (int i = 0; i < lines.size(); i++) {
            append((i == 0 ? "" : indent) + lines.get(i) + "\n");
            origins.put(finishedLines, new BlockLine(step, first + i));
        }
    }

    /** The line of a block that is at {@code line} of the file. */
    final Optional<BlockLine> origin(int line) {
        return Optional.ofNullable(origins.get(line));
    }

    /** The text of a template before and after {@code {code}}. */
    private static String[] splitAtCode(String template) {
        return template.isEmpty() ? new String[] {"", ""} : template.split("\\{code}", 2);
    }

    String text() {
        return text.toString();
    }

    /** Rewrites locations in the source file as locations in blocks: {@code main.c:17} becomes {@code block3.c:2}. */
    String withBlockLocations(String output) {
        return locationPattern
                .matcher(output)
                .replaceAll(found -> Matcher.quoteReplacement(origin(Integer.parseInt(found.group(2)))
                        .map(origin -> name(origin.step()) + found.group(1) + origin.line())
                        .orElse(found.group())));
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
