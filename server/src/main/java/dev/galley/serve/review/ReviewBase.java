package dev.galley.serve.review;

import dev.galley.book.Urls;
import dev.galley.diagnostic.ActivityLog;
import dev.galley.diff.RemovedEntries;
import dev.galley.diff.SiteDiff;
import dev.galley.git.Checkout;
import dev.galley.git.GitException;
import dev.galley.git.GitRepository;
import dev.galley.serve.socket.SocketMessage;
import dev.galley.site.RenderedSite;
import dev.galley.site.Site;
import dev.galley.site.SiteBuilder;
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

    /**
     * Compares {@code site} with the earlier commit, if the comparison is always on or a client has {@code asked} for it.
     * Otherwise the message only tells clients that changes can be shown.
     */
    public SocketMessage.Review compare(RenderedSite site, boolean asked) {
        boolean wanted = always || asked;
        SiteDiff diff = wanted ? loadDiff().orElse(null) : null;
        if (diff == null) {
            return new SocketMessage.Review(against, always, wanted, Map.of(), List.of());
        }
        Map<String, String> pages = new LinkedHashMap<>();
        diff.comparePages(site).forEach((path, mark) -> pages.put(Urls.encode(path), mark));
        return new SocketMessage.Review(
                against,
                always,
                false,
                pages,
                diff.removed(site.site()).stream().map(ReviewBase::removedEntry).toList());
    }

    private static SocketMessage.RemovedEntry removedEntry(RemovedEntries.Removed entry) {
        RemovedEntries.Place place = entry.place();
        return new SocketMessage.RemovedEntry(
                entry.title(), entry.part(), Urls.encode(place.page()), place.before(), place.depth());
    }

    /** {@code next} is empty if there is no earlier commit, so that all is new. Returns whether that is news. */
    public boolean compareWith(String name, String next) {
        boolean moved = !next.equals(commit) || !name.equals(against);
        against = name;
        commit = next;
        return moved;
    }

    /** Checks out and loads the earlier commit if that is not done. Empty if there is none yet, or it cannot be read. */
    public synchronized Optional<SiteDiff> loadDiff() {
        String wanted = commit;
        if (wanted != null && !wanted.equals(shown) && !closed) {
            shown = wanted;
            try {
                changes = new SiteDiff(wanted.isEmpty() ? null : checkOutAndLoad(wanted));
            } catch (GitException | IOException e) {
                drop();
                log.info("cannot compare with " + against + ": " + e.getMessage());
            }
        }
        return Optional.ofNullable(changes);
    }

    private @Nullable Site checkOutAndLoad(String id) throws GitException, IOException {
        if (checkout == null || siteBuilder == null) {
            checkout = Checkout.create(git);
            siteBuilder = bookFactory.withSavedOutputs().open(checkout);
        }
        siteBuilder.tree().refresh(checkout.switchTo(id));
        return bookFactory.hasBook(checkout) ? siteBuilder.load() : null;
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
