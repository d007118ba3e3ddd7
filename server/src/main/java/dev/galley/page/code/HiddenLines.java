package dev.galley.page.code;

import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Location;
import dev.galley.page.render.BlockOptions;

/**
 * How a block marks the lines that are hidden until the reader asks for them.
 *
 * @param prefix the prefix that hides a line, or empty if the block cannot hide lines
 * @param rust whether rustdoc's rules apply: a {@code #} that is alone or before a space hides the line, and {@code ##}
 *     stands for {@code #}
 */
record HiddenLines(String prefix, boolean rust) {
    static final HiddenLines NONE = new HiddenLines("", false);

    static HiddenLines of(String language, BlockOptions options, Settings.Blocks book) {
        String prefix = options.values()
                .getOrDefault("hidelines", book.hiddenLinePrefixes().getOrDefault(language, ""));
        if (prefix.equals("none")) {
            return NONE;
        }
        return prefix.isEmpty() && language.equals("rust")
                ? new HiddenLines("#", true)
                : new HiddenLines(prefix, false);
    }

    CodeListing.Line line(int number, String text, Location location) {
        if (prefix.isEmpty() || !text.stripLeading().startsWith(prefix)) {
            return new CodeListing.Line(number, text, false, location);
        }
        String indent = text.substring(0, text.indexOf(prefix));
        String rest = text.substring(indent.length() + prefix.length());
        if (!rust || rest.isEmpty()) {
            return new CodeListing.Line(number, indent + rest, true, location);
        }
        return switch (rest.charAt(0)) {
            case ' ' -> new CodeListing.Line(number, indent + rest.substring(1), true, location);
            case '#' -> new CodeListing.Line(number, indent + rest, false, location);
            default -> new CodeListing.Line(number, text, false, location);
        };
    }
}
