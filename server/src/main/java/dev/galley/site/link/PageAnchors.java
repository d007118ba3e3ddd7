package dev.galley.site.link;

import dev.galley.page.model.PageBody;
import dev.galley.support.FileNames;
import dev.galley.support.Lazy;
import dev.galley.support.Suggestions;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jsoup.Jsoup;

/** The places in one page that a link's fragment can name. Nothing is worked out until it is asked for, or twice. */
public final class PageAnchors {
    /** A page with more dead anchors than this is searched for no further hints, each of which reads all its ids. */
    private static final int MOST_HINTS = 200;

    private final Supplier<Set<String>> written;

    /** With those that templates and programs add. Finding them takes a parse, so only a doubtful link does. */
    private final Supplier<Set<String>> all;

    private final Map<String, String> hints = new ConcurrentHashMap<>();

    private final PageBody body;

    PageAnchors(PageBody body) {
        this.body = body;
        written = new Lazy<>(() -> {
            Set<String> ids = new LinkedHashSet<>();
            for (PageBody.Slot slot : body.slots()) {
                if (slot instanceof PageBody.Id id) {
                    ids.add(FileNames.nfc(id.id()));
                }
            }
            return ids;
        });
        all = new Lazy<>(() -> Set.copyOf(
                Jsoup.parseBodyFragment(body.html(slot -> "")).select("[id]").eachAttr("id")));
    }

    /** {@code fragment} is decoded. To a browser, an empty one and "top" are the top of any page. */
    public boolean has(String fragment) {
        return fragment.isEmpty()
                || written.get().contains(fragment)
                || fragment.equalsIgnoreCase("top")
                || (mayHold(fragment) && all.get().contains(fragment));
    }

    /** Spares the parse for most dead links: an id that needs no escaping is in the HTML as it is, after a quote. */
    private boolean mayHold(String id) {
        if (!id.chars().allMatch(c -> c < 0x80 && (Character.isLetterOrDigit(c) || c == '-' || c == '_'))) {
            return true;
        }
        String html = body.html(slot -> "");
        return Stream.of("\"", "'", "=").anyMatch(before -> html.contains(before + id));
    }

    /** "did you mean #…?", or empty. */
    public String hint(String fragment) {
        return hints.size() >= MOST_HINTS
                ? hints.getOrDefault(fragment, "")
                : hints.computeIfAbsent(
                        fragment,
                        wanted -> Suggestions.closest(wanted, written.get())
                                // Any two letters are one slip away from some other id.
                                .filter(id -> wanted.length() > 2 || id.equalsIgnoreCase(wanted))
                                .or(() -> reworded(wanted))
                                .map(id -> Suggestions.hint("#" + id))
                                .orElse(""));
    }

    /** A heading that was renamed tends to keep some of its words. */
    private Optional<String> reworded(String fragment) {
        List<String> wanted = words(fragment);
        return written.get().stream()
                .filter(id -> likeness(wanted, words(id)) >= 0.5)
                .max(Comparator.comparingDouble(id -> likeness(wanted, words(id))));
    }

    private static List<String> words(String id) {
        return List.of(id.toLowerCase(Locale.ROOT).split("[-_\\s]++", 20));
    }

    /** The share of the words of both that are common to them, where "install" and "installing" are one word. */
    private static double likeness(List<String> some, List<String> others) {
        long common = some.stream()
                .filter(word ->
                        others.stream().anyMatch(other -> word.equals(other) || word.regionMatches(0, other, 0, 5)))
                .count();
        return 2.0 * common / (some.size() + others.size());
    }
}
