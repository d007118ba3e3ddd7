package dev.galley.format.mkdocs.markdown.emphasis;

import static dev.galley.format.mkdocs.markdown.emphasis.Delimiter.ANY;
import static dev.galley.format.mkdocs.markdown.emphasis.Delimiter.AT_SPACE;
import static dev.galley.format.mkdocs.markdown.emphasis.Delimiter.MARK;
import static dev.galley.format.mkdocs.markdown.emphasis.Delimiter.SPACE;
import static dev.galley.format.mkdocs.markdown.emphasis.Delimiter.WORD;
import static dev.galley.format.mkdocs.markdown.emphasis.SpanForm.Role.ENCLOSING;
import static dev.galley.format.mkdocs.markdown.emphasis.SpanForm.Role.NESTED;
import static dev.galley.format.mkdocs.markdown.emphasis.SpanForm.Role.OPTIONAL;
import static dev.galley.format.mkdocs.markdown.emphasis.SpanForm.Role.PLAIN;

import dev.galley.format.mkdocs.markdown.emphasis.SpanForm.Part;
import dev.galley.format.mkdocs.markdown.inline.InlineRule;
import dev.galley.format.mkdocs.markdown.tree.Extensions;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.Text;

/**
 * The forms of emphasis in Python-Markdown, and those of pymdownx's {@code betterem}, {@code caret}, {@code tilde} and
 * {@code mark}. A <em>smart</em> delimiter is one that does not count within a word.
 */
public final class SpanRules {
    private static final String BETTER_EM = "pymdownx.betterem";
    /** Keeps the marks between spaces from opening or closing a span. */
    private static final List<InlineRule> KEEP_LONE_MARKS = List.of(keepLone("*"), keepLone("_"));

    private static final SpanForm TRIPLE_WITH_EM_FIRST =
            new SpanForm(2, marks(3), new Part(NESTED, marks(1)), new Part(OPTIONAL, marks(2)));
    private static final SpanForm TRIPLE_WITH_STRONG_FIRST =
            new SpanForm(1, marks(3), new Part(NESTED, marks(2)), new Part(OPTIONAL, marks(1)));

    private static final List<SpanForm> ASTERISKS = List.of(
            TRIPLE_WITH_EM_FIRST,
            TRIPLE_WITH_STRONG_FIRST,
            new SpanForm(
                    2,
                    new Delimiter(2, ANY, MARK),
                    new Part(PLAIN, new Delimiter(1, ANY, MARK), marks(1)),
                    new Part(NESTED, marks(3))),
            new SpanForm(2, marks(2), new Part(PLAIN, marks(2))),
            new SpanForm(1, marks(1), new Part(PLAIN, marks(1), marks(1))));

    private static final List<SpanForm> UNDERSCORES = List.of(
            TRIPLE_WITH_EM_FIRST,
            TRIPLE_WITH_STRONG_FIRST,
            new SpanForm(
                    2,
                    new Delimiter(2, WORD | MARK, MARK),
                    new Part(PLAIN, new Delimiter(1, WORD | MARK, MARK)),
                    new Part(NESTED, new Delimiter(3, ANY, WORD | MARK))),
            new SpanForm(2, new Delimiter(2, WORD | MARK, MARK), new Part(PLAIN, new Delimiter(2, MARK, WORD | MARK))),
            new SpanForm(1, new Delimiter(1, WORD | MARK, MARK), new Part(PLAIN, new Delimiter(1, MARK, WORD | MARK))));

    private SpanRules() {}

    /** The rules that a site's extensions call for, in the order in which they apply. */
    public static List<InlineRule> of(Extensions extensions) {
        List<InlineRule> rules = new ArrayList<>(KEEP_LONE_MARKS);
        if (extensions.has("pymdownx.caret")) {
            rules.add(new SpanRule("^", "sup", "ins", scripts(extensions, "pymdownx.caret", "superscript", "insert")));
        }
        if (extensions.has("pymdownx.mark")) {
            boolean smart = extensions.flag("pymdownx.mark", "smart_mark", true);
            rules.add(new SpanRule("=", "mark", "mark", List.of(twofold(smart))));
        }
        if (extensions.has("pymdownx.tilde")) {
            rules.add(new SpanRule("~", "sub", "del", scripts(extensions, "pymdownx.tilde", "subscript", "delete")));
        }
        boolean better = extensions.has(BETTER_EM);
        String smart = extensions.text(BETTER_EM, "smart_enable", "underscore");
        boolean all = smart.equals("all");
        SpanRule asterisks =
                new SpanRule("*", "em", "strong", better ? better(all || smart.equals("asterisk")) : ASTERISKS);
        // The asterisks that are left on both sides of a span make another, as in **a* b*.
        rules.addAll(List.of(asterisks, asterisks));
        rules.add(new SpanRule("_", "em", "strong", better ? better(all || smart.equals("underscore")) : UNDERSCORES));
        return rules;
    }

    private static InlineRule keepLone(String mark) {
        Pattern lone = Pattern.compile("(?U)[" + mark + "](?<!\\S.)[" + mark + "]{0,2}+(?!\\S)");
        return InlineRule.of(mark, lone, match -> new Text(match.group()));
    }

    private static List<SpanForm> better(boolean smart) {
        int word = smart ? WORD : ANY;
        // Smart emphasis passes over the marks within a word. Other emphasis cannot pass a mark that could close it.
        Delimiter barrier = smart ? null : closer(1, false);
        return List.of(
                new SpanForm(2, opener(3, smart), new Part(NESTED, closer(3, smart), closer(1, smart))),
                new SpanForm(
                        1,
                        opener(3, smart),
                        new Part(NESTED, closer(2, smart), closer(1, smart)),
                        new Part(PLAIN, closer(1, smart), barrier)),
                new SpanForm(
                        2, opener(3, smart), new Part(NESTED, closer(1, smart)), new Part(PLAIN, closer(2, smart))),
                endingInTriple(2, smart),
                twofold(smart),
                endingInTriple(1, smart),
                new SpanForm(
                        1,
                        new Delimiter(1, word | MARK, SPACE | MARK),
                        new Part(ENCLOSING, new Delimiter(1, SPACE | MARK, word | MARK), new Delimiter(1, MARK, MARK))),
                new SpanForm(1, opener(1, smart), new Part(PLAIN, closer(1, smart), barrier)));
    }

    /** The form {@code **a *b***} for a weight of 2, and {@code *a **b***} for a weight of 1. */
    private static SpanForm endingInTriple(int weight, boolean smart) {
        Delimiter barrier = closer(1, smart);
        return new SpanForm(
                weight,
                opener(weight, smart),
                new Part(PLAIN, new Delimiter(3 - weight, smart ? WORD | MARK : MARK, SPACE | MARK), barrier),
                new Part(NESTED, closer(3, smart), barrier));
    }

    /** The forms of carets or tildes, given the names of the options for one mark and for two. */
    private static List<SpanForm> scripts(Extensions extensions, String name, String single, String twofold) {
        boolean smart = extensions.flag(name, "smart_" + twofold, true);
        boolean hasSingle = extensions.flag(name, single, true);
        boolean hasTwofold = extensions.flag(name, twofold, true);
        Delimiter space = extensions.flag(name, "no_space", true) ? AT_SPACE : null;
        Part script = new Part(PLAIN, closer(1, false), space);
        List<SpanForm> forms = new ArrayList<>();
        if (hasSingle && hasTwofold) {
            Delimiter triple = new Delimiter(3, ANY, SPACE | MARK);
            forms.add(new SpanForm(2, triple, new Part(NESTED, closer(3, false), space)));
            forms.add(new SpanForm(1, triple, new Part(NESTED, closer(2, smart), space), script));
            forms.add(new SpanForm(
                    2, triple, new Part(NESTED, closer(1, smart), space), new Part(PLAIN, closer(2, false))));
            forms.add(endingInTriple(2, smart));
        }
        if (hasTwofold) {
            forms.add(twofold(smart));
        }
        if (hasSingle) {
            forms.add(new SpanForm(1, new Delimiter(1, ANY, SPACE), script));
        }
        return forms;
    }

    private static SpanForm twofold(boolean smart) {
        return new SpanForm(2, opener(2, smart), new Part(PLAIN, closer(2, smart)));
    }

    private static Delimiter opener(int length, boolean smart) {
        return new Delimiter(length, smart ? WORD | MARK : ANY, SPACE | MARK);
    }

    private static Delimiter closer(int length, boolean smart) {
        return new Delimiter(length, SPACE, smart ? WORD | MARK : ANY);
    }

    private static Delimiter marks(int length) {
        return new Delimiter(length, ANY, ANY);
    }
}
