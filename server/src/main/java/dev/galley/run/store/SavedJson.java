package dev.galley.run.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the values of a saved file's JSON. Each method throws if the value shows that the file is damaged. */
public final class SavedJson {
    private SavedJson() {}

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
