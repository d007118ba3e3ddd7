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

    /** By the code that turns each on; that plus 20 turns it off. */
    private static final List<String> EMPHASES =
            List.of("", "bold", "dim", "italic", "underline", "", "", "inverse", "", "strike");

    AnsiStyle apply(String parameters) {
        String[] written = parameters.replace("::", ":").split("[;:]", -1);
        int[] codes = new int[written.length + 4];
        for (int i = 0; i < written.length; i++) {
            codes[i] = written[i].isEmpty() ? 0 : written[i].matches("\\d{1,3}") ? Integer.parseInt(written[i]) : -1;
        }
        AnsiStyle style = this;
        int i = 0;
        while (i < written.length) {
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

    /** Of the 256: sixteen named colours, a cube of six steps a side, and greys. */
    private static int indexed(int index) {
        if (index < 16) {
            return Math.max(0, index) % 8;
        }
        int cube = index - 16;
        return index < 232 ? nearest(cube / 36 * 51, cube / 6 % 6 * 51, cube % 6 * 51) : index < 244 ? 0 : 7;
    }

    private static int nearest(int red, int green, int blue) {
        int most = Math.max(red, Math.max(green, blue));
        int least = Math.min(red, Math.min(green, blue));
        if (most - least < 32) {
            return most < 128 ? 0 : 7;
        }
        int middle = (most + least) / 2;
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
