package dev.galley.format.nimibook.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.diagnostic.Location;
import dev.galley.testing.Fragments;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class NimLexerProperties {
    @Provide
    Arbitrary<String> characters() {
        return Fragments.of(
                "\"", "\"\"\"", "r", "'", "`", "\\", "\\u{", "\\x4", "#", "#[", "]#", "##[", "]##", "(", ")", "[", "]",
                "{", "}", "\n", " ", "1", "a", ":", ";", "é", "nbText", "nbCode");
    }

    @Property(seed = "1", tries = 500)
    void tokensReproduceTheTextOrTheErrorIsAtOneOfItsLines(@ForAll("characters") String nim) {
        try {
            String again = NimLexer.tokenize(nim).stream()
                    .map(token -> token.spaceBefore() + token.source())
                    .collect(Collectors.joining());
            assertThat(again.strip()).isEqualTo(nim.strip());
        } catch (NimSyntaxException e) {
            assertThat(e.toProblem(new Location("a.nim", 0)).location().line())
                    .isBetween(1, nim.split("\n", -1).length);
        }
    }
}
