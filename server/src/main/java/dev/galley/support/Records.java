package dev.galley.support;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns a record into a map of its components, for JSON and for templates. Jackson's data binding could do the same,
 * but setting it up is a visible part of Galley's start-up.
 *
 * <p>Two of Jackson's annotations are honoured on a component: {@code @JsonProperty} gives it another name, and
 * {@code @JsonInclude(NON_NULL)} leaves it out when it is null.
 */
public final class Records {
    private record Component(String name, Field field, boolean omitIfNull) {}

    private static final ClassValue<List<Component>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<Component> computeValue(Class<?> type) {
            List<Component> components = new ArrayList<>();
            for (RecordComponent component : type.getRecordComponents()) {
                components.add(describe(component));
            }
            return components;
        }
    };

    private Records() {}

    /** The components in the order of their declaration. Records within them, at any depth, become maps too. */
    public static Map<String, @Nullable Object> toMap(Record record) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (Component component : COMPONENTS.get(record.getClass())) {
            Object value = valueOf(component.field(), record);
            if (value != null || !component.omitIfNull()) {
                fields.put(component.name(), plain(value));
            }
        }
        return fields;
    }

    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Record record) {
            return toMap(record);
        }
        if (value instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> fields = new LinkedHashMap<>();
            map.forEach((name, field) -> fields.put(name, plain(field)));
            return fields;
        }
        if (value instanceof Collection<?> collection) {
            List<@Nullable Object> items = new ArrayList<>(collection.size());
            collection.forEach(item -> items.add(plain(item)));
            return items;
        }
        return value;
    }

    private static Component describe(RecordComponent component) {
        try {
            // A field is read directly, because Java 17 generates a class for every accessor that is called often.
            Field field = component.getDeclaringRecord().getDeclaredField(component.getName());
            field.setAccessible(true);
            JsonProperty property = field.getAnnotation(JsonProperty.class);
            JsonInclude include = field.getAnnotation(JsonInclude.class);
            return new Component(
                    property == null ? component.getName() : property.value(),
                    field,
                    include != null && include.value() == JsonInclude.Include.NON_NULL);
        } catch (NoSuchFieldException e) {
            throw new IllegalStateException("every component of a record has a field", e);
        }
    }

    private static @Nullable Object valueOf(Field field, Record record) {
        try {
            return field.get(record);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("the field was made accessible", e);
        }
    }
}
