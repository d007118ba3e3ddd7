package dev.galley.page.render;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The {@code key=value} of a block or a page. A value that makes no sense gets a warning, and the default is used. */
public record BlockOptions(Map<String, String> values, Location location, Consumer<Problem> problems) {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

    public String text(String key) {
        return values.getOrDefault(key, "");
    }

    public boolean flag(String key, boolean usual) {
        return Boolean.parseBoolean(choice(key, List.of("true", "false"), String.valueOf(usual)));
    }

    public String choice(String key, List<String> choices, String usual) {
        String value = values.get(key);
        if (value == null) {
            return usual;
        }
        if (choices.contains(value.toLowerCase(Locale.ROOT))) {
            return value.toLowerCase(Locale.ROOT);
        }
        wrong(key, String.join(" or ", choices));
        return usual;
    }

    public boolean isNumber(String key) {
        return NUMBER.matcher(text(key)).matches();
    }

    public int number(String key, int usual) {
        if (isNumber(key)) {
            return Integer.parseInt(text(key));
        }
        if (values.containsKey(key)) {
            wrong(key, "a whole number");
        }
        return usual;
    }

    public void wrong(String key, String expected) {
        problems.accept(location.warning(key + " must be " + expected + ", not \"" + text(key) + "\""));
    }
}
