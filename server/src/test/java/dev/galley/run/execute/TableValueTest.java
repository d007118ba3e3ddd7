package dev.galley.run.execute;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TableValueTest {
    private record Row(String z, int a) {}

    private final TableValue table = new TableValue(Object::toString);

    @Test
    void recordsKeepTheOrderOfTheirComponentsAndCellsAreQuoted() throws ReflectiveOperationException {
        assertThat(table.csv(Arrays.asList(new Row("two\nlines", 1), null, new Row(null, 2))))
                .contains("z,a\n\"two\nlines\",1\n,\n,2\n");
        assertThat(table.csv(List.of(Map.of("only", "")))).contains("only\n\"\"\n");
    }

    @Test
    void keysAndRowsWithoutAnOrderAreSortedAndOthersKeepTheirs() throws ReflectiveOperationException {
        Map<String, Integer> linked = new LinkedHashMap<>();
        linked.put("y", 1);
        linked.put("x", 2);

        assertThat(table.csv(List.of(Map.of("c", 3, "a", 1, "b", 2, 10, 0, 9, 0), Collections.unmodifiableMap(linked))))
                .contains("9,10,a,b,c,y,x\n0,0,1,2,3,,\n,,,,,1,2\n");
        assertThat(table.csv(List.of(new EnumMap<>(Map.of(DayOfWeek.FRIDAY, 5, DayOfWeek.MONDAY, 1)))))
                .contains("MONDAY,FRIDAY\n1,5\n");
        assertThat(table.csv(Set.of(new Row("c", 1), new Row("a", 1), new Row("d", 1), new Row("b", 1))))
                .contains("z,a\na,1\nb,1\nc,1\nd,1\n");
    }

    @Test
    void anEmptyListHasNoRowsAndOtherValuesAreNoTables() throws ReflectiveOperationException {
        assertThat(table.csv(List.of())).contains("");
        assertThat(table.csv(List.of(new Row("a", 1), "text"))).isEmpty();
        assertThat(table.csv(new int[] {1})).isEmpty();
        assertThat(table.csv(null)).isEmpty();
    }
}
