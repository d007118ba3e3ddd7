package dev.galley.run.ansi;

import java.util.ArrayList;
import java.util.List;

/**
 * The effect of ANSI's "select graphic rendition" codes. Every colour becomes the nearest of eight, for which each
 * colour scheme has a readable shade.
 *
 * @param foreground an index of {@link #COLOURS}, or -1
 * @param emphasis a bit for each of {@link #EMPHASES}
 */
record AnsiStyle(int foreground, int background, int emphasis) {
    static final AnsiStyle PLAIN = new AnsiStyle(-1, -1, 0);

    private static final List<String> COLOURS =
            List.of("black", "red", "green", "yellow", "blue", "magenta", "cyan", "white");

    /** Indexed by the code that turns each emphasis on. That code plus 20 turns it off. */
    private static final List<String> EMPHASES =
            List.of("", "bold", "dim", "italic", "underline", "", "", "inverse", "", "strike");

    AnsiStyle apply(String parameters) {
        String[] fields = parameters.replace("::", ":").split("[;:]", -1);
        int[] codes = new int[fields.length + 4];
        for (int i = 0; i < fields.length; i++) {
            codes[i] = fields[i].isEmpty() ? 0 : fields[i].matches("\\d{1,3}") ? Integer.parseInt(fields[i]) : -1;
        }
        AnsiStyle style = this;
        int i = 0;
        while (i < fields.length) {
            int code = codes[i];
            if (code == 38 || code == 48 || code == 58) {
                boolean indexed = codes[i + 1] == 5;
                int colour = indexed ? indexed(codes[i + 2]) : nearest(codes[i + 2], codes[i + 3], codes[i + 4]);
                style = code == 58 ? style : style.apply(code - 8 + colour);
                i += indexed ? 3 : 5;
            } else {
                style = style.apply(code);
                i++;
            }
        }
        return style;
    }

    private AnsiStyle apply(int code) {
        int digit = code % 10;
        int colour = digit < 8 ? digit : -1;
        return switch (code < 0 ? -1 : code / 10) {
            case 0 -> code == 0 ? PLAIN : new AnsiStyle(foreground, background, emphasis | 1 << digit);
            case 2 -> new AnsiStyle(foreground, background, emphasis & ~(digit == 2 ? 0b110 : 1 << digit));
            case 3, 9 -> new AnsiStyle(colour, background, emphasis);
            case 4, 10 -> new AnsiStyle(foreground, colour, emphasis);
            default -> this;
        };
    }

    /** The nearest colour to an entry of the 256-colour palette: 16 named colours, a 6×6×6 cube, and then greys. */
    private static int indexed(int index) {
        if (index < 16) {
            return Math.max(0, index) % 8;
        }
        int cube = index - 16;
        return index < 232 ? nearest(cube / 36 * 51, cube / 6 % 6 * 51, cube % 6 * 51) : index < 244 ? 0 : 7;
    }

    private static int nearest(int red, int green, int blue) {
        int max = Math.max(red, Math.max(green, blue));
        int min = Math.min(red, Math.min(green, blue));
        if (max - min < 32) {
            return max < 128 ? 0 : 7;
        }
        int middle = (max + min) / 2;
        return (red > middle ? 1 : 0) + (green > middle ? 2 : 0) + (blue > middle ? 4 : 0);
    }

    String cssClasses() {
        List<String> classes = new ArrayList<>();
        if (foreground >= 0) {
            classes.add("ansi-" + COLOURS.get(foreground));
        }
        if (background >= 0) {
            classes.add("ansi-on-" + COLOURS.get(background));
        }
        for (int code = 1; code < EMPHASES.size(); code++) {
            if ((emphasis & 1 << code) != 0 && !EMPHASES.get(code).isEmpty()) {
                classes.add("ansi-" + EMPHASES.get(code));
            }
        }
        return String.join(" ", classes);
    }
}
