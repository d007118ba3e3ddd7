package dev.galley.format.mkdocs.markdown.inline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/** The rule that {@link InlineRule#of} makes. */
record PatternRule(
        String requiredCharacters,
        Predicate<String> mayMatch,
        Pattern pattern,
        Function<Matcher, @Nullable Node> toNode)
        implements InlineRule {
    @Override
    public List<Match> findAll(String text) {
        if (!mayMatch.test(text)) {
            return List.of();
        }
        List<Match> matches = new ArrayList<>();
        for (Matcher matcher = pattern.matcher(text); matcher.find(); ) {
            Node node = toNode.apply(matcher);
            if (node != null) {
                matches.add(new Match(matcher.start(), matcher.end(), node));
            }
        }
        return matches;
    }
}
