package dev.galley.markdown.include;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Fragments;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class DirectiveProperties {
    @Provide
    Arbitrary<String> lines() {
        return Fragments.of("{{", "}}", "{", "}", "#", "#include", " ", "\\", "a.md", ":", "\"", "'", "2");
    }

    @Property(seed = "1", tries = 500)
    void directivesFollowOneAnotherAndAreWholeInTheirLine(@ForAll("lines") String line) {
        int end = 0;
        for (Directive directive : Directive.in(line)) {
            assertThat(directive.start()).isGreaterThanOrEqualTo(end);
            assertThat(line.substring(directive.start(), directive.end())).matches("\\\\?\\{\\{ *#[^}]*}}");
            assertThat(FileReference.inArgument(directive.argument()).path()).doesNotContain(":");
            end = directive.end();
        }
    }

    /** Each would take hours if scanning were quadratic. */
    @Example
    void hugeLinesAreScanned() {
        int times = 1_000_000;
        assertThat(Directive.in("{{#".repeat(times) + "} ")).isEmpty();
        assertThat(Directive.in("{".repeat(times) + " ".repeat(times))).isEmpty();
        assertThat(Directive.in("{{#a}}".repeat(times))).hasSize(times);
    }
}
