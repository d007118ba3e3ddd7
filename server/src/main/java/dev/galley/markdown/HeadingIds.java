package dev.galley.markdown;

import java.util.List;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * A book format's rules for the ids of headings. {@link Outline} applies them, and keeps the ids of a page unique. A
 * format may also have aliases: further ids, by which links to the pages of the format's own tool name the same places.
 */
public interface HeadingIds {
    /** The id for a heading that has this text and no explicit id. It must not be empty. */
    String slug(String text);

    /** The id to try when {@code id} is taken. {@code repeat} counts up from 1 until the result is free. */
    String withSuffix(String id, int repeat);

    /** Whether the number of a footnote reference in a heading is part of the text that {@link #slug} is given. */
    boolean includesFootnoteNumbers();

    /** The text that {@link #slug} is given for an inline node and its children, or null for the text that they show. */
    default @Nullable String slugText(Node inline) {
        return null;
    }

    /** Whether the terms of definition lists are given ids as headings are. */
    default boolean generatesTermIds() {
        return true;
    }

    /** Whether an id that the author gives to a second heading gets a suffix there. */
    default boolean renamesExplicitRepeats() {
        return true;
    }

    /**
     * A heading's id under each of the other rules that links may follow, always in the same order. Repeats are
     * numbered separately for each rule. An empty id gives no alias, but counts as a repeat.
     *
     * @param html the heading's content
     * @param typedHtml that content without smart punctuation
     */
    default List<String> aliasSlugs(String html, String typedHtml) {
        return List.of();
    }

    default List<String> footnoteAliases(String label) {
        return List.of();
    }

    /** The aliases of a reference to a footnote. {@code count} is 1 for the first reference with that label. */
    default List<String> referenceAliases(String label, int count) {
        return List.of();
    }
}
