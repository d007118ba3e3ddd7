package dev.galley.page.render;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The {@code key=value} options of a block or a page. An invalid value gets a warning, and the default is used. */
public record BlockOptions(Map<String, String> values, Location location, Consumer<Problem> problems) {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

    public String text(String key) {
        return values.getOrDefault(key, "");
    }

    public boolean flag(String key, boolean defaultValue) {
        return Boolean.parseBoolean(choice(key, List.of("true", "false"), String.valueOf(defaultValue)));
    }

    public String choice(String key, List<String> choices, String defaultValue) {
        String value = values.get(key);
        if (value == null) {
            return defaultValue;
        }
        if (choices.contains(value.toLowerCase(Locale.ROOT))) {
            return value.toLowerCase(Locale.ROOT);
        }
        warnInvalid(key, String.join(" or ", choices));
        return defaultValue;
    }

    public boolean isNumber(String key) {
        return NUMBER.matcher(text(key)).matches();
    }

    public int number(String key, int defaultValue) {
        if (isNumber(key)) {
            return Integer.parseInt(text(key));
        }
        if (values.containsKey(key)) {
            warnInvalid(key, "a whole number");
        }
        return defaultValue;
    }

    public void warnInvalid(String key, String expected) {
        problems.accept(location.warning(key + " must be " + expected + ", not \"" + text(key) + "\""));
    }
}
