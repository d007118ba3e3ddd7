package dev.galley.site.link;

import dev.galley.book.Urls;
import dev.galley.page.model.PageBody;
import dev.galley.page.model.RenderedPage;
import dev.galley.support.FileNames;
import dev.galley.support.Lazy;
import dev.galley.support.NameIndex;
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
import java.util.regex.Pattern;
import org.jsoup.Jsoup;

/** The places in one page that a link's fragment can name. The ids and the hints are computed lazily and cached. */
public final class PageAnchors {
    /** An id attribute with a value. The ids that come from the source are slots, and are empty when this is used. */
    private static final Pattern WRITTEN_ID = Pattern.compile("(?i)\\bid\\s*+=(?!\"\")");

    private static final Pattern WORD_SEPARATOR = Pattern.compile("[-_\\s]++");

    private final Supplier<Set<String>> sourceIds;

    /**
     * Every id in the HTML, including the ids that templates and programs add. Finding them means parsing the HTML, so
     * they are used only for a fragment that is not in {@link #sourceIds}.
     */
    private final Supplier<Set<String>> htmlIds;

    private final Supplier<EquationIds> equationIds;

    private final Map<String, String> hints = new ConcurrentHashMap<>();

    private final Supplier<NameIndex> idIndex;

    /** Whether the page is waiting for its program's result, which may have any anchor. */
    private final boolean unknown;

    PageAnchors(RenderedPage page) {
        PageBody body = page.body();
        unknown = page.code().isContentUnknown();
        sourceIds = new Lazy<>(() -> {
            Set<String> ids = new LinkedHashSet<>();
            for (PageBody.Slot slot : body.slots()) {
                if (slot instanceof PageBody.Id id) {
                    ids.add(FileNames.nfc(id.id()));
                    // A browser first looks for a fragment as it is written, so #a%20b finds the id a%20b.
                    ids.add(Urls.decode(id.id()));
                }
            }
            return ids;
        });
        idIndex = new Lazy<>(() -> {
            Set<String> ownIds = new LinkedHashSet<>(sourceIds.get());
            ownIds.removeAll(body.aliases());
            return new NameIndex(ownIds);
        });
        equationIds = new Lazy<>(() -> EquationIds.in(body.html(slot -> "")));
        htmlIds = new Lazy<>(() -> idsIn(body.html(slot -> "")));
    }

    private static Set<String> idsIn(String html) {
        return WRITTEN_ID.matcher(html).find()
                ? Set.copyOf(Jsoup.parseBodyFragment(html).select("[id]").eachAttr("id"))
                : Set.of();
    }

    /** {@code fragment} is decoded. To a browser, an empty fragment and "top" both mean the top of any page. */
    public boolean has(String fragment) {
        return unknown
                || fragment.isEmpty()
                || sourceIds.get().contains(fragment)
                || fragment.equalsIgnoreCase("top")
                || htmlIds.get().contains(fragment)
                || equationIds.get().has(fragment);
    }

    /** A hint of the form "did you mean #id?", or empty if no id is similar. */
    public String hint(String fragment) {
        return hints.computeIfAbsent(fragment, wanted -> {
            List<String> ids = idIndex.get().near(wanted);
            return Suggestions.closest(wanted, ids)
                    // A fragment of two letters is one typo away from too many ids, so only its case may differ.
                    .filter(id -> wanted.length() > 2 || id.equalsIgnoreCase(wanted))
                    .or(() -> findRenamedHeading(wanted, ids))
                    .map(id -> Suggestions.hint("#" + id))
                    .orElse("");
        });
    }

    /** A heading that was renamed tends to keep some of its words. */
    private static Optional<String> findRenamedHeading(String fragment, List<String> ids) {
        List<String> wanted = words(fragment);
        return ids.stream()
                .filter(id -> similarity(wanted, words(id)) >= 0.5)
                .max(Comparator.comparingDouble(id -> similarity(wanted, words(id))));
    }

    private static List<String> words(String id) {
        return List.of(WORD_SEPARATOR.split(id.toLowerCase(Locale.ROOT), 20));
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
