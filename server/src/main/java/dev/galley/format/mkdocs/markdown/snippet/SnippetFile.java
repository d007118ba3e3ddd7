package dev.galley.format.mkdocs.markdown.snippet;

import dev.galley.diagnostic.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of a file, from which a snippet selects ranges or a named section. */
final class SnippetFile {
    /** {@code --8<-- [start:main]} or {@code --8<-- [end:main]}, anywhere in a line. */
    private static final Pattern MARKER = Pattern.compile("(?i)(?<escape>;?)(?<!-)-++8<-++[ \\t]++"
            + "\\[[ \\t]*+(?<edge>start|end)[ \\t]*+:[ \\t]*+(?<section>[a-z][\\w-]*+)[ \\t]*+]");

    record SourceLine(String text, Location location) {}

    private final List<SourceLine> lines = new ArrayList<>();
    private final Map<String, Integer> starts = new HashMap<>();
    private final Map<String, Integer> ends = new HashMap<>();

    /** A line break at the end of {@code text} starts a last, empty line. */
    SnippetFile(String text, Location file) {
        for (String line : text.split("\n", -1)) {
            Matcher marker = marker(line);
            if (marker != null && marker.group("escape").isEmpty()) {
                (marker.group("edge").equalsIgnoreCase("start") ? starts : ends)
                        .putIfAbsent(marker.group("section"), lines.size());
            }
            lines.add(new SourceLine(line, file.atLine(lines.size() + 1)));
        }
    }

    private static @Nullable Matcher marker(String line) {
        Matcher marker = line.contains("-8<-") ? MARKER.matcher(line) : null;
        return marker != null && marker.find() ? marker : null;
    }

    /** The line as a page shows it: null if it marks a section, and without the semicolon of an escaped marker. */
    static @Nullable String shown(String line) {
        Matcher marker = marker(line);
        if (marker == null) {
            return line;
        }
        return marker.group("escape").isEmpty()
                ? null
                : line.substring(0, marker.start()) + line.substring(marker.end("escape"));
    }

    List<SourceLine> lines() {
        return lines;
    }

    /** The lines between a section's markers, or null if the file has no such section. */
    @Nullable
    List<SourceLine> section(String name) {
        Integer start = starts.get(name);
        int end = ends.getOrDefault(name, lines.size());
        return start == null || end < start ? null : lines.subList(start + 1, end);
    }

    /** The lines of a range such as {@code 4:6}, {@code 4} or {@code :6}. A negative number counts from the end. */
    List<SourceLine> range(String range) {
        String[] bounds = range.split(":", -1);
        int from = Math.max(0, lineNumber(bounds[0], 1) - 1);
        int to = Math.min(lines.size(), lineNumber(bounds.length > 1 ? bounds[1] : "", lines.size()));
        return from < to ? lines.subList(from, to) : List.of();
    }

    private int lineNumber(String written, int fallback) {
        int number = written.matches("-?\\d{1,9}") ? Integer.parseInt(written) : fallback;
        return number < 0 ? lines.size() + 1 + number : number;
    }

    /** Removes the indentation that all the lines on show have in common. */
    static List<SourceLine> dedent(List<SourceLine> lines) {
        int common = lines.stream()
                .map(SourceLine::text)
                .filter(text -> !text.isBlank() && shown(text) != null)
                .mapToInt(text -> text.length() - text.stripLeading().length())
                .min()
                .orElse(0);
        return lines.stream()
                .map(line -> line.text().isBlank() || shown(line.text()) == null
                        ? line
                        : new SourceLine(line.text().substring(common), line.location()))
                .toList();
    }
}
