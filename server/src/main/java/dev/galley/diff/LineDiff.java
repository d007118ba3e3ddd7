package dev.galley.diff;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;

/** Marks the lines in which two versions of a code block differ, with {@code data-galley-line}. */
final class LineDiff {
    private static final String MARK = "data-galley-line";
    private static final int MAX_LINES = 4000;

    private LineDiff() {}

    /**
     * Marks the changed lines in {@code current}. Returns false, having changed nothing, unless both blocks are code
     * and their text differs.
     */
    static boolean mark(Element old, Element current) {
        if (!isCode(old) || !isCode(current)) {
            return false;
        }
        List<Element> before = lines(old.child(0));
        List<Element> after = lines(current.child(0));
        if (before.size() + after.size() > MAX_LINES || texts(before).equals(texts(after))) {
            return false;
        }
        List<Element> shown = new ArrayList<>();
        int next = 0;
        for (AbstractDelta<String> delta :
                DiffUtils.diff(texts(before), texts(after)).getDeltas()) {
            int from = delta.getSource().getPosition();
            int to = delta.getTarget().getPosition();
            shown.addAll(after.subList(next, to));
            before.subList(from, from + delta.getSource().size())
                    .forEach(line -> shown.add(line.attr(MARK, "removed")));
            after.subList(to, to + delta.getTarget().size()).forEach(line -> line.attr(MARK, "added"));
            next = to;
        }
        shown.addAll(after.subList(next, after.size()));
        current.child(0).empty().appendChildren(shown);
        return true;
    }

    /** False for a diagram's source, which a script reads, and for a block with the author's own markup inside. */
    private static boolean isCode(Element block) {
        if (!block.nameIs("pre") || block.childNodeSize() != 1 || block.childrenSize() != 1) {
            return false;
        }
        Element code = block.child(0);
        return code.nameIs("code")
                && block.selectFirst(".mermaid, .language-mermaid, .math") == null
                && (code.childrenSize() == 0
                        || (code.textNodes().isEmpty()
                                && code.children().stream().allMatch(line -> line.hasClass("line"))));
    }

    /** Returns a copy of each line's element. Most blocks have no such elements, so they are created here. */
    private static List<Element> lines(Element code) {
        return code.childrenSize() > 0
                ? code.children().clone()
                : code.wholeText()
                        .lines()
                        .map(line -> new Element("span").addClass("line").text(line + "\n"))
                        .toList();
    }

    private static List<String> texts(List<Element> lines) {
        return lines.stream().map(Element::wholeText).toList();
    }
}
