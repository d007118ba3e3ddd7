package dev.galley.markdown.include;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Fragments;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

class DirectiveProperties {
    /** The grammar of a directive. The scanner does not use a pattern, because a pattern takes quadratic time. */
    private static final Pattern DIRECTIVE = Pattern.compile("(\\\\)?\\{\\{ *#([^\\s}]*)([^}]*)}}");

    @Provide
    Arbitrary<String> lines() {
        return Fragments.of(
                "{{", "{{#", "}}", "}}", "}}", "{", "}", "#", "#include", " ", "\\", "a.md", ":", "\"", "'", "2");
    }

    @Property(seed = "1", tries = 500)
    @StatisticsReport(onFailureOnly = true)
    void findsExactlyTheDirectivesThatTheGrammarDescribes(@ForAll("lines") String line) {
        List<Directive> expected = DIRECTIVE
                .matcher(line)
                .results()
                .map(match -> new Directive(
                        match.start(),
                        match.end(),
                        match.group(1) != null,
                        match.group(2),
                        match.group(3).strip()))
                .toList();
        Statistics.label("has a directive")
                .collect(!expected.isEmpty())
                .coverage(coverage -> coverage.check(true).percentage(share -> share > 25));

        assertThat(Directive.in(line)).isEqualTo(expected);
        int end = 0;
        for (Directive directive : Directive.in(line)) {
            assertThat(directive.start()).isGreaterThanOrEqualTo(end);
            assertThat(line.substring(directive.start(), directive.end())).matches("\\\\?\\{\\{ *#[^}]*}}");
            assertThat(FileReference.inArgument(directive.argument()).path()).doesNotContain(":");
            end = directive.end();
        }
    }

    /** Each line would take hours if scanning were quadratic. */
    @Example
    void hugeLinesAreScanned() {
        int times = 1_000_000;
        assertThat(Directive.in("{{#".repeat(times) + "} ")).isEmpty();
        assertThat(Directive.in("{".repeat(times) + " ".repeat(times))).isEmpty();
        assertThat(Directive.in("{{#a}}".repeat(times))).hasSize(times);
    }
}
