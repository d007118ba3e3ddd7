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

/** The places in one page that a link's fragment can name. The ids and the hints are computed lazily and cached. */
public final class PageAnchors {
    /** A page gets at most this many hints for dead anchors, because each hint compares all the page's ids. */
    private static final int MAX_HINTS = 200;

    private final Supplier<Set<String>> sourceIds;

    /**
     * Every id in the HTML, including the ids that templates and programs add. Finding them means parsing the HTML, so
     * they are used only for a fragment that is not in {@link #sourceIds}.
     */
    private final Supplier<Set<String>> htmlIds;

    private final Map<String, String> hints = new ConcurrentHashMap<>();

    private final PageBody body;

    PageAnchors(PageBody body) {
        this.body = body;
        sourceIds = new Lazy<>(() -> {
            Set<String> ids = new LinkedHashSet<>();
            for (PageBody.Slot slot : body.slots()) {
                if (slot instanceof PageBody.Id id) {
                    ids.add(FileNames.nfc(id.id()));
                }
            }
            return ids;
        });
        htmlIds = new Lazy<>(() -> Set.copyOf(
                Jsoup.parseBodyFragment(body.html(slot -> "")).select("[id]").eachAttr("id")));
    }

    /** {@code fragment} is decoded. To a browser, an empty fragment and "top" both mean the top of any page. */
    public boolean has(String fragment) {
        return fragment.isEmpty()
                || sourceIds.get().contains(fragment)
                || fragment.equalsIgnoreCase("top")
                || (htmlMayContain(fragment) && htmlIds.get().contains(fragment));
    }

    /**
     * A quick test that avoids parsing the HTML for most dead links. An id that needs no escaping appears literally in
     * the HTML, after a quote or an equals sign.
     */
    private boolean htmlMayContain(String id) {
        if (!id.chars().allMatch(c -> c < 0x80 && (Character.isLetterOrDigit(c) || c == '-' || c == '_'))) {
            return true;
        }
        String html = body.html(slot -> "");
        return Stream.of("\"", "'", "=").anyMatch(before -> html.contains(before + id));
    }

    /** A hint of the form "did you mean #id?", or empty if no id is similar. */
    public String hint(String fragment) {
        return hints.size() >= MAX_HINTS
                ? hints.getOrDefault(fragment, "")
                : hints.computeIfAbsent(
                        fragment,
                        wanted -> Suggestions.closest(wanted, sourceIds.get())
                                // A fragment of two letters is one typo away from too many ids, so only its case may
                                // differ.
                                .filter(id -> wanted.length() > 2 || id.equalsIgnoreCase(wanted))
                                .or(() -> findRenamedHeading(wanted))
                                .map(id -> Suggestions.hint("#" + id))
                                .orElse(""));
    }

    /** A heading that was renamed tends to keep some of its words. */
    private Optional<String> findRenamedHeading(String fragment) {
        List<String> wanted = words(fragment);
        return sourceIds.get().stream()
                .filter(id -> similarity(wanted, words(id)) >= 0.5)
                .max(Comparator.comparingDouble(id -> similarity(wanted, words(id))));
    }

    private static List<String> words(String id) {
        return List.of(id.toLowerCase(Locale.ROOT).split("[-_\\s]++", 20));
    }

    /**
     * The proportion of words that the two lists have in common. Words with the same first five letters, such as
     * "install" and "installing", count as equal.
     */
    private static double similarity(List<String> some, List<String> others) {
        long common = some.stream()
                .filter(word ->
                        others.stream().anyMatch(other -> word.equals(other) || word.regionMatches(0, other, 0, 5)))
                .count();
        return 2.0 * common / (some.size() + others.size());
    }
}
