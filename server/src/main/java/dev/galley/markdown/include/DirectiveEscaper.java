package dev.galley.markdown.include;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Protects text that was not written for Galley from the expansion of directives. */
public final class DirectiveEscaper {
    private DirectiveEscaper() {}

    /** Puts a backslash before each directive, so that expanding the result gives {@code text} again. */
    public static String of(String text) {
        return Stream.of(text.split("\n", -1)).map(DirectiveEscaper::line).collect(Collectors.joining("\n"));
    }

    private static String line(String line) {
        StringBuilder escaped = new StringBuilder();
        int copied = 0;
        for (Directive directive : Directive.in(line)) {
            escaped.append(line, copied, directive.start()).append('\\');
            copied = directive.start();
        }
        return escaped.append(line, copied, line.length()).toString();
    }
}
