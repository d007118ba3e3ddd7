package dev.galley.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RecordsTest {
    record Leaf(
            String zebra,
            Integer kept,
            @JsonInclude(JsonInclude.Include.NON_NULL) String omitted) {}

    record Tree(@JsonProperty("site-url") String siteUrl, Leaf one, List<Leaf> many, Map<String, Leaf> named) {}

    @Test
    void aRecordIsWrittenAsJacksonsDataBindingWouldReadIt() throws JsonProcessingException {
        Leaf leaf = new Leaf("a \"b\"", null, null);
        Tree tree = new Tree("/", leaf, List.of(new Leaf("c", 1, "d")), Map.of("e", leaf));

        String json = Json.write(tree);

        assertThat(json).isEqualTo("""
                {"site-url":"/","one":{"zebra":"a \\"b\\"","kept":null},"many":[{"zebra":"c","kept":1,"omitted":"d"}],\
                "named":{"e":{"zebra":"a \\"b\\"","kept":null}}}""");
        assertThat(new ObjectMapper().readValue(json, Tree.class)).isEqualTo(tree);
    }
}
