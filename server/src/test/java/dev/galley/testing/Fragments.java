package dev.galley.testing;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Input for property tests of parsers: the pieces that a format is made of, in any order. */
public final class Fragments {
    private Fragments() {}

    public static Arbitrary<String> of(String... pieces) {
        return Arbitraries.of(pieces).list().ofMaxSize(60).map(chosen -> String.join("", chosen));
    }
}
