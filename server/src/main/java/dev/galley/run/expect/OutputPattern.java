package dev.galley.run.expect;

import dev.galley.run.ansi.AnsiText;
import java.util.List;

/**
 * Expected lines, in which {@code ...} stands for any text. Matching takes time linear in the length of the output.
 *
 * <p>Each line is compared between a start mark and an end mark. A line that holds only the wildcard gets no marks, and
 * so matches whole lines, or none. A space precedes the end mark of each printed line, so that {@code name: ...} still
 * matches {@code name: } once its trailing space is removed.
 */
public final class OutputPattern {
    static final String WILDCARD = "...";

    private static final String WILDCARD_MARK = "\1";
    private static final char LINE_START = '\2';
    private static final char LINE_END = '\3';

    /** The texts before, between and after the wildcards. */
    private final List<String> literals;

    public OutputPattern(List<String> lines) {
        StringBuilder marked = new StringBuilder();
        for (String line : lines) {
            String text = line.replace(WILDCARD, WILDCARD_MARK);
            marked.append(
                    isWildcard(line)
                            ? WILDCARD_MARK
                            : LINE_START + text + (text.endsWith(WILDCARD_MARK) ? "" : " ") + LINE_END);
        }
        literals = List.of(marked.toString().split(WILDCARD_MARK, -1));
    }

    /** The lines that are compared: without colours, control characters, trailing spaces and final blank lines. */
    public static List<String> linesOf(String text) {
        return AnsiText.plain(text.startsWith("\uFEFF") ? text.substring(1) : text)
                .stripTrailing()
                .lines()
                .map(String::stripTrailing)
                .toList();
    }

    /** Whether the line holds nothing but the wildcard. */
    static boolean isWildcard(String line) {
        return line.strip().equals(WILDCARD);
    }

    public boolean matches(List<String> printed) {
        String text = marked(printed);
        String last = literals.get(literals.size() - 1);
        if (literals.size() == 1) {
            return text.equals(last);
        }
        int end = endOfLiterals(text, literals.size() - 1);
        return end >= 0 && end <= text.length() - last.length() && text.endsWith(last);
    }

    /** The fewest lines from the start of {@code printed} that this pattern matches, or -1 if it matches no start. */
    int matchStartOf(List<String> printed) {
        String text = marked(printed);
        int end = endOfLiterals(text, literals.size());
        return end < 0
                ? -1
                : (int) text.chars().limit(end).filter(c -> c == LINE_END).count();
    }

    private static String marked(List<String> printed) {
        StringBuilder text = new StringBuilder();
        printed.forEach(line -> text.append(LINE_START).append(line).append(' ').append(LINE_END));
        return text.toString();
    }

    /** Where the first {@code count} literals end if each is matched as early as possible, or -1. */
    private int endOfLiterals(String text, int count) {
        int end = text.startsWith(literals.get(0)) ? literals.get(0).length() : -1;
        for (int i = 1; i < count && end >= 0; i++) {
            end = endOfNext(literals.get(i), text, end);
        }
        return end;
    }

    /** A Knuth-Morris-Pratt search, because {@link String#indexOf} takes quadratic time on repetitive text. */
    private static int endOfNext(String literal, String text, int from) {
        int[] borders = new int[literal.length()];
        for (int i = 1; i < literal.length(); i++) {
            borders[i] = extend(literal, borders, borders[i - 1], literal.charAt(i));
        }
        int at = from;
        int matched = 0;
        while (matched < literal.length() && at < text.length()) {
            matched = extend(literal, borders, matched, text.charAt(at++));
        }
        return matched == literal.length() ? at : -1;
    }

    /** How much of the literal is matched after {@code next}, if {@code matched} characters were before it. */
    private static int extend(String literal, int[] borders, int matched, char next) {
        int length = matched;
        while (length > 0 && literal.charAt(length) != next) {
            length = borders[length - 1];
        }
        return literal.charAt(length) == next ? length + 1 : 0;
    }
}
