package dev.galley.run.execute;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a collection or an array of records or maps as CSV, with a header row. Rows and keys that have no order of
 * their own are sorted, because {@code Set.of} and {@code Map.of} choose another order in each JVM.
 */
final class TableValue {
    private final Function<Object, String> format;

    /** @param format gives the text of a cell or of a key */
    TableValue(Function<Object, String> format) {
        this.format = format;
    }

    /** The value as CSV, or empty if the value is not a table. An empty collection gives an empty text. */
    Optional<String> csv(@Nullable Object value) throws ReflectiveOperationException {
        Collection<?> elements = value instanceof Object[] array
                ? Arrays.asList(array)
                : value instanceof Collection<?> collection ? collection : null;
        if (elements == null
                || !elements.stream().allMatch(row -> row == null || row instanceof Record || row instanceof Map)) {
            return Optional.empty();
        }
        Set<String> columns = new LinkedHashSet<>();
        if (value instanceof Object[] && value.getClass().getComponentType().isRecord()) {
            Stream.of(value.getClass().getComponentType().getRecordComponents())
                    .forEach(component -> columns.add(component.getName()));
        }
        List<Map<String, String>> rows = new ArrayList<>();
        for (Object element : elements) {
            rows.add(cells(element));
        }
        if (!hasOrder(elements, elements)) {
            rows.sort(Comparator.comparing(Object::toString));
        }
        rows.forEach(row -> columns.addAll(row.keySet()));
        if (columns.isEmpty()) {
            return Optional.of("");
        }
        StringBuilder csv = new StringBuilder(line(columns.stream()));
        rows.forEach(row -> csv.append(line(columns.stream().map(column -> row.getOrDefault(column, "")))));
        return Optional.of(csv.toString());
    }

    private Map<String, String> cells(@Nullable Object row) throws ReflectiveOperationException {
        Map<String, String> cells = new LinkedHashMap<>();
        if (row instanceof Map<?, ?> map) {
            List<Map.Entry<?, ?>> entries = new ArrayList<>(map.entrySet());
            if (!hasOrder(map, map.entrySet())) {
                entries.sort(Comparator.comparing(entry -> sortKey(entry.getKey())));
            }
            entries.forEach(entry -> cells.put(text(entry.getKey()), text(entry.getValue())));
        } else if (row != null) {
            for (RecordComponent component : row.getClass().getRecordComponents()) {
                Method accessor = component.getAccessor();
                accessor.setAccessible(true);
                cells.put(component.getName(), text(accessor.invoke(row)));
            }
        }
        return cells;
    }

    /** The JDK's containers say whether they are ordered, except for {@link EnumMap}. Any other keeps its order. */
    private static boolean hasOrder(Object container, Collection<?> elements) {
        return !container.getClass().getName().startsWith("java.")
                || container.getClass().getNestHost() == EnumMap.class
                || elements.spliterator().hasCharacteristics(Spliterator.ORDERED);
    }

    /** Whole numbers are padded with zeros, so that 9 comes before 10. */
    private String sortKey(@Nullable Object key) {
        String text = text(key);
        return text.matches("\\d{1,20}") ? "0".repeat(20 - text.length()) + text + " " + text : text;
    }

    /** A form feed is replaced, because it separates the table from what the block has printed. */
    private String text(@Nullable Object cell) {
        return cell == null ? "" : format.apply(cell).replace('\f', ' ');
    }

    /** A row of one empty cell is quoted, because a blank line is no row. */
    private static String line(Stream<String> cells) {
        String line = cells.map(TableValue::quoted).collect(Collectors.joining(","));
        return (line.isBlank() ? '"' + line + '"' : line) + "\n";
    }

    private static String quoted(String cell) {
        return cell.chars().anyMatch(c -> c == ',' || c == '"' || c == '\n' || c == '\r')
                ? '"' + cell.replace("\"", "\"\"") + '"'
                : cell;
    }
}
