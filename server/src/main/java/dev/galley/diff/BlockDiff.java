package dev.galley.diff;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * Marks the blocks in which two versions of a chapter differ, with {@code data-galley-change}: {@code added},
 * {@code changed}, or {@code removed} on a copy of the old block in its place.
 */
final class BlockDiff {
    private static final String MARK = "data-galley-change";
    private static final String FOOTNOTE_LINKS = "a[data-footnote-ref], a[data-footnote-backref]";

    /** The diff takes quadratic time, so with more blocks than this the whole list counts as replaced. */
    private static final int MAX_BLOCKS = 3000;

    private static final int LOOK_AHEAD = 8;
    private static final int MAX_DEPTH = 20;
    private static final Set<String> CONTAINER_TAGS = Set.of(
            "ul",
            "ol",
            "li",
            "dl",
            "dd",
            "div",
            "section",
            "details",
            "figure",
            "blockquote",
            "table",
            "thead",
            "tbody");

    private BlockDiff() {}

    static boolean differ(String before, String after) {
        return !before.equals(after)
                && !comparableHtml(blocks(parse(before))).equals(comparableHtml(blocks(parse(after))));
    }

    /** Returns {@code after} with its changes marked. {@code pictures} are the {@code src} values of changed files. */
    static String markChanges(String before, String after, Set<String> pictures) {
        Element chapter = parse(after);
        Element old = parse(before);
        renumberFootnotes(old, chapter);
        mark(old, chapter, 0);
        for (Element picture : chapter.select("[src]")) {
            if (pictures.contains(picture.attr("src")) && picture.closest("[" + MARK + "]") == null) {
                Objects.requireNonNullElse(picture.closest("p, figure, li, tr"), picture)
                        .attr(MARK, "changed");
            }
        }
        return chapter.html();
    }

    /**
     * Gives the old footnote links their current numbers, so that inserting a footnote does not mark the later ones.
     */
    private static void renumberFootnotes(Element old, Element current) {
        Map<String, Element> links = new HashMap<>();
        current.select(FOOTNOTE_LINKS).forEach(link -> links.put(link.id() + link.attr("href"), link));
        for (Element link : old.select(FOOTNOTE_LINKS)) {
            Element same = links.get(link.id() + link.attr("href"));
            if (same != null) {
                link.replaceWith(same.clone());
            }
        }
    }

    private static Element parse(String html) {
        Document document = Jsoup.parseBodyFragment(html);
        document.outputSettings().prettyPrint(false);
        return document.body();
    }

    /** The earlier version's code is not run, so outputs are not compared. */
    private static List<Element> blocks(Element parent) {
        return parent.children().stream()
                .filter(child -> !child.is(".result[data-state]"))
                .toList();
    }

    private static List<String> comparableHtml(List<Element> blocks) {
        return blocks.stream()
                .map(block -> {
                    Element own = block.selectFirst(".result[data-state]") == null ? block : block.clone();
                    own.select(".result[data-state]").remove();
                    return own.outerHtml().replace(">\n", ">");
                })
                .toList();
    }

    private static void mark(Element before, Element after, int depth) {
        List<Element> oldBlocks = blocks(before);
        List<Element> newBlocks = blocks(after);
        if (oldBlocks.size() + newBlocks.size() > MAX_BLOCKS) {
            markReplacement(oldBlocks, newBlocks, after, null, MAX_DEPTH);
            return;
        }
        for (AbstractDelta<String> delta : DiffUtils.diff(comparableHtml(oldBlocks), comparableHtml(newBlocks))
                .getDeltas()) {
            int from = delta.getSource().getPosition();
            int to = delta.getTarget().getPosition();
            int end = to + delta.getTarget().size();
            markReplacement(
                    oldBlocks.subList(from, from + delta.getSource().size()),
                    newBlocks.subList(to, end),
                    after,
                    end < newBlocks.size() ? newBlocks.get(end) : null,
                    depth);
        }
    }

    /**
     * Marks {@code newBlocks} as replacing {@code oldBlocks}, just before {@code following} or else at the end of the
     * parent.
     */
    private static void markReplacement(
            List<Element> oldBlocks, List<Element> newBlocks, Element parent, @Nullable Element following, int depth) {
        int next = 0;
        List<Element> removed = new ArrayList<>();
        for (Element old : oldBlocks) {
            int match = IntStream.range(next, Math.min(newBlocks.size(), next + LOOK_AHEAD))
                    .filter(i -> newBlocks.get(i).tagName().equals(old.tagName()))
                    .filter(i -> (oldBlocks.size() == 1 && newBlocks.size() == 1 && isContainer(old))
                            || WordDiff.areSimilar(old, newBlocks.get(i)))
                    .findFirst()
                    .orElse(-1);
            if (match < 0) {
                removed.add(old);
                continue;
            }
            insertRemoved(removed, parent, newBlocks.get(next));
            newBlocks.subList(next, match).forEach(added -> added.attr(MARK, "added"));
            markChanged(old, newBlocks.get(match), parent, depth);
            next = match + 1;
        }
        insertRemoved(removed, parent, next < newBlocks.size() ? newBlocks.get(next) : following);
        newBlocks.subList(next, newBlocks.size()).forEach(added -> added.attr(MARK, "added"));
    }

    private static boolean isContainer(Element block) {
        return CONTAINER_TAGS.contains(block.normalName())
                && block.ownText().isBlank()
                && block.children().stream().allMatch(child -> child.isBlock() || child.nameIs("summary"));
    }

    private static void markChanged(Element old, Element current, Element parent, int depth) {
        if (old.outerHtml().equals(current.outerHtml())) {
            return;
        }
        if (depth < MAX_DEPTH
                && isContainer(old)
                && isContainer(current)
                && old.attributes().equals(current.attributes())) {
            mark(old, current, depth + 1);
            return;
        }
        if (depth < MAX_DEPTH && current.nameIs("li") && markWithSublist(old, current, parent, depth + 1)) {
            return;
        }
        current.attr(MARK, "changed");
        if (!LineDiff.mark(old, current) && !WordDiff.mark(old, current)) {
            insertRemoved(new ArrayList<>(List.of(old)), parent, current);
        }
    }

    /** Compares a list item's own text and its sublist separately. Returns false if neither version has a sublist. */
    private static boolean markWithSublist(Element old, Element current, Element parent, int depth) {
        List<Element> oldBlocks = takeSublist(old);
        List<Element> newBlocks = takeSublist(current);
        if (oldBlocks.isEmpty() && newBlocks.isEmpty()) {
            return false;
        }
        if (!old.html().strip().equals(current.html().strip())) {
            markChanged(old, current, parent, depth);
        }
        current.appendChildren(newBlocks);
        markReplacement(oldBlocks, newBlocks, current, null, depth);
        return true;
    }

    /** Removes and returns the list at the end of an item, if there is such a list. */
    private static List<Element> takeSublist(Element item) {
        Element last = item.lastElementChild();
        if (last == null || !last.is("ul, ol") || !item.html().strip().endsWith("</" + last.tagName() + ">")) {
            return List.of();
        }
        last.remove();
        return List.of(last);
    }

    /**
     * Inserts a copy of each removed block, and empties {@code removed}. The copies have no scripts and no ids, and
     * invisible blocks are left out.
     */
    private static void insertRemoved(List<Element> removed, Element parent, @Nullable Element following) {
        for (Element old : removed) {
            if (!old.is("script, style, link")) {
                Element copy = old.clone().attr(MARK, "removed");
                copy.select("script, style, link, .heading-link, .result[data-state]")
                        .remove();
                copy.select("[id], [autoplay]").removeAttr("id").removeAttr("autoplay");
                if (following == null) {
                    parent.appendChild(copy);
                } else {
                    following.before(copy);
                }
            }
        }
        removed.clear();
    }
}
