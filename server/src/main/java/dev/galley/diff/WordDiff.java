package dev.galley.diff;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Marks the words in which two versions of a block differ, with {@code <ins>} and {@code <del>}. */
final class WordDiff {
    private static final int MAX_WORDS = 4000;

    /** A script that is written without spaces is compared by character. */
    private static final Pattern WORD = Pattern.compile(
            "(?s)[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]|[\\p{L}\\p{M}\\p{N}_&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]]++|\\s++|.");

    /** Elements whose content is rewritten by scripts, or is not text. */
    private static final String OPAQUE = "pre, .math, svg, script, style, textarea, select";

    private static final String LINKS = "a[href]:not([data-footnote-ref], [data-footnote-backref])";

    /** A range of the old words, and the range of the new words that has replaced it. */
    private record Replacement(int oldStart, int oldEnd, int newStart, int newEnd) {}

    private WordDiff() {}

    /** Whether one block could be an edit of the other, which is assumed if they share a third of their words. */
    static boolean areSimilar(Element one, Element other) {
        Set<String> some = new HashSet<>(words(one.text()));
        Set<String> others = new HashSet<>(words(other.text()));
        some.remove(" ");
        others.remove(" ");
        int all = some.size() + others.size();
        some.retainAll(others);
        return some.size() * 6 >= all;
    }

    /**
     * Marks the changed words in {@code current}. Returns false, having changed nothing, if the block is unsuitable.
     */
    static boolean mark(Element old, Element current) {
        List<TextNode> nodes = current.nodeStream(TextNode.class).toList();
        List<String> before =
                old.nodeStream(TextNode.class).flatMap(WordDiff::words).toList();
        List<String> after = nodes.stream().flatMap(WordDiff::words).toList();
        if (after.isEmpty()
                || before.size() + after.size() > MAX_WORDS
                || old.selectFirst(OPAQUE) != null
                || current.selectFirst(OPAQUE) != null) {
            return false;
        }
        BitSet added = new BitSet();
        Map<Integer, String> removedBefore = new HashMap<>();
        for (Replacement replacement : replacements(before, after)) {
            added.set(replacement.newStart(), replacement.newEnd());
            removedBefore.put(
                    replacement.newStart(),
                    String.join("", before.subList(replacement.oldStart(), replacement.oldEnd())));
        }
        Map<Element, String> retargeted = retargetedLinks(old, current);
        int at = 0;
        for (TextNode node : nodes) {
            for (String word : words(node).toList()) {
                insertText("del", removedBefore.getOrDefault(at, ""), node);
                insertText(added.get(at++) ? "ins" : "", word, node);
            }
            insertText("del", at == after.size() ? Objects.toString(removedBefore.remove(at), "") : "", node);
            node.remove();
        }
        retargeted.forEach((link, was) -> {
            Element targets = new Element("span").addClass("galley-target");
            targets.appendElement("del").addClass("galley-word").text(was);
            targets.appendElement("ins").addClass("galley-word").text(link.attr("href"));
            link.after(targets);
        });
        return true;
    }

    /** Merges differences that only a space separates, so that a rewritten phrase can be read as a phrase. */
    private static List<Replacement> replacements(List<String> before, List<String> after) {
        List<Replacement> replacements = new ArrayList<>();
        for (AbstractDelta<String> delta :
                DiffUtils.diff(normalizeSpaces(before), normalizeSpaces(after)).getDeltas()) {
            int from = delta.getSource().getPosition();
            int to = delta.getTarget().getPosition();
            Replacement replacement = new Replacement(
                    from,
                    from + delta.getSource().size(),
                    to,
                    to + delta.getTarget().size());
            Replacement last = replacements.isEmpty() ? null : replacements.get(replacements.size() - 1);
            // Only a space merges them, because a line break may separate two cells or items.
            if (last != null && after.subList(last.newEnd(), to).equals(List.of(" "))) {
                replacements.set(
                        replacements.size() - 1,
                        new Replacement(last.oldStart(), replacement.oldEnd(), last.newStart(), replacement.newEnd()));
            } else {
                replacements.add(replacement);
            }
        }
        return replacements;
    }

    /** Maps each link with the same text and a different target to its old target. No word would show that change. */
    private static Map<Element, String> retargetedLinks(Element old, Element current) {
        Map<Element, String> links = new HashMap<>();
        List<String> was = old.select(LINKS).eachAttr("href");
        List<String> is = current.select(LINKS).eachAttr("href");
        Map<String, String> goneByText = new HashMap<>();
        for (Element link : old.select(LINKS)) {
            if (link.hasText() && !is.contains(link.attr("href"))) {
                goneByText.putIfAbsent(link.text(), link.attr("href"));
            }
        }
        for (Element link : current.select(LINKS)) {
            String gone = goneByText.get(link.text());
            if (gone != null && !was.contains(link.attr("href"))) {
                links.put(link, gone);
            }
        }
        return links;
    }

    /** Makes all whitespace equal, so that wrapping a line differently is not a change. */
    private static List<String> normalizeSpaces(List<String> words) {
        return words.stream().map(word -> word.isBlank() ? " " : word).toList();
    }

    /**
     * Inserts text before {@code place}. Whitespace alone is never wrapped in a tag, because no element may stand
     * between a table's cells.
     */
    private static void insertText(String tag, String text, TextNode place) {
        if (place.previousSibling() instanceof Element last && last.nameIs(tag) && last.hasClass("galley-word")) {
            last.appendText(text);
        } else if (!tag.isEmpty() && !text.isBlank()) {
            place.before(new Element(tag).addClass("galley-word").text(text));
        } else if (!tag.equals("del")) {
            place.before(new TextNode(text));
        }
    }

    private static Stream<String> words(TextNode node) {
        return words(node.getWholeText()).stream();
    }

    private static List<String> words(String text) {
        return WORD.matcher(text)
                .results()
                .limit(MAX_WORDS + 1)
                .map(MatchResult::group)
                .toList();
    }
}
