package dev.galley.serve.review;

import dev.galley.book.UrlScheme;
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
    private final boolean alwaysOn;
    private volatile String baseName;
    private volatile @Nullable String commit;
    private @Nullable String loadedCommit;
    private @Nullable Checkout checkout;
    private @Nullable SiteBuilder siteBuilder;
    private @Nullable SiteDiff diff;
    private boolean closed;

    /** @param alwaysOn whether the sidebar is marked even while no reader has asked to see the changes */
    public ReviewBase(
            GitRepository git, CheckoutBookFactory bookFactory, String baseName, boolean alwaysOn, ActivityLog log) {
        this.git = git;
        this.bookFactory = bookFactory;
        this.baseName = baseName;
        this.alwaysOn = alwaysOn;
        this.log = log;
    }

    public boolean isAlwaysOn() {
        return alwaysOn;
    }

    /**
     * Compares {@code site} with the base commit, if the comparison is always on or a client has {@code asked} for it.
     * Otherwise the message only tells clients that changes can be shown.
     */
    public SocketMessage.Review compare(RenderedSite site, boolean asked) {
        boolean wanted = alwaysOn || asked;
        SiteDiff diff = wanted ? loadDiff().orElse(null) : null;
        if (diff == null) {
            return new SocketMessage.Review(baseName, alwaysOn, wanted, Map.of(), List.of());
        }
        Map<String, String> pages = new LinkedHashMap<>();
        UrlScheme urls = site.book().urls();
        diff.comparePages(site).forEach((path, mark) -> pages.put(urls.pageHref(path), mark));
        return new SocketMessage.Review(
                baseName,
                alwaysOn,
                false,
                pages,
                diff.removed(site.site()).stream()
                        .map(entry -> removedEntry(entry, urls))
                        .toList());
    }

    private static SocketMessage.RemovedEntry removedEntry(RemovedEntries.Removed entry, UrlScheme urls) {
        RemovedEntries.SidebarPosition position = entry.position();
        String page = position.page().isEmpty() ? "" : urls.pageHref(position.page());
        return new SocketMessage.RemovedEntry(entry.title(), entry.part(), page, position.before(), position.depth());
    }

    /**
     * Sets the commit to compare with, and returns whether the commit or its name has changed.
     *
     * @param next empty if there is no earlier commit, in which case every page counts as added
     */
    public boolean setBase(String name, String next) {
        boolean moved = !next.equals(commit) || !name.equals(baseName);
        baseName = name;
        commit = next;
        return moved;
    }

    /** Checks out and loads the base commit if need be. Empty if no base has been set, or it cannot be read. */
    public synchronized Optional<SiteDiff> loadDiff() {
        String wanted = commit;
        if (wanted != null && !wanted.equals(loadedCommit) && !closed) {
            loadedCommit = wanted;
            try {
                diff = new SiteDiff(wanted.isEmpty() ? null : checkOutAndLoad(wanted));
            } catch (GitException | IOException e) {
                unload();
                log.info("cannot compare with " + baseName + ": " + e.getMessage());
            }
        }
        return Optional.ofNullable(diff);
    }

    private @Nullable Site checkOutAndLoad(String id) throws GitException, IOException {
        if (checkout == null || siteBuilder == null) {
            checkout = Checkout.create(git);
            siteBuilder = bookFactory.withSavedOutputs().open(checkout);
        }
        siteBuilder.tree().refresh(checkout.switchTo(id));
        return bookFactory.hasBook(checkout) ? siteBuilder.load() : null;
    }

    private void unload() {
        Optional.ofNullable(siteBuilder).ifPresent(SiteBuilder::close);
        Optional.ofNullable(checkout).ifPresent(Checkout::close);
        siteBuilder = null;
        checkout = null;
        diff = null;
    }

    @Override
    public synchronized void close() {
        closed = true;
        unload();
    }
}
