package dev.galley.markdown.include;

/** Protects text that was not written for Galley from the expansion of directives. */
public final class DirectiveEscaper {
    private DirectiveEscaper() {}

    /** Puts a backslash before each directive, so that expanding the result gives {@code text} again. */
    public static String of(String text) {
        StringBuilder escaped = new StringBuilder();
        int copied = 0;
        for (Directive escape : Directive.neededEscapes(text)) {
            escaped.append(text, copied, escape.start()).append('\\');
            copied = escape.start();
        }
        return escaped.append(text, copied, text.length()).toString();
    }
}
