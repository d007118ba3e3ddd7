package dev.galley.serve.review;

import dev.galley.book.Urls;
import dev.galley.diagnostic.ActivityLog;
import dev.galley.diff.RemovedEntries;
import dev.galley.diff.SiteDiff;
import dev.galley.git.Checkout;
import dev.galley.git.GitException;
import dev.galley.git.GitRepository;
import dev.galley.serve.socket.SocketMessages;
import dev.galley.site.Site;
import dev.galley.site.SiteBuilder;
import dev.galley.support.Json;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The earlier commit that a preview marks changes against. It is checked out when first asked for. */
public final class ReviewBase implements AutoCloseable {
    private final GitRepository git;
    private final CheckoutBookFactory bookFactory;
    private final ActivityLog log;
    private final boolean always;
    private volatile String against;
    private volatile @Nullable String commit;
    private @Nullable String shown;
    private @Nullable Checkout checkout;
    private @Nullable SiteBuilder siteBuilder;
    private @Nullable SiteDiff changes;
    private boolean closed;

    /** @param always whether the sidebar is marked even while no reader has asked to see the changes */
    public ReviewBase(
            GitRepository git, CheckoutBookFactory bookFactory, String against, boolean always, ActivityLog log) {
        this.git = git;
        this.bookFactory = bookFactory;
        this.against = against;
        this.always = always;
        this.log = log;
    }

    public boolean isAlwaysOn() {
        return always;
    }

    /** Tells tabs that changes can be shown and, if they are wanted, which pages have any. */
    public SocketMessages.State news(Site site, boolean asked) {
        Map<String, String> pages = new LinkedHashMap<>();
        boolean wanted = always || asked;
        Optional<SiteDiff> known = wanted ? changes() : Optional.empty();
        known.ifPresent(found -> found.pages(site).forEach((path, mark) -> pages.put(Urls.encode(path), mark)));
        List<Map<String, Object>> removed = known.map(found -> found.removed(site)).orElse(List.of()).stream()
                .map(ReviewBase::toJson)
                .toList();
        return SocketMessages.state(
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

    private static Map<String, Object> toJson(RemovedEntries.Removed entry) {
        RemovedEntries.Place place = entry.place();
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
    public boolean compareWith(String name, String next) {
        boolean moved = !next.equals(commit) || !name.equals(against);
        against = name;
        commit = next;
        return moved;
    }

    /** Empty until a commit is given, and if that cannot be read. */
    public synchronized Optional<SiteDiff> changes() {
        String wanted = commit;
        if (wanted != null && !wanted.equals(shown) && !closed) {
            shown = wanted;
            try {
                changes = new SiteDiff(wanted.isEmpty() ? null : siteAt(wanted));
            } catch (GitException | IOException e) {
                drop();
                log.info("cannot compare with " + against + ": " + e.getMessage());
            }
        }
        return Optional.ofNullable(changes);
    }

    private @Nullable Site siteAt(String id) throws GitException, IOException {
        if (checkout == null || siteBuilder == null) {
            checkout = new Checkout(git);
            siteBuilder = bookFactory.open(checkout);
            siteBuilder.programs().runOnly(page -> false);
        }
        siteBuilder.tree().refresh(checkout.moveTo(id));
        return bookFactory.hasBook(checkout) ? siteBuilder.site() : null;
    }

    private void drop() {
        Optional.ofNullable(siteBuilder).ifPresent(SiteBuilder::close);
        Optional.ofNullable(checkout).ifPresent(Checkout::close);
        siteBuilder = null;
        checkout = null;
        changes = null;
    }

    @Override
    public synchronized void close() {
        closed = true;
        drop();
    }
}
