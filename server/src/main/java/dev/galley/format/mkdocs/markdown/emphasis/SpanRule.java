package dev.galley.format.mkdocs.markdown.emphasis;

import dev.galley.format.mkdocs.markdown.emphasis.SpanForm.Part;
import dev.galley.format.mkdocs.markdown.emphasis.SpanForm.Role;
import dev.galley.format.mkdocs.markdown.emphasis.SpanForm.Weight;
import dev.galley.format.mkdocs.markdown.inline.InlineRule;
import dev.galley.format.mkdocs.markdown.inline.NextIndex;
import dev.galley.format.mkdocs.markdown.tree.RawText;
import dev.galley.markdown.ast.InlineElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.commonmark.node.Emphasis;
import org.commonmark.node.Node;
import org.commonmark.node.StrongEmphasis;
import org.jspecify.annotations.Nullable;

/**
 * Reads the spans of one mark. At each mark the first form that fits wins, and each of its parts ends at the nearest
 * delimiter. Fewer forms are read within a span than around it, which bounds the recursion.
 *
 * @param singleTag the tag for one mark, such as {@code em}
 * @param doubleTag the tag for two marks, such as {@code strong}
 */
record SpanRule(String mark, String singleTag, String doubleTag, List<SpanForm> forms) implements InlineRule {
    @Override
    public String requiredCharacters() {
        return mark;
    }

    @Override
    public List<Match> findAll(String text) {
        int at = text.indexOf(mark);
        if (at < 0) {
            return List.of();
        }
        Map<Delimiter, NextIndex> indexes = new HashMap<>();
        Function<Delimiter, NextIndex> index = delimiter -> indexes.computeIfAbsent(
                delimiter, key -> new NextIndex(text, place -> key.isAt(text, place, mark.charAt(0))));
        List<Match> matches = new ArrayList<>();
        while (at >= 0) {
            Match match = null;
            for (int form = 0; form < forms.size() && match == null; form++) {
                match = forms.get(form).opener().isAt(text, at, mark.charAt(0)) ? read(text, at, form, index) : null;
            }
            if (match != null) {
                matches.add(match);
            }
            at = text.indexOf(mark, match == null ? at + 1 : match.end());
        }
        return matches;
    }

    private @Nullable Match read(String text, int start, int formNumber, Function<Delimiter, NextIndex> index) {
        SpanForm form = forms.get(formNumber);
        int[] ends = new int[form.parts().size()];
        int at = start + form.opener().length();
        for (int i = 0; i < ends.length; i++) {
            Part part = form.parts().get(i);
            ends[i] = index.apply(part.end()).from(part.role() == Role.OPTIONAL ? at : at + 1);
            if (ends[i] == text.length()
                    || (part.barrier() != null && index.apply(part.barrier()).from(at) < ends[i])) {
                return null;
            }
            at = ends[i] + part.end().length();
        }
        Node span = element(form.weight());
        at = start + form.opener().length();
        for (int i = 0; i < ends.length; i++) {
            Part part = form.parts().get(i);
            Node parent = span;
            if (part.role() == Role.NESTED) {
                parent = element(form.weight().other());
                span.appendChild(parent);
            }
            List<SpanForm> inner = part.role() == Role.ENCLOSING
                    ? forms.stream()
                            .filter(other -> other.weight() != form.weight())
                            .toList()
                    : forms.subList(formNumber + 1, forms.size());
            new SpanRule(mark, singleTag, doubleTag, inner).fill(parent, text.substring(at, ends[i]));
            at = ends[i] + part.end().length();
        }
        return new Match(start, at, span);
    }

    private void fill(Node parent, String text) {
        int at = 0;
        for (Match match : findAll(text)) {
            parent.appendChild(new RawText(text.substring(at, match.start())));
            parent.appendChild(match.node());
            at = match.end();
        }
        parent.appendChild(new RawText(text.substring(at)));
    }

    private Node element(Weight weight) {
        String tag = weight == Weight.SINGLE ? singleTag : doubleTag;
        return switch (tag) {
            case "em" -> new Emphasis(mark);
            case "strong" -> new StrongEmphasis(mark.repeat(2));
            default -> new InlineElement(tag);
        };
    }
}
