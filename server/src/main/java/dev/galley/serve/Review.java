package dev.galley.serve;

import dev.galley.book.Urls;
import dev.galley.git.Checkout;
import dev.galley.git.Git;
import dev.galley.git.GitException;
import dev.galley.site.Changes;
import dev.galley.site.Press;
import dev.galley.site.Removals;
import dev.galley.site.Site;
import dev.galley.source.Json;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The earlier commit that a preview marks changes against. It is checked out when first asked for. */
final class Review implements AutoCloseable {
    private final Git git;
    private final Copies copies;
    private final Log log;
    private final boolean always;
    private volatile String against;
    private volatile @Nullable String commit;
    private @Nullable String shown;
    private @Nullable Checkout checkout;
    private @Nullable Press press;
    private @Nullable Changes changes;
    private boolean closed;

    /** @param always whether the sidebar is marked even while no reader has asked to see the changes */
    Review(Git git, Copies copies, String against, boolean always, Log log) {
        this.git = git;
        this.copies = copies;
        this.against = against;
        this.always = always;
        this.log = log;
    }

    boolean isAlwaysOn() {
        return always;
    }

    /** Tells tabs that changes can be shown and, if they are wanted, which pages have any. */
    Messages.State news(Site site, boolean asked) {
        Map<String, String> pages = new LinkedHashMap<>();
        boolean wanted = always || asked;
        Optional<Changes> known = wanted ? changes() : Optional.empty();
        known.ifPresent(found -> found.pages(site).forEach((path, mark) -> pages.put(Urls.encode(path), mark)));
        List<Map<String, Object>> removed = known.map(found -> found.removed(site)).orElse(List.of()).stream()
                .map(Review::toJson)
                .toList();
        return Messages.state(
                "review",
                "against",
                against,
                "always",
                always,
                "failed",
                wanted && known.isEmpty(),
                "pages",
                pages,
                "removed",
                removed);
    }

    private static Map<String, Object> toJson(Removals.Removed entry) {
        Removals.Place place = entry.place();
        return Json.object(
                "title",
                entry.title(),
                "part",
                entry.part(),
                "page",
                Urls.encode(place.page()),
                "before",
                place.before(),
                "depth",
                place.depth());
    }

    /** {@code next} is empty if there is no earlier commit, so that all is new. Returns whether that is news. */
    boolean compareWith(String name, String next) {
        boolean moved = !next.equals(commit) || !name.equals(against);
        against = name;
        commit = next;
        return moved;
    }

    /** Empty until a commit is given, and if that cannot be read. */
    synchronized Optional<Changes> changes() {
        String wanted = commit;
        if (wanted != null && !wanted.equals(shown) && !closed) {
            shown = wanted;
            try {
                changes = new Changes(wanted.isEmpty() ? null : siteAt(wanted));
            } catch (GitException | IOException e) {
                drop();
                log.say("cannot compare with " + against + ": " + e.getMessage());
            }
        }
        return Optional.ofNullable(changes);
    }

    private @Nullable Site siteAt(String id) throws GitException, IOException {
        if (checkout == null || press == null) {
            checkout = new Checkout(git);
            press = copies.open(checkout);
            press.programs().runOnly(page -> false);
        }
        press.tree().refresh(checkout.moveTo(id));
        return copies.hasBook(checkout) ? press.site() : null;
    }

    private void drop() {
        Optional.ofNullable(press).ifPresent(Press::close);
        Optional.ofNullable(checkout).ifPresent(Checkout::close);
        press = null;
        checkout = null;
        changes = null;
    }

    @Override
    public synchronized void close() {
        closed = true;
        drop();
    }
}
