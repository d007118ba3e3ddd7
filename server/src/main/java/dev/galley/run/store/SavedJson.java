package dev.galley.run.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the values of a saved file's JSON. Each method throws if the value shows that the file is damaged. */
public final class SavedJson {
    /** The {@code format} of a page's saved outputs, for cells and programs alike. */
    static final long VERSION = 1;

    /** Makes a value of a JSON object. */
    @FunctionalInterface
    interface ObjectReader<T> {
        T read(Map<?, ?> fields) throws IOException;
    }

    private SavedJson() {}

    static List<String> splitLines(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split("\n", -1));
    }

    /** The list of objects under {@code key}, which is empty if the key is missing. */
    static <T> List<T> readObjects(Map<?, ?> fields, String key, ObjectReader<T> reader) throws IOException {
        List<T> values = new ArrayList<>();
        if (fields.containsKey(key)) {
            for (Object item : require(List.class, fields.get(key))) {
                values.add(reader.read(require(Map.class, item)));
            }
        }
        return List.copyOf(values);
    }

    public static String joinLines(@Nullable Object value) throws IOException {
        return String.join("\n", readStrings(value));
    }

    static List<String> readStrings(@Nullable Object value) throws IOException {
        List<String> strings = new ArrayList<>();
        for (Object item : require(List.class, value)) {
            strings.add(require(String.class, item));
        }
        return List.copyOf(strings);
    }

    public static <T> T require(Class<T> type, @Nullable Object value) throws IOException {
        if (value == null || !type.isInstance(value)) {
            throw new IOException("expected a " + type.getSimpleName());
        }
        return type.cast(value);
    }
}
