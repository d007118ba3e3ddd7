package dev.galley.format.mkdocs.config;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.support.Suggestions;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A value of a YAML file, with its line. An accessor that finds another type reports an error there and returns the
 * default. A key that is missing or has no value is <em>absent</em>, and gives the default without an error.
 */
public final class YamlValue {
    private final String name;
    private final YamlNode node;
    private final Consumer<Problem> problems;

    YamlValue(String name, YamlNode node, Consumer<Problem> problems) {
        this.name = name;
        this.node = node;
        this.problems = problems;
    }

    /** The keys that lead to this value, as in {@code theme.palette}. An item of a list has the list's name. */
    public String name() {
        return name;
    }

    /** The line of the value's key, or of the item in a list. A missing key has the line of the map that lacks it. */
    public Location location() {
        return node.location();
    }

    public boolean isAbsent() {
        return node instanceof YamlNode.Scalar scalar && scalar.value() == null;
    }

    public boolean isText() {
        return node instanceof YamlNode.Scalar scalar && scalar.value() instanceof String;
    }

    public boolean isFlag() {
        return node instanceof YamlNode.Scalar scalar && scalar.value() instanceof Boolean;
    }

    public boolean isList() {
        return node instanceof YamlNode.Sequence;
    }

    public boolean isMap() {
        return node instanceof YamlNode.Mapping;
    }

    /** Whether this is a map that has {@code key}, if only with no value. */
    public boolean has(String key) {
        return node instanceof YamlNode.Mapping map && map.entries().containsKey(key);
    }

    /** The value of a key of this map, which may be absent. */
    public YamlValue get(String key) {
        YamlNode value = mapping().getOrDefault(key, YamlNode.absent(location()));
        return new YamlValue(name.isEmpty() ? key : name + "." + key, value, problems);
    }

    /** The entries of this map, in the order in which they are written. */
    public Map<String, YamlValue> entries() {
        Map<String, YamlValue> entries = new LinkedHashMap<>();
        mapping().keySet().forEach(key -> entries.put(key, get(key)));
        return entries;
    }

    public List<YamlValue> items() {
        if (node instanceof YamlNode.Sequence list) {
            return list.items().stream()
                    .map(item -> new YamlValue(name, item, problems))
                    .toList();
        }
        return mismatch("a list", "start each item on a line of its own, with \"- \"", List.of());
    }

    /** A number counts as text, in the spelling of the file. */
    public String text(String defaultValue) {
        return node instanceof YamlNode.Scalar scalar && !isAbsent() && !isFlag()
                ? scalar.text()
                : mismatch("text", isFlag() ? "put it in quotes" : "", defaultValue);
    }

    /** The texts in this list. */
    public List<String> texts() {
        return items().stream()
                .map(item -> item.text(""))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    public boolean flag(boolean defaultValue) {
        if (node instanceof YamlNode.Scalar scalar && scalar.value() instanceof Boolean value) {
            return value;
        }
        return mismatch("true or false", "", defaultValue);
    }

    public String choice(List<String> choices, String defaultValue) {
        String value = text(defaultValue);
        return value.equals(defaultValue) || choices.contains(value)
                ? value
                : mismatch("one of " + String.join(", ", choices), Suggestions.hint(value, choices), defaultValue);
    }

    /** The value as a String, Boolean, Long, Double, List or Map, without the absent values in it; null if absent. */
    public @Nullable Object plain() {
        if (node instanceof YamlNode.Scalar scalar) {
            return scalar.value();
        }
        return isMap()
                ? plainMap()
                : items().stream()
                        .map(YamlValue::plain)
                        .filter(Objects::nonNull)
                        .toList();
    }

    /** As {@link #plain}, for a value that must be a map. */
    public Map<String, Object> plainMap() {
        Map<String, Object> values = new LinkedHashMap<>();
        entries().forEach((key, value) -> values.compute(key, (unusedKey, unused) -> value.plain()));
        return Collections.unmodifiableMap(values);
    }

    /** Adds a problem to those of the settings. A problem that is reported twice is listed once. */
    public void report(Problem problem) {
        problems.accept(problem);
    }

    /** Notes that Galley does not follow this setting, if it is present. */
    public void noteIgnored(String hint) {
        if (!isAbsent()) {
            report(location().note("Galley does not act on " + name).withHint(hint));
        }
    }

    /** Reports, unless this value is absent, that it must be {@code expected}. Returns {@code defaultValue}. */
    public <T> T mismatch(String expected, String hint, T defaultValue) {
        if (!isAbsent()) {
            String found = node instanceof YamlNode.Scalar scalar
                    ? isText() ? "\"" + scalar.text().strip().replace('\n', ' ') + "\"" : scalar.text()
                    : isList() ? "a list" : "a map";
            report(location()
                    .error(name + " must be " + expected + ", not " + found)
                    .withHint(hint));
        }
        return defaultValue;
    }

    private Map<String, YamlNode> mapping() {
        return node instanceof YamlNode.Mapping map
                ? map.entries()
                : mismatch("a map", "indent a \"key: value\" line below it for each entry", Map.of());
    }
}
