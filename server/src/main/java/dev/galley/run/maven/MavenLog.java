package dev.galley.run.maven;

import dev.galley.run.ansi.AnsiText;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps the lines of Maven's output that explain a failure. One thread adds lines while another reads. */
final class MavenLog {
    private static final int MAX_ERRORS = 4;
    private static final int MAX_OTHER_LINES = 3;
    private static final int MAX_LINE_LENGTH = 700;

    private static final Pattern ERROR = Pattern.compile("(?:\\[(?:ERROR|FATAL)]\\s*+)++(.*)");

    /** Headings, and the advice that Maven gives after every failure. */
    private static final Pattern BOILERPLATE = Pattern.compile("COMPILATION ERROR|Some problems were encountered"
            + "|The build could not read|The project .* has \\d+ error|To see the full stack|Re-run Maven"
            + "|For more information about|\\[Help \\d|After correcting the problems|mvn <\\w+> -r"
            + "|Failed to execute goal .*: Compilation failure");

    private static final Pattern NOISE =
            Pattern.compile("^Failed to execute goal on project [^ ]+: | for project galley:book:pom:0"
                    + "|-> \\[Help \\d+]|(?<=://)[^/@ ]++@| @ ?$");

    private final Set<String> errors = new LinkedHashSet<>();
    private final List<String> lastLines = new ArrayList<>();
    private long lastOutput = System.nanoTime();

    synchronized void add(String printed) {
        lastOutput = System.nanoTime();
        String line = AnsiText.plain(printed).strip();
        Matcher error = ERROR.matcher(line);
        boolean isError = error.matches();
        String words =
                NOISE.matcher(isError ? error.group(1) : line).replaceAll("").strip();
        if (words.length() > MAX_LINE_LENGTH) {
            words = words.substring(0, MAX_LINE_LENGTH) + "…";
        }
        if (words.isEmpty() || BOILERPLATE.matcher(words).lookingAt()) {
            return;
        }
        if (isError) {
            // Maven gives a fault in a pom twice, the second time with a few more or fewer words.
            String start = words.substring(0, words.length() * 3 / 4);
            boolean repeats = !words.contains(".java:") && errors.stream().anyMatch(known -> known.startsWith(start));
            if (errors.size() < MAX_ERRORS && !repeats) {
                errors.add(words);
            }
        } else if (!line.startsWith("at ") && !line.startsWith("... ")) {
            lastLines.add(words);
            if (lastLines.size() > MAX_OTHER_LINES) {
                lastLines.remove(0);
            }
        }
    }

    synchronized long silentNanos() {
        return System.nanoTime() - lastOutput;
    }

    /** Maven's errors on one line. A wrapper or a JVM that fails logs none, so its last lines stand in for them. */
    synchronized String summary() {
        return String.join("; ", errors.isEmpty() ? lastLines : errors);
    }
}
