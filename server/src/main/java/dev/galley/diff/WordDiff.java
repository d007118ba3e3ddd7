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
    private static final int MOST_WORDS = 4000;

    /** A script that is written without spaces is compared by character. */
    private static final Pattern WORD = Pattern.compile(
            "(?s)[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]|[\\p{L}\\p{M}\\p{N}_&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]]++|\\s++|.");

    /** Scripts rewrite what is inside these, or it is not text. */
    private static final String OPAQUE = "pre, .math, svg, script, style, textarea, select";

    private static final String LINKS = "a[href]:not([data-footnote-ref], [data-footnote-backref])";

    /** The words at one range of places have been replaced by those at another. */
    private record Run(int oldStart, int oldEnd, int newStart, int newEnd) {}

    private WordDiff() {}

    /** Whether one could be an edit of the other: a third of their words are common to them. */
    static boolean alike(Element one, Element other) {
        Set<String> some = new HashSet<>(words(one.text()));
        Set<String> others = new HashSet<>(words(other.text()));
        some.remove(" ");
        others.remove(" ");
        int all = some.size() + others.size();
        some.retainAll(others);
        return some.size() * 6 >= all;
    }

    /** Returns false, having changed nothing, for a block that cannot be marked within. */
    static boolean mark(Element old, Element now) {
        List<TextNode> nodes = now.nodeStream(TextNode.class).toList();
        List<String> before =
                old.nodeStream(TextNode.class).flatMap(WordDiff::words).toList();
        List<String> after = nodes.stream().flatMap(WordDiff::words).toList();
        if (after.isEmpty()
                || before.size() + after.size() > MOST_WORDS
                || old.selectFirst(OPAQUE) != null
                || now.selectFirst(OPAQUE) != null) {
            return false;
        }
        BitSet added = new BitSet();
        Map<Integer, String> removedBefore = new HashMap<>();
        for (Run run : runs(before, after)) {
            added.set(run.newStart(), run.newEnd());
            removedBefore.put(run.newStart(), String.join("", before.subList(run.oldStart(), run.oldEnd())));
        }
        Map<Element, String> retargeted = retargeted(old, now);
        int at = 0;
        for (TextNode node : nodes) {
            for (String word : words(node).toList()) {
                write("del", removedBefore.getOrDefault(at, ""), node);
                write(added.get(at++) ? "ins" : "", word, node);
            }
            write("del", at == after.size() ? Objects.toString(removedBefore.remove(at), "") : "", node);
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

    /** Differences with only a space between them are one, so that a rewritten phrase can be read as a phrase. */
    private static List<Run> runs(List<String> before, List<String> after) {
        List<Run> runs = new ArrayList<>();
        for (AbstractDelta<String> delta :
                DiffUtils.diff(spaced(before), spaced(after)).getDeltas()) {
            int from = delta.getSource().getPosition();
            int to = delta.getTarget().getPosition();
            Run run = new Run(
                    from,
                    from + delta.getSource().size(),
                    to,
                    to + delta.getTarget().size());
            Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
            // A line break may be what stands between two cells or items.
            if (last != null && after.subList(last.newEnd(), to).equals(List.of(" "))) {
                runs.set(runs.size() - 1, new Run(last.oldStart(), run.oldEnd(), last.newStart(), run.newEnd()));
            } else {
                runs.add(run);
            }
        }
        return runs;
    }

    /** The links that read as before and lead elsewhere, which nothing else would show, with their old targets. */
    private static Map<Element, String> retargeted(Element old, Element now) {
        Map<Element, String> links = new HashMap<>();
        List<String> was = old.select(LINKS).eachAttr("href");
        List<String> is = now.select(LINKS).eachAttr("href");
        Map<String, String> goneByText = new HashMap<>();
        for (Element link : old.select(LINKS)) {
            if (link.hasText() && !is.contains(link.attr("href"))) {
                goneByText.putIfAbsent(link.text(), link.attr("href"));
            }
        }
        for (Element link : now.select(LINKS)) {
            String gone = goneByText.get(link.text());
            if (gone != null && !was.contains(link.attr("href"))) {
                links.put(link, gone);
            }
        }
        return links;
    }

    /** A line that is wrapped elsewhere is no change. */
    private static List<String> spaced(List<String> words) {
        return words.stream().map(word -> word.isBlank() ? " " : word).toList();
    }

    /** Just before {@code place}. Space alone is never marked, as between a table's cells no element may stand. */
    private static void write(String tag, String text, TextNode place) {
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
                .limit(MOST_WORDS + 1)
                .map(MatchResult::group)
                .toList();
    }
}
