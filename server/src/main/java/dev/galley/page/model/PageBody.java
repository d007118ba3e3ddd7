package dev.galley.page.model;

import dev.galley.book.Href;
import dev.galley.diagnostic.Location;
import dev.galley.support.Html;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.commonmark.node.LinkReferenceDefinition;

/**
 * A chapter's HTML with a slot in place of each link and id. The slots are filled later, so one rendering serves both
 * at the chapter's own URL and as the home page. Links can also be resolved again when files are added or removed,
 * without parsing the chapter again.
 */
public final class PageBody {
    /**
     * Delimits a placeholder. Unicode reserves this noncharacter for internal use, and parsers and escapers pass it
     * through.
     */
    private static final char DELIMITER = '\uFDD0';

    private final List<String> segments;
    private final List<Slot> slots;
    private final List<BrowserSource> browserSources;

    /** An attribute's value that is filled in later. */
    public sealed interface Slot {}

    /**
     * A link within the book, as written.
     *
     * @param embedded whether the page shows the target, as with an image, instead of leading to it
     * @param definition where {@code href} is written, which for a reference link is the definition of its label
     * @param inRawHtml whether the link is an attribute in HTML, which some formats resolve as a browser does
     */
    public record Link(String href, Location location, boolean embedded, Location definition, boolean inRawHtml)
            implements Slot {
        public Link(String href, Location location, boolean embedded) {
            this(href, location, embedded, location, false);
        }
    }

    /** An element's id, or an anchor's name. */
    public record Id(String id) implements Slot {}

    private PageBody(List<String> segments, List<Slot> slots, List<BrowserSource> browserSources) {
        this.segments = segments;
        this.slots = slots;
        this.browserSources = browserSources;
    }

    /** The slots in the order in which they appear in the HTML. */
    public List<Slot> slots() {
        return slots;
    }

    /** The ids that are there only for links that were made for another tool's pages, in order. */
    public Set<String> aliases() {
        Set<String> aliases = new LinkedHashSet<>();
        for (int i = 0; i < slots.size(); i++) {
            if (TakenAliases.isAlias(segments, slots, i)) {
                aliases.add(((Id) slots.get(i)).id());
            }
        }
        return aliases;
    }

    /** The formulas and diagrams, in order. */
    public List<BrowserSource> browserSources() {
        return browserSources;
    }

    /** This body with its HTML rewritten. {@code rewrite} sees each id as text, and each link as a placeholder. */
    public PageBody rewrite(UnaryOperator<String> rewrite) {
        Builder builder = new Builder();
        browserSources.forEach(builder::add);
        return builder.build(rewrite.apply(html(slot -> slot instanceof Id id ? id.id() : builder.placeholder(slot))));
    }

    /** The HTML, where {@code fill} gives each slot's value as plain text. */
    public String html(Function<Slot, String> fill) {
        String[] parts = new String[slots.size() * 2 + 1];
        parts[0] = segments.get(0);
        for (int i = 0; i < slots.size(); i++) {
            parts[i * 2 + 1] = Html.escape(fill.apply(slots.get(i)));
            parts[i * 2 + 2] = segments.get(i + 1);
        }
        return String.join("", parts);
    }

    /** Creates placeholders that survive escaping and templates, and finds them again in the finished HTML. */
    public static final class Builder {
        private final List<Slot> allSlots = new ArrayList<>();
        private final List<BrowserSource> browserSources = new ArrayList<>();
        private final Set<Integer> sourceHashes = new HashSet<>();

        /**
         * The parser leaves no mark on a reference link, but gives it the very string that its definition holds.
         * Identity thus tells apart equal destinations that are written in different files.
         */
        private final IdentityHashMap<String, Location> definitions = new IdentityHashMap<>();

        public void add(BrowserSource source) {
            browserSources.add(source);
            sourceHashes.add(source.hash());
        }

        /** Adds a source that was found in HTML, unless it is known. A template's HTML repeats the blocks inside it. */
        public void addIfAbsent(BrowserSource source) {
            if (!sourceHashes.contains(source.hash())) {
                add(source);
            }
        }

        /** Records where a link reference definition is written, for the links that use it. */
        public void define(LinkReferenceDefinition definition, Location location) {
            definitions.put(definition.getDestination(), location);
        }

        /** The placeholder to write in place of {@code href}. A link to another site is returned unchanged. */
        public String link(String href, Location location, boolean embedded) {
            return slot(new Link(href, location, embedded, definitions.getOrDefault(href, location), false));
        }

        /** As {@link #link}, for a link in raw HTML. */
        public String rawLink(String href, Location location, boolean embedded) {
            return slot(new Link(href, location, embedded, location, true));
        }

        private String slot(Link link) {
            return link.href().indexOf(DELIMITER) >= 0 || Href.isExternal(link.href())
                    ? link.href()
                    : placeholder(link);
        }

        public String id(String id) {
            return id.indexOf(DELIMITER) >= 0 ? id : placeholder(new Id(Normalizer.normalize(id, Normalizer.Form.NFC)));
        }

        private String placeholder(Slot slot) {
            allSlots.add(slot);
            return DELIMITER + Integer.toString(allSlots.size() - 1) + DELIMITER;
        }

        public PageBody build(String html) {
            List<String> segments = new ArrayList<>();
            List<Slot> slots = new ArrayList<>();
            int copied = 0;
            int open = html.indexOf(DELIMITER);
            while (open >= 0) {
                int close = html.indexOf(DELIMITER, open + 1);
                int slotNumber = close < 0 ? -1 : slotNumber(html, open + 1, close);
                if (slotNumber >= 0) {
                    segments.add(html.substring(copied, open).replace(DELIMITER, '\uFFFD'));
                    slots.add(allSlots.get(slotNumber));
                    copied = close + 1;
                }
                open = slotNumber >= 0 ? html.indexOf(DELIMITER, copied) : close;
            }
            segments.add(html.substring(copied).replace(DELIMITER, '\uFFFD'));
            TakenAliases.removeFrom(segments, slots);
            return new PageBody(List.copyOf(segments), List.copyOf(slots), List.copyOf(browserSources));
        }

        /** The slot number in a placeholder, or -1 if a book's template has cut or changed the placeholder. */
        private int slotNumber(String html, int start, int end) {
            try {
                int slotNumber = Integer.parseInt(html, start, end, 10);
                return slotNumber < allSlots.size() ? slotNumber : -1;
            } catch (NumberFormatException e) {
                return -1;
            }
        }
    }
}
