package dev.galley.format.booktoml;

import dev.galley.book.settings.Settings;
import dev.galley.book.settings.Typesetting;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.TrackedReader;
import dev.galley.support.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads how formulas are typeset: the options in {@code [preprocessor.katex]}, and the macros file that they name. */
final class TypesettingReader {
    /**
     * The keys that other readers look up, and the keys that cannot matter because Galley always typesets in the
     * browser, with its own stylesheet.
     */
    private static final List<String> OTHER_KEYS = List.of(
            "after",
            "before",
            "block-delimiter",
            "command",
            "galley-timeout",
            "inline-delimiter",
            "no-css",
            "optional",
            "pre-render",
            "renderers",
            "static-css");

    private static final List<String> OUTPUTS = List.of("html", "mathml", "htmlAndMathml");
    private static final Pattern MACRO_NAME = Pattern.compile("\\\\(?:[a-zA-Z@]+|.)");

    private final SettingsTable katex;
    private final List<String> knownKeys = new ArrayList<>(OTHER_KEYS);
    private final Map<String, Object> options = new TreeMap<>();

    private TypesettingReader(SettingsTable katex) {
        this.katex = katex;
    }

    static Typesetting read(SettingsTable toml, TrackedReader reader) {
        SettingsTable preprocessors = toml.table("preprocessor");
        return preprocessors.has("katex")
                ? new TypesettingReader(preprocessors.table("katex")).read(reader)
                : Typesetting.DEFAULT;
    }

    private Typesetting read(TrackedReader reader) {
        readOutput();
        readFlag("leqno", "leqno");
        readFlag("fleqn", "fleqn");
        readFlag("trust", "trust");
        readFlag("throw-on-error", "throwOnError");
        readNumber("min-rule-thickness", "minRuleThickness");
        readNumber("max-size", "maxSize");
        readNumber("max-expand", "maxExpand");
        value("error-color", String.class, "text in quotes").ifPresent(colour -> options.put("errorColor", colour));
        boolean includesSource =
                value("include-src", Boolean.class, "true or false").orElse(false);
        knownKeys.add("macros");
        Map<String, String> macros =
                katex.file("macros").map(file -> readMacros(file, reader)).orElse(Map.of());
        katex.acceptAll();
        katex.keys().stream()
                .filter(key -> !knownKeys.contains(key))
                .forEach(key -> ignore(key, Suggestions.hint(key.replace('_', '-'), knownKeys)));
        return new Typesetting(macros, options, true, includesSource);
    }

    /** The output {@code html} looks the same as KaTeX's default, which adds MathML for screen readers. */
    private void readOutput() {
        String output = value("output", String.class, "text in quotes").orElse("html");
        if (output.equals("mathml")) {
            options.put("output", output);
        } else if (!OUTPUTS.contains(output)) {
            ignore("output", "it must be one of " + String.join(", ", OUTPUTS));
        }
    }

    private void readFlag(String key, String option) {
        value(key, Boolean.class, "true or false").ifPresent(flag -> options.put(option, flag));
    }

    /** A negative number leaves KaTeX's default in force. JSON has no infinity, so the largest number stands in. */
    private void readNumber(String key, String option) {
        if (katex.values().get(key) instanceof String text && text.equals("Infinity")) {
            knownKeys.add(key);
            options.put(option, Double.MAX_VALUE);
            return;
        }
        value(key, Number.class, "a number")
                .map(Number::doubleValue)
                .filter(number -> number >= 0)
                .ifPresent(number -> options.put(option, Math.min(number, Double.MAX_VALUE)));
    }

    /** A value of the wrong type is no error, because the plugin builds such a book too. */
    private <T> Optional<T> value(String key, Class<T> type, String expected) {
        knownKeys.add(key);
        Object value = katex.values().get(key);
        if (value != null && !type.isInstance(value)) {
            ignore(key, "it must be " + expected);
            return Optional.empty();
        }
        return Optional.ofNullable(type.cast(value));
    }

    private void ignore(String key, String hint) {
        katex.report(katex.unsupportedNote(key).withHint(hint));
    }

    /** A line that starts with a backslash is a macro's name, a colon and its body. Any other line is a comment. */
    private Map<String, String> readMacros(Settings.FileSetting file, TrackedReader reader) {
        Map<String, String> macros = new TreeMap<>();
        List<String> lines;
        try {
            lines = reader.text(file.file()).lines().toList();
        } catch (UnreadableFileException e) {
            katex.report(e.at(file.location(), "cannot read the macros file " + file.written()));
            return macros;
        }
        Location start = reader.location(file.file(), 1);
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            Location location = start.atLine(i + 1);
            int colon = line.indexOf(':');
            String name = line.substring(0, Math.max(colon, 0));
            if (line.startsWith("\\") && colon < 0) {
                katex.report(location.error("this macro has no colon after its name")
                        .withHint("write each macro on one line, as in \\half:{\\frac{1}{2}}"));
            } else if (MACRO_NAME.matcher(name).matches()) {
                macros.put(name, line.substring(colon + 1));
            } else if (name.stripLeading().startsWith("\\")) {
                katex.report(location.note("no formula can use the macro \"" + name + "\"")
                        .withHint("start the line with a backslash, and put only letters between it and the colon"));
            }
        }
        return macros;
    }
}
