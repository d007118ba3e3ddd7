package dev.galley.run.rust;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what the compiler, or a program that panicked, has printed about one source file. */
public final class RustMessages {
    private static final Pattern ERROR = Pattern.compile("error(?:: |(?=\\[E\\d{4}]: ))(.+)");

    /** The line that names the file of a quotation. Its indentation is the width of the quotation's line numbers. */
    private static final Pattern ARROW = Pattern.compile("( ++)(?:-->|:::) .*");

    private static final Pattern PANIC = Pattern.compile("thread '[^'\\n]*+'(?: \\(\\d++\\))? panicked at ");
    private static final Pattern THREAD_ID = Pattern.compile("(thread '[^'\\n]*+') \\(\\d++\\)");

    /** What follows {@link #PANIC} from Rust 1.73 on: the location, and the message on the next line. */
    private static final Pattern LOCATION_THEN_MESSAGE = Pattern.compile("(?<location>.*+)\\R(?<message>.*+)");

    /** What follows {@link #PANIC} before Rust 1.73: the message in quotes, and the location. */
    private static final Pattern MESSAGE_THEN_LOCATION =
            Pattern.compile("'(?<message>.*?)(?:\\R(?s:.*?))?', (?<location>[^'\\n]*:\\d++:\\d++)");

    private final Pattern location;

    /**
     * The reason for a failure.
     *
     * @param line the line of the source file, or 0 if the failure is not in that file
     */
    public record Cause(int line, String message) {}

    public RustMessages(String fileName) {
        location = Pattern.compile(Pattern.quote(fileName) + ":(\\d{1,9})");
    }

    /** The panic that ended the program, or else the compiler's first error. */
    public Optional<Cause> cause(String output) {
        return lastPanic(output).or(() -> firstError(output));
    }

    /** A panic in the source file is preferred, because a further panic in the standard library can follow it. */
    private Optional<Cause> lastPanic(String output) {
        Cause last = null;
        List<Integer> starts =
                PANIC.matcher(output).results().map(MatchResult::end).toList();
        for (int i = 0; i < starts.size(); i++) {
            String rest = output.substring(starts.get(i), i + 1 < starts.size() ? starts.get(i + 1) : output.length());
            Matcher panic = (rest.startsWith("'") ? MESSAGE_THEN_LOCATION : LOCATION_THEN_MESSAGE).matcher(rest);
            if (panic.lookingAt()) {
                Cause cause = new Cause(lineIn(panic.group("location")), "it panicked: " + panic.group("message"));
                last = last == null || last.line() == 0 || cause.line() > 0 ? cause : last;
            }
        }
        return Optional.ofNullable(last);
    }

    private Optional<Cause> firstError(String output) {
        List<String> lines = output.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Matcher error = ERROR.matcher(lines.get(i));
            if (error.matches()) {
                int line = lines.subList(i + 1, lines.size()).stream()
                        .takeWhile(text -> !text.isEmpty())
                        .filter(text -> ARROW.matcher(text).matches())
                        .mapToInt(this::lineIn)
                        .filter(number -> number > 0)
                        .findFirst()
                        .orElse(0);
                return Optional.of(new Cause(line, error.group(1).replaceFirst("^\\[(E\\d{4})]: (.*)", "$2 [$1]")));
            }
        }
        return Optional.empty();
    }

    private int lineIn(String text) {
        Matcher found = location.matcher(text);
        return found.find() ? Integer.parseInt(found.group(1)) : 0;
    }

    /** A panic's message names its thread by a number that differs in each run. */
    public static String withoutThreadIds(String output) {
        return THREAD_ID.matcher(output).replaceAll("$1");
    }

    /**
     * Changes the line numbers beside the compiler's quotations of the source file.
     *
     * @param renumber gives the number to show for a line of the source file, or 0 to show none
     */
    public String withQuotedLinesRenumbered(String output, IntUnaryOperator renumber) {
        List<String> result = new ArrayList<>();
        List<String> lines = List.of(output.split("\n", -1));
        int start = 0;
        while (start < lines.size()) {
            int end = start + 1;
            while (end < lines.size() && !lines.get(end - 1).isEmpty()) {
                end++;
            }
            result.addAll(renumberMessage(lines.subList(start, end), renumber));
            start = end;
        }
        return String.join("\n", result);
    }

    /** Renumbers one message of the compiler. All its quotations have line numbers of the same width. */
    private List<String> renumberMessage(List<String> lines, IntUnaryOperator renumber) {
        int width = lines.stream()
                .filter(line -> lineIn(line) > 0)
                .map(ARROW::matcher)
                .filter(Matcher::matches)
                .mapToInt(arrow -> arrow.end(1))
                .findFirst()
                .orElse(0);
        if (width == 0 || width > 9) {
            return lines;
        }
        List<Optional<String>> numbers = new ArrayList<>();
        boolean quotesSourceFile = true;
        for (String line : lines) {
            String margin = line.substring(0, Math.min(width, line.length()));
            if (line.length() <= width || !margin.matches(" *+\\d*+ *+")) {
                // A suggestion that names no file quotes the file of the error.
                quotesSourceFile |= line.startsWith("help");
                numbers.add(Optional.empty());
            } else if (ARROW.matcher(line).matches()) {
                quotesSourceFile = lineIn(line) > 0;
                numbers.add(Optional.of(""));
            } else if (margin.isBlank() || !quotesSourceFile) {
                numbers.add(Optional.of(margin.strip()));
            } else {
                int number = renumber.applyAsInt(Integer.parseInt(margin.strip()));
                numbers.add(Optional.of(number == 0 ? "" : Integer.toString(number)));
            }
        }
        int newWidth = numbers.stream()
                .flatMap(Optional::stream)
                .mapToInt(String::length)
                .reduce(1, Math::max);
        List<String> result = new ArrayList<>();
        for (String line : lines) {
            result.add(numbers.get(result.size())
                    .map(number -> " ".repeat(newWidth - number.length()) + number + line.substring(width))
                    .orElse(line));
        }
        return result;
    }
}
