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

    /** Comparing takes up to the square of this. Longer runs of difference count as replaced. */
    private static final int MOST_BLOCKS = 3000;

    private static final int LOOK_AHEAD = 8;
    private static final int DEEPEST = 20;
    private static final Set<String> HOLD_BLOCKS = Set.of(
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
        return !before.equals(after) && !texts(blocks(parse(before))).equals(texts(blocks(parse(after))));
    }

    /** {@code after}, marked. {@code pictures} are the {@code src} values whose files have changed. */
    static String between(String before, String after, Set<String> pictures) {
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

    /** A footnote that only has another number, as one was put before it, has not changed. */
    private static void renumberFootnotes(Element old, Element now) {
        Map<String, Element> links = new HashMap<>();
        now.select(FOOTNOTE_LINKS).forEach(link -> links.put(link.id() + link.attr("href"), link));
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

    private static List<String> texts(List<Element> blocks) {
        return blocks.stream()
                .map(block -> {
                    Element own = block.selectFirst(".result[data-state]") == null ? block : block.clone();
                    own.select(".result[data-state]").remove();
                    return own.outerHtml().replace(">\n", ">");
                })
                .toList();
    }

    private static void mark(Element before, Element after, int depth) {
        List<Element> olds = blocks(before);
        List<Element> news = blocks(after);
        if (olds.size() + news.size() > MOST_BLOCKS) {
            markRun(olds, news, after, null, DEEPEST);
            return;
        }
        for (AbstractDelta<String> delta :
                DiffUtils.diff(texts(olds), texts(news)).getDeltas()) {
            int from = delta.getSource().getPosition();
            int to = delta.getTarget().getPosition();
            int end = to + delta.getTarget().size();
            markRun(
                    olds.subList(from, from + delta.getSource().size()),
                    news.subList(to, end),
                    after,
                    end < news.size() ? news.get(end) : null,
                    depth);
        }
    }

    /** {@code news} have taken the place of {@code olds}, just before {@code following} or at the parent's end. */
    private static void markRun(
            List<Element> olds, List<Element> news, Element parent, @Nullable Element following, int depth) {
        int next = 0;
        List<Element> gone = new ArrayList<>();
        for (Element old : olds) {
            int like = IntStream.range(next, Math.min(news.size(), next + LOOK_AHEAD))
                    .filter(i -> news.get(i).tagName().equals(old.tagName()))
                    .filter(i ->
                            (olds.size() == 1 && news.size() == 1 && isFrame(old)) || WordDiff.alike(old, news.get(i)))
                    .findFirst()
                    .orElse(-1);
            if (like < 0) {
                gone.add(old);
                continue;
            }
            insertRemoved(gone, parent, news.get(next));
            news.subList(next, like).forEach(added -> added.attr(MARK, "added"));
            markChanged(old, news.get(like), parent, depth);
            next = like + 1;
        }
        insertRemoved(gone, parent, next < news.size() ? news.get(next) : following);
        news.subList(next, news.size()).forEach(added -> added.attr(MARK, "added"));
    }

    private static boolean isFrame(Element block) {
        return HOLD_BLOCKS.contains(block.normalName())
                && block.ownText().isBlank()
                && block.children().stream().allMatch(child -> child.isBlock() || child.nameIs("summary"));
    }

    private static void markChanged(Element old, Element now, Element parent, int depth) {
        if (old.outerHtml().equals(now.outerHtml())) {
            return;
        }
        if (depth < DEEPEST && isFrame(old) && isFrame(now) && old.attributes().equals(now.attributes())) {
            mark(old, now, depth + 1);
            return;
        }
        if (depth < DEEPEST && now.nameIs("li") && markWithSublist(old, now, parent, depth + 1)) {
            return;
        }
        now.attr(MARK, "changed");
        if (!LineDiff.mark(old, now) && !WordDiff.mark(old, now)) {
            insertRemoved(new ArrayList<>(List.of(old)), parent, now);
        }
    }

    /** An item's own text and the list below it are compared apart. False if neither version has such a list. */
    private static boolean markWithSublist(Element old, Element now, Element parent, int depth) {
        List<Element> olds = takeSublist(old);
        List<Element> news = takeSublist(now);
        if (olds.isEmpty() && news.isEmpty()) {
            return false;
        }
        if (!old.html().strip().equals(now.html().strip())) {
            markChanged(old, now, parent, depth);
        }
        now.appendChildren(news);
        markRun(olds, news, now, null, depth);
        return true;
    }

    /** Removes the list with which an item ends, if it does, and returns it. */
    private static List<Element> takeSublist(Element item) {
        Element last = item.lastElementChild();
        if (last == null || !last.is("ul, ol") || !item.html().strip().endsWith("</" + last.tagName() + ">")) {
            return List.of();
        }
        last.remove();
        return List.of(last);
    }

    /** Empties {@code gone}. A copy neither runs nor is linked to, and one with nothing to see is left out. */
    private static void insertRemoved(List<Element> gone, Element parent, @Nullable Element following) {
        for (Element old : gone) {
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
        gone.clear();
    }
}
