package dev.galley.run.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExpectedOutputTest {
    private static final Location FENCE = new Location("a.md", 100);

    /** Compares two texts in which a bar stands for a line break. */
    private static Optional<Problem> compare(String expected, String printed) {
        String text = expected.replace('|', '\n');
        return new ExpectedOutput(
                        text,
                        IntStream.rangeClosed(1, (int) text.lines().count())
                                .mapToObj(FENCE::atLine)
                                .toList(),
                        FENCE)
                .mismatch(printed.replace('|', '\n'), FENCE);
    }

    /** The line of the error, and the lines of its diff without the headers. */
    private static String diff(String expected, String printed) {
        Problem problem = compare(expected, printed).orElseThrow();
        return problem.location().line() + ":"
                + problem.detail()
                        .lines()
                        .skip(2)
                        .filter(line -> !line.startsWith("@@"))
                        .collect(Collectors.joining("|"));
    }

    private static String numbers(int from, int to) {
        return IntStream.range(from, to).mapToObj(i -> "n" + i + "|").collect(Collectors.joining());
    }

    @Test
    void theWildcardMatchesAnyTextAndNothingElseIsSpecial() {
        assertThat(compare("took ... ms", "took 12 ms")).isEmpty();
        assertThat(compare("a...b", "ab")).isEmpty();
        assertThat(compare("[1, ...9]", "[1, 2,|3, 9]")).isEmpty();
        assertThat(compare("a|...|b", "a|b")).isEmpty();
        assertThat(compare("a|    ...|b", "a|b|x|b")).isEmpty();
        assertThat(compare("...|b|...", "b")).isEmpty();
        assertThat(compare("...", "")).isEmpty();
        assertThat(compare("name: ...", "name: ")).isEmpty();
        assertThat(compare("...aab...", "aaab")).isEmpty();
        assertThat(compare("Wait....", "Wait....")).isEmpty();

        assertThat(compare("a|...|b", "a|xb")).isPresent();
        assertThat(compare("a|...|b", "ax|b")).isPresent();
        assertThat(compare("a|...|a", "a")).isPresent();
        assertThat(compare("ab...ba", "aba")).isPresent();
        assertThat(compare("name: ...", "name:x")).isPresent();
        assertThat(compare("a.*", "ab")).isPresent();
        assertThat(compare("a", "...")).isPresent();
    }

    @Test
    void onlyWhatAReaderCanSeeCounts() {
        assertThat(compare("a  |é|", "\uFEFF\u001b[31ma\u001b[0m\r|10%\ré \t\r||"))
                .isEmpty();
        assertThat(compare("", "|")).isEmpty();

        assertThat(compare("a", " a")).isPresent();
        assertThat(compare("a|b", "a||b").orElseThrow().message()).endsWith("did not expect a blank line");
        assertThat(compare("a b", "a  b")).isPresent();
    }

    @Test
    void theErrorIsAtTheFirstDifferingLineAndHasAUnifiedDiff() {
        Problem problem = compare("a|id ...|c|d", "a|id 7|x|d").orElseThrow();

        assertThat(problem.location().line()).isEqualTo(3);
        assertThat(problem.message()).endsWith("expected \"c\", but got \"x\"");
        assertThat(problem.detail()).isEqualTo("""
                --- expected
                +++ printed by a.md:100
                @@ -1,4 +1,4 @@
                 a
                 id ...
                -c
                +x
                 d""");
        assertThat(diff("", "a")).isEqualTo("100:+a");
        assertThat(diff("a", "")).isEqualTo("1:-a");
        assertThat(diff("a", "a|b")).isEqualTo("1: a|+b");
    }

    @Test
    void whatAWildcardMatchesIsNoDifference() {
        assertThat(diff("a|...|z", "a|b|c|y")).isEqualTo("3: a| ...|-z|+y");
        assertThat(diff("a|...|z", "b|c|d|z")).isEqualTo("1:-a|+b| ...| z");
        assertThat(diff("...|sum 3|...", "a|sum 4|b")).isEqualTo("2: ...|-sum 3|+sum 4| ...");
        assertThat(diff("...|b|c|d", "b|x|b|c|e")).isEqualTo("4: b| c|-d|+e");
        assertThat(diff("[1...9]|b|c", "[1,|9]|b|d")).isEqualTo("3: [1...9]| b|-c|+d");
        assertThat(diff("a ... ms|b|c ... ms", "a 1 s|b|c 2 ms")).isEqualTo("1:-a ... ms|+a 1 s| b| c ... ms");
    }

    @Test
    void aLongDifferenceIsCut() {
        assertThat(diff("a", numbers(0, 100))).endsWith("|+n9|[90 more lines]");
        assertThat(diff(numbers(0, 5000), numbers(0, 4000) + numbers(4001, 5000)))
                .isEqualTo("4001: n3998| n3999|-n4000| n4001| n4002");
        assertThat(diff("n0|...|n3000|n3001x|...", numbers(0, 5000))).startsWith("4: ...| n3000|-n3001x|+n3001|");
        Problem problem =
                compare("😀".repeat(999) + "a", "😀".repeat(999) + "b").orElseThrow();
        assertThat(problem.message()).contains("😀a\"", "😀b\"").hasSizeLessThan(200);
        assertThat(problem.detail()).hasSizeLessThan(1000);
    }

    @Test
    void manyWildcardsDoNotBacktrack() {
        assertThat(compare("a...".repeat(200) + "a".repeat(20_000) + "b...", "a".repeat(200_000)))
                .isPresent();
    }

    @Test
    void everyTextMatchesItselfAndEveryMismatchHasADiff() {
        Random random = new Random(1);
        String[] lines = {"a|", "b|", "ab|", "|", "...|", "a...|", "...b|", "a....|"};
        for (int i = 0; i < 2000; i++) {
            String expected = random.ints(random.nextInt(7), 0, lines.length)
                    .mapToObj(line -> lines[line])
                    .collect(Collectors.joining());
            String printed = random.ints(random.nextInt(7), 0, 4)
                    .mapToObj(line -> lines[line])
                    .collect(Collectors.joining());
            assertThat(compare(expected, expected)).isEmpty();
            compare(expected, printed)
                    .ifPresent(problem -> assertThat(problem.detail())
                            .as("%s against %s", expected, printed)
                            .containsPattern("@@\n(?: .*\n)*[-+]"));
        }
    }
}
