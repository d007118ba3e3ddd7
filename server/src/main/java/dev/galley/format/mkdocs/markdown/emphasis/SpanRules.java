package dev.galley.format.mkdocs.markdown.emphasis;

import static dev.galley.format.mkdocs.markdown.emphasis.Delimiter.AT_SPACE;
import static dev.galley.format.mkdocs.markdown.emphasis.Delimiter.MARK;
import static dev.galley.format.mkdocs.markdown.emphasis.Delimiter.SPACE;
import static dev.galley.format.mkdocs.markdown.emphasis.Delimiter.WORD;
import static dev.galley.format.mkdocs.markdown.emphasis.Delimiter.marks;
import static dev.galley.format.mkdocs.markdown.emphasis.SpanForm.Role.ENCLOSING;
import static dev.galley.format.mkdocs.markdown.emphasis.SpanForm.Role.NESTED;
import static dev.galley.format.mkdocs.markdown.emphasis.SpanForm.Role.OPTIONAL;
import static dev.galley.format.mkdocs.markdown.emphasis.SpanForm.Role.PLAIN;
import static dev.galley.format.mkdocs.markdown.emphasis.SpanForm.Weight.DOUBLE;
import static dev.galley.format.mkdocs.markdown.emphasis.SpanForm.Weight.SINGLE;

import dev.galley.format.mkdocs.markdown.emphasis.SpanForm.Weight;
import dev.galley.format.mkdocs.markdown.inline.InlineRule;
import dev.galley.format.mkdocs.markdown.tree.Extensions;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.Text;

/**
 * The forms of emphasis in Python-Markdown, and those of pymdownx's {@code betterem}, {@code caret}, {@code tilde} and
 * {@code mark}. A <em>smart</em> delimiter is one that does not count within a word. Each form has an example above it.
 */
public final class SpanRules {
    private static final String BETTER_EM = "pymdownx.betterem";
    private static final String CARET = "pymdownx.caret";
    private static final String HIGHLIGHT = "pymdownx.mark";
    private static final String TILDE = "pymdownx.tilde";

    private static final List<SpanForm> TRIPLES = List.of(
            // ***a* b** and ***a***
            SpanForm.of(DOUBLE, marks(3)).upTo(marks(1), NESTED).upTo(marks(2), OPTIONAL),
            // ***a** b*
            SpanForm.of(SINGLE, marks(3)).upTo(marks(2), NESTED).upTo(marks(1), OPTIONAL));

    private static final List<SpanForm> ASTERISKS = afterTriples(
            // **a *b***
            SpanForm.of(DOUBLE, marks(2).notBefore(MARK))
                    .upTo(marks(1).notBefore(MARK), PLAIN, marks(1))
                    .upTo(marks(3), NESTED),
            // **a**
            SpanForm.of(DOUBLE, marks(2)).upTo(marks(2), PLAIN),
            // *a*
            SpanForm.of(SINGLE, marks(1)).upTo(marks(1), PLAIN, marks(1)));

    private static final List<SpanForm> UNDERSCORES = afterTriples(
            // __a _b___
            SpanForm.of(DOUBLE, startOfWord(2))
                    .upTo(startOfWord(1), PLAIN)
                    .upTo(marks(3).notBefore(WORD | MARK), NESTED),
            // __a__
            SpanForm.of(DOUBLE, startOfWord(2)).upTo(endOfWord(2), PLAIN),
            // _a_
            SpanForm.of(SINGLE, startOfWord(1)).upTo(endOfWord(1), PLAIN));

    /** A run of marks between spaces, such as a blank to fill in, neither opens nor closes a span. */
    private static final Pattern LONE_RUN = Pattern.compile("(?U)([*_^=~])(?<!\\S.)\\1*+(?!\\S)");

    /** Without {@code betterem}, a longer run of asterisks or underscores is read as emphasis. */
    private static final int MAX_LONE_EMPHASIS = 3;

    private SpanRules() {}

    /** The rules that a site's extensions call for, in the order in which they apply. */
    public static List<InlineRule> of(Extensions extensions) {
        List<SpanRule> spans = new ArrayList<>();
        if (extensions.has(CARET)) {
            spans.add(new SpanRule("^", "sup", "ins", scripts(extensions, CARET, "superscript", "insert")));
        }
        if (extensions.has(HIGHLIGHT)) {
            boolean smart = extensions.flag(HIGHLIGHT, "smart_mark", true);
            spans.add(new SpanRule("=", "mark", "mark", List.of(doubled(smart))));
        }
        if (extensions.has(TILDE)) {
            spans.add(new SpanRule("~", "sub", "del", scripts(extensions, TILDE, "subscript", "delete")));
        }
        List<InlineRule> rules = new ArrayList<>();
        spans.forEach(span -> rules.add(keepLone(span.mark(), Integer.MAX_VALUE)));

        boolean better = extensions.has(BETTER_EM);
        int maxLone = better ? Integer.MAX_VALUE : MAX_LONE_EMPHASIS;
        rules.addAll(List.of(keepLone("*", maxLone), keepLone("_", maxLone)));
        rules.addAll(spans);

        SpanRule asterisks = new SpanRule("*", "em", "strong", better ? better(extensions, "asterisk") : ASTERISKS);
        // The asterisks that are left on both sides of a span make another, as in **a* b*.
        rules.addAll(List.of(asterisks, asterisks));
        rules.add(new SpanRule("_", "em", "strong", better ? better(extensions, "underscore") : UNDERSCORES));
        return rules;
    }

    private static InlineRule keepLone(String mark, int maxLength) {
        return InlineRule.of(
                mark,
                LONE_RUN,
                run -> run.group(1).equals(mark) && run.group().length() <= maxLength ? new Text(run.group()) : null);
    }

    private static List<SpanForm> afterTriples(SpanForm... forms) {
        return Stream.concat(TRIPLES.stream(), Stream.of(forms)).toList();
    }

    /** The forms of {@code betterem} for one mark, given the mark's name in the option {@code smart_enable}. */
    private static List<SpanForm> better(Extensions extensions, String markName) {
        boolean smart = List.of("all", markName).contains(extensions.text(BETTER_EM, "smart_enable", "underscore"));
        Delimiter one = closer(1, smart);
        // Smart emphasis passes over the marks within a word. Other emphasis cannot pass a mark that could close it.
        Delimiter barrier = smart ? null : one;
        return List.of(
                // ***a***
                SpanForm.of(DOUBLE, opener(3, smart)).upTo(closer(3, smart), NESTED, one),
                // ***a** b*
                SpanForm.of(SINGLE, opener(3, smart))
                        .upTo(closer(2, smart), NESTED, one)
                        .upTo(one, PLAIN, barrier),
                // ***a* b**
                SpanForm.of(DOUBLE, opener(3, smart)).upTo(one, NESTED).upTo(closer(2, smart), PLAIN),
                // **a *b***
                endingInTriple(DOUBLE, smart),
                // **a**
                doubled(smart),
                // *a **b***
                endingInTriple(SINGLE, smart),
                // *a **b** c*
                SpanForm.of(SINGLE, opener(1, smart).notAfter(MARK)).upTo(alone(one), ENCLOSING, alone(marks(1))),
                // *a*
                SpanForm.of(SINGLE, opener(1, smart)).upTo(one, PLAIN, barrier));
    }

    /** The forms of carets or tildes, given the names of the options for one mark and for two. */
    private static List<SpanForm> scripts(Extensions extensions, String name, String singleName, String doubleName) {
        boolean smart = extensions.flag(name, "smart_" + doubleName, true);
        boolean hasSingle = extensions.flag(name, singleName, true);
        boolean hasDouble = extensions.flag(name, doubleName, true);
        Delimiter space = extensions.flag(name, "no_space", true) ? AT_SPACE : null;
        List<SpanForm> forms = new ArrayList<>();
        if (hasSingle && hasDouble) {
            SpanForm outerDouble = SpanForm.of(DOUBLE, opener(3, false));
            // ~~~a~~~
            forms.add(outerDouble.upTo(closer(3, false), NESTED, space));
            // ~~~a~~b~
            forms.add(SpanForm.of(SINGLE, opener(3, false))
                    .upTo(closer(2, smart), NESTED, space)
                    .upTo(closer(1, false), PLAIN, space));
            // ~~~a~ b~~
            forms.add(outerDouble.upTo(closer(1, smart), NESTED, space).upTo(closer(2, false), PLAIN));
            // ~~a ~b~~~
            forms.add(endingInTriple(DOUBLE, smart));
        }
        if (hasDouble) {
            // ~~a~~
            forms.add(doubled(smart));
        }
        if (hasSingle) {
            // H~2~O
            forms.add(SpanForm.of(SINGLE, marks(1).notBefore(SPACE)).upTo(closer(1, false), PLAIN, space));
        }
        return forms;
    }

    private static SpanForm endingInTriple(Weight outer, boolean smart) {
        return SpanForm.of(outer, opener(outer.marks(), smart))
                .upTo(opener(outer.other().marks(), smart).notAfter(MARK), PLAIN, closer(1, smart))
                .upTo(closer(3, smart), NESTED, closer(1, smart));
    }

    private static SpanForm doubled(boolean smart) {
        return SpanForm.of(DOUBLE, opener(2, smart)).upTo(closer(2, smart), PLAIN);
    }

    private static Delimiter opener(int length, boolean smart) {
        return (smart ? startOfWord(length) : marks(length)).notBefore(SPACE | MARK);
    }

    private static Delimiter closer(int length, boolean smart) {
        Delimiter closer = marks(length).notAfter(SPACE);
        return smart ? closer.notBefore(WORD | MARK) : closer;
    }

    private static Delimiter startOfWord(int length) {
        return alone(marks(length)).notAfter(WORD);
    }

    private static Delimiter endOfWord(int length) {
        return alone(marks(length)).notBefore(WORD);
    }

    /** The delimiter where it is no part of a longer run of marks. */
    private static Delimiter alone(Delimiter delimiter) {
        return delimiter.notAfter(MARK).notBefore(MARK);
    }
}
