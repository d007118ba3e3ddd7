package dev.galley.run.ansi;

import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A program's output as a terminal would leave it. Colours and emphasis are kept, a carriage return starts its line
 * again, and other control sequences are dropped.
 */
public final class AnsiText {
    private static final Pattern CONTROL = Pattern.compile("\\e\\[([0-?]*+)[ -/]*+([@-~]?)"
            + "|\\e\\][^\\a\\e\\n]*+(?:\\a|\\e\\\\)?"
            + "|\\e[ -/]*+[0-~]?"
            + "|[\\x00-\\x08\\x0b-\\x1f\\x7f]");

    private AnsiText() {}

    /** The output as escaped HTML, with styled text in spans whose classes start with {@code ansi-}. */
    public static String html(String output) {
        StringBuilder html = new StringBuilder();
        scan(output, (text, style) -> {
            String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
            String classes = style.cssClasses();
            html.append(classes.isEmpty() ? escaped : "<span class=\"" + classes + "\">" + escaped + "</span>");
        });
        return html.toString();
    }

    public static String plain(String output) {
        StringBuilder plain = new StringBuilder();
        scan(output, (text, style) -> plain.append(text));
        return plain.toString();
    }

    private static void scan(String output, BiConsumer<String, AnsiStyle> onText) {
        AnsiStyle style = AnsiStyle.PLAIN;
        Matcher control = CONTROL.matcher(output);
        int at = 0;
        OverwriteTracker overwritten = new OverwriteTracker(output);
        while (at < output.length()) {
            boolean found = control.find(at);
            int end = found ? control.start() : output.length();
            int kept = found ? overwritten.visibleEnd(at, end) : end;
            if (kept > at) {
                onText.accept(output.substring(at, kept), style);
            }
            if (found && "m".equals(control.group(2))) {
                style = style.apply(control.group(1));
            }
            at = found ? control.end() : end;
        }
    }

    /** Finds the text that is overwritten: on each line, all before the last carriage return that text follows. */
    private static final class OverwriteTracker {
        private final String output;
        private int lineEnd = -1;
        private int restart;

        OverwriteTracker(String output) {
            this.output = output;
        }

        /** Where the text from {@code start} to {@code end} stops being visible. Calls must move forward. */
        int visibleEnd(int start, int end) {
            int lineStart = end;
            while (lineStart > start && output.charAt(lineStart - 1) != '\n') {
                lineStart--;
            }
            if (end > lineEnd) {
                int next = output.indexOf('\n', end);
                lineEnd = next < 0 ? output.length() : next;
                restart = -1;
                Matcher control = CONTROL.matcher(output).region(end, lineEnd);
                int lastReturn = -1;
                int at = end;
                while (control.find()) {
                    restart = control.start() > at ? lastReturn : restart;
                    lastReturn = output.charAt(control.start()) == '\r' ? control.start() : lastReturn;
                    at = control.end();
                }
                restart = at < lineEnd ? lastReturn : restart;
            }
            return end <= restart ? lineStart : end;
        }
    }
}
