package dev.galley.page.model;

import dev.galley.book.Href;
import dev.galley.diagnostic.Location;
import dev.galley.support.Html;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A chapter's HTML with a slot in place of each link and id. One rendering thus serves at the chapter's own URL and
 * on the home page, and follows files that come and go without being parsed again.
 */
public final class PageBody {
    /** A noncharacter: Unicode sets it aside for a program's own use, and parsers and escapers pass it through. */
    private static final char MARK = '\uFDD0';

    private final List<String> pieces;
    private final List<Slot> slots;

    /** An attribute's value that is filled in later. */
    public sealed interface Slot {}

    /**
     * A link within the book, as written.
     *
     * @param embedded whether the page shows the target, as with an image, instead of leading to it
     */
    public record Link(String href, Location location, boolean embedded) implements Slot {}

    /** An element's id, or an anchor's name. */
    public record Id(String id) implements Slot {}

    private PageBody(List<String> pieces, List<Slot> slots) {
        this.pieces = pieces;
        this.slots = slots;
    }

    /** In the order in which they appear. */
    public List<Slot> slots() {
        return slots;
    }

    /** The HTML, where {@code fill} gives each slot's value as plain text. */
    public String html(Function<Slot, String> fill) {
        String[] parts = new String[slots.size() * 2 + 1];
        parts[0] = pieces.get(0);
        for (int i = 0; i < slots.size(); i++) {
            parts[i * 2 + 1] = Html.escape(fill.apply(slots.get(i)));
            parts[i * 2 + 2] = pieces.get(i + 1);
        }
        return String.join("", parts);
    }

    /** Hands out marks that survive escaping and templates, and finds them again in the finished HTML. */
    public static final class Builder {
        private final List<Slot> marked = new ArrayList<>();

        /** What to write in place of {@code href}. A link to another site is final, and stays as it is. */
        public String link(String href, Location location, boolean embedded) {
            return href.indexOf(MARK) >= 0 || Href.isExternal(href) ? href : mark(new Link(href, location, embedded));
        }

        public String id(String id) {
            return id.indexOf(MARK) >= 0 ? id : mark(new Id(Normalizer.normalize(id, Normalizer.Form.NFC)));
        }

        private String mark(Slot slot) {
            marked.add(slot);
            return MARK + Integer.toString(marked.size() - 1) + MARK;
        }

        public PageBody build(String html) {
            List<String> pieces = new ArrayList<>();
            List<Slot> slots = new ArrayList<>();
            int copied = 0;
            int open = html.indexOf(MARK);
            while (open >= 0) {
                int close = html.indexOf(MARK, open + 1);
                int index = close < 0 ? -1 : index(html, open + 1, close);
                if (index >= 0) {
                    pieces.add(html.substring(copied, open).replace(MARK, '\uFFFD'));
                    slots.add(marked.get(index));
                    copied = close + 1;
                }
                open = index >= 0 ? html.indexOf(MARK, copied) : close;
            }
            pieces.add(html.substring(copied).replace(MARK, '\uFFFD'));
            return new PageBody(List.copyOf(pieces), List.copyOf(slots));
        }

        /** -1 for a mark that a book's template has cut or changed. */
        private int index(String html, int start, int end) {
            try {
                int index = Integer.parseInt(html, start, end, 10);
                return index < marked.size() ? index : -1;
            } catch (NumberFormatException e) {
                return -1;
            }
        }
    }
}
