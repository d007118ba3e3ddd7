package dev.galley.markdown.ast;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Fragments;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class FenceAttributesProperties {
    @Provide
    Arbitrary<String> texts() {
        return Fragments.of("rust", "=", ",", " ", "\t", "\"", "'", "1", "-", "é");
    }

    @Property(seed = "1", tries = 500)
    void everyWordAndValueComesFromTheText(@ForAll("texts") String text) {
        FenceAttributes attributes = FenceAttributes.parse(text);
        assertThat(attributes.words()).allMatch(word -> word.matches("[^\\s,=]+") && text.contains(word));
        attributes.values().forEach((name, value) -> assertThat(text).contains(name + "=", value));
    }

    @Property(seed = "1", tries = 200)
    void aQuotedValueComesBackAsWritten(@ForAll("texts") String text) {
        String value = text.replace("\"", "");
        assertThat(FenceAttributes.parse("java,title=\"" + value + "\" run"))
                .isEqualTo(new FenceAttributes(List.of("java", "run"), Map.of("title", value)));
    }

    @Example
    void aCommaBetweenNumbersIsPartOfTheValue() {
        assertThat(FenceAttributes.parse("hl=1,3-4,linenos"))
                .isEqualTo(new FenceAttributes(List.of("linenos"), Map.of("hl", "1,3-4")));
    }

    @Example
    void hugeTextsAreParsed() {
        assertThat(FenceAttributes.parse("a,".repeat(1_000_000)).words()).hasSize(1_000_000);
        assertThat(FenceAttributes.parse("a='".repeat(1_000_000)).values()).containsOnlyKeys("a");
    }
}
