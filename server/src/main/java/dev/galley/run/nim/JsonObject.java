package dev.galley.run.nim;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The fields of a JSON object. A field that is missing or has another type is read as empty, zero or false. */
record JsonObject(Map<?, ?> fields) {
    static final JsonObject EMPTY = new JsonObject(Map.of());

    /** Bytes that are not UTF-8, which a Nim string may hold, become replacement characters. */
    static JsonObject read(Path file) throws IOException {
        return parse(new String(Files.readAllBytes(file), UTF_8));
    }

    static JsonObject parse(String text) throws IOException {
        return Json.read(text) instanceof Map<?, ?> fields ? new JsonObject(fields) : EMPTY;
    }

    String text(String key) {
        return fields.get(key) instanceof String text ? text : "";
    }

    int number(String key) {
        return fields.get(key) instanceof Number number ? number.intValue() : 0;
    }

    boolean flag(String key) {
        return fields.get(key) instanceof Boolean flag && flag;
    }

    List<?> list(String key) {
        return fields.get(key) instanceof List<?> items ? items : List.of();
    }

    List<String> strings(String key) {
        return list(key).stream().map(String::valueOf).toList();
    }

    Stream<JsonObject> objects(String key) {
        return list(key).stream().map(item -> item instanceof Map<?, ?> object ? new JsonObject(object) : EMPTY);
    }
}
