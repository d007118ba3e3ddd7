package dev.galley.support;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * JSON to and from maps, lists, strings, numbers and booleans. It uses Jackson's streaming layer alone, because
 * setting up an {@code ObjectMapper} is a visible part of start-up.
 */
public final class Json {
    /** A saved file holds an image or a video as one string, which may be over Jackson's default limit. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxStringLength(64 << 20).build())
            .build();

    private Json() {}

    /** An object's fields keep the order of the map, or of the record's components: see {@link Records}. */
    public static String write(@Nullable Object value) {
        return write(value, false);
    }

    private static String write(@Nullable Object value, boolean indent) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            if (indent) {
                DefaultIndenter lines = new DefaultIndenter("  ", "\n");
                Separators separators = Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator("")
                        .withObjectEmptySeparator("");
                out.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                        .withArrayIndenter(lines)
                        .withObjectIndenter(lines));
            }
            emit(value, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** One value to a line and a final newline, for files that people read and diff. */
    public static String indented(Object value) {
        return write(value, true) + "\n";
    }

    private static void emit(@Nullable Object value, JsonGenerator out) throws IOException {
        if (value instanceof Record record) {
            emit(Records.toMap(record), out);
        } else if (value instanceof Map<?, ?> fields) {
            out.writeStartObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                out.writeFieldName(field.getKey().toString());
                emit(field.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                emit(item, out);
            }
            out.writeEndArray();
        } else {
            out.writeObject(value);
        }
    }

    public static @Nullable Object read(String text) throws IOException {
        try (JsonParser in = FACTORY.createParser(text)) {
            Object value = read(in);
            if (in.nextToken() != null) {
                throw new JsonParseException(in, "text follows the value");
            }
            return value;
        }
    }

    /** The next value of any format that Jackson parses. Whole numbers are {@code Long} where they fit. */
    public static @Nullable Object read(JsonParser in) throws IOException {
        return value(in.nextToken(), in);
    }

    private static @Nullable Object value(@Nullable JsonToken token, JsonParser in) throws IOException {
        if (token == null) {
            throw new JsonParseException(in, "a value is missing");
        }
        return switch (token) {
            case START_OBJECT -> {
                Map<String, @Nullable Object> fields = new LinkedHashMap<>();
                while (in.nextToken() == JsonToken.FIELD_NAME) {
                    fields.put(in.currentName(), read(in));
                }
                yield fields;
            }
            case START_ARRAY -> {
                List<@Nullable Object> items = new ArrayList<>();
                for (JsonToken item = in.nextToken(); item != JsonToken.END_ARRAY; item = in.nextToken()) {
                    items.add(value(item, in));
                }
                yield items;
            }
            case VALUE_NUMBER_INT ->
                in.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                        ? in.getNumberValue()
                        : (Object) in.getLongValue();
            case VALUE_NUMBER_FLOAT -> in.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
            case VALUE_NULL -> null;
            default -> in.getText();
        };
    }
}
