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
    private static final Pattern DIRECTIVE = Pattern.compile(
            "(?U)\\\\\\{\\{#(?:.*?(?=\\\\\\{\\{#.*}})|.*}})|\\\\?\\{\\{\\s*#([a-zA-Z0-9_]+)\\s+([^}]+)}}");

    @Provide
    Arbitrary<String> texts() {
        return Fragments.of(
                "{{",
                "{{#",
                "{{#a ",
                "{{#a ",
                "}}",
                "}}",
                "x}}",
                "{",
                "}",
                "#include",
                " ",
                "\t",
                "\n",
                "\\",
                ":",
                "\"");
    }

    @Property(seed = "1", tries = 500)
    @StatisticsReport(onFailureOnly = true)
    void findsExactlyTheDirectivesThatTheGrammarDescribes(@ForAll("texts") String text) {
        List<Directive> expected = DIRECTIVE
                .matcher(text)
                .results()
                .map(match -> match.group().startsWith("\\")
                        ? new Directive(
                                match.start(), match.end(), "", match.group().substring(2))
                        : new Directive(
                                match.start(),
                                match.end(),
                                match.group(1),
                                match.group(2).strip()))
                .toList();
        Statistics.label("has a directive")
                .collect(!expected.isEmpty())
                .coverage(coverage -> coverage.check(true).percentage(share -> share > 25));

        assertThat(Directive.in(text))
                .isEqualTo(expected)
                .allSatisfy(directive -> assertThat(
                                FileReference.inArgument(directive.argument()).path())
                        .doesNotContain(":"));
    }

    /** Each line would take hours if scanning were quadratic. */
    @Example
    void hugeLinesAreScanned() {
        int times = 1_000_000;
        assertThat(Directive.in("{{#".repeat(times) + "} ")).isEmpty();
        assertThat(Directive.in("{".repeat(times) + " ".repeat(times))).isEmpty();
        assertThat(Directive.in("\\{{#a ".repeat(times))).isEmpty();
        assertThat(Directive.in("{{#a b}}".repeat(times))).hasSize(times);
    }
}
