package dev.galley.format.mkdocs.markdown.inline;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * Reads one kind of inline markup. Each rule goes over a whole text before the next does, and a placeholder of the
 * stash takes the place of each match.
 */
@FunctionalInterface
public interface InlineRule {
    /**
     * The characters from {@code start} up to {@code end} become {@code node}, which is given its line. The later rules
     * read any RawText in the node, and leave a Text as it is.
     */
    record Match(int start, int end, Node node) {}

    /** The matches in {@code text}, in order and without overlaps. */
    List<Match> findAll(String text);

    /** The ASCII characters that every match holds. The rule is not asked about a text that lacks one of them. */
    default String requiredCharacters() {
        return "";
    }

    /** A rule that does not read the text of a link. */
    record OutsideLinks(InlineRule rule) implements InlineRule {
        @Override
        public List<Match> findAll(String text) {
            return rule.findAll(text);
        }

        @Override
        public String requiredCharacters() {
            return rule.requiredCharacters();
        }
    }

    default InlineRule outsideLinks() {
        return new OutsideLinks(this);
    }

    /**
     * A rule for the matches of a pattern.
     *
     * @param mark what every match contains; the pattern is not tried on a text without it
     * @param toNode gives the node for a match, or null to leave the match as text
     */
    static InlineRule of(String mark, Pattern pattern, Function<Matcher, @Nullable Node> toNode) {
        return new PatternRule(mark, text -> text.contains(mark), pattern, toNode);
    }

    /** A rule for the matches of a pattern, which is tried only on a text that passes a cheap test. */
    static InlineRule of(Predicate<String> mayMatch, Pattern pattern, Function<Matcher, @Nullable Node> toNode) {
        return new PatternRule("", mayMatch, pattern, toNode);
    }
}
