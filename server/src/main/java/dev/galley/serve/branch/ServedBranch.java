package dev.galley.serve.branch;

import dev.galley.diagnostic.ActivityLog;
import dev.galley.git.BranchHeads;
import dev.galley.git.Checkout;
import dev.galley.git.GitException;
import dev.galley.serve.http.HttpResponseException;
import dev.galley.serve.preview.Preview;
import dev.galley.serve.review.ReviewBase;
import dev.galley.serve.route.ServedBook;
import dev.galley.serve.socket.ClientSession;
import dev.galley.serve.socket.ClientSessions;
import dev.galley.site.SiteBuilder;
import dev.galley.support.Faults;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jetty.websocket.api.Session;
import org.jspecify.annotations.Nullable;

/**
 * One branch, and its open tabs. It is asleep until it is visited: without files, pages or threads. It may be put to
 * sleep again even with tabs open, and then wakes when a push has something to show them.
 */
final class ServedBranch implements ServedBook {
    private final BranchRouter all;
    private final boolean atRoot;
    private final ClientSessions clients = new ClientSessions();
    private final AtomicInteger leases = new AtomicInteger();
    private volatile BranchHeads.Head head;
    private volatile long lastUsed;
    private volatile @Nullable Awake awake;
    private BranchHeads.Head main;
    private boolean retired;

    /** The merge base that its tabs were last shown; empty for none. */
    private String base = "";

    private record Awake(
            Checkout checkout,
            SiteBuilder siteBuilder,
            Preview preview,
            @Nullable ReviewBase review) {}

    /** @param atRoot whether it stands for the default branch, whichever that is */
    ServedBranch(BranchRouter all, BranchHeads.Head head, BranchHeads.Head main, boolean atRoot) {
        this.all = all;
        this.head = head;
        this.main = main;
        this.atRoot = atRoot;
    }

    String name() {
        return head.name();
    }

    boolean isAtRoot() {
        return atRoot;
    }

    ClientSessions tabs() {
        return clients;
    }

    long lastUsed() {
        return lastUsed;
    }

    /** How many chapters it holds in memory, or would once rendered; 0 while it sleeps. */
    int weight() {
        Awake now = awake;
        return now == null
                ? 0
                : Math.max(1, now.preview().site().book().contents().chapters().size());
    }

    @Override
    public Lease lease() throws HttpResponseException {
        leases.incrementAndGet();
        lastUsed = System.nanoTime();
        Lease lease = null;
        try {
            lease = new Lease(wake().preview(), this::release);
            return lease;
        } finally {
            if (lease == null) {
                leases.decrementAndGet();
            }
        }
    }

    private void release() {
        leases.decrementAndGet();
        all.evictOverLimit();
    }

    private synchronized Awake wake() throws HttpResponseException {
        Awake now = awake;
        if (now != null) {
            return now;
        }
        if (all.isClosed()) {
            throw HttpResponseException.busy("Galley is stopping.");
        }
        if (retired) {
            throw new HttpResponseException(404, "This branch has been deleted.");
        }
        Checkout checkout = null;
        try {
            checkout = Checkout.create(all.git());
            checkout.switchTo(head.commit());
            if (!all.copies().hasBook(checkout)) {
                throw new HttpResponseException(404, "This branch does not have the book's folder.");
            }
            ActivityLog log = new BranchLog(this::name, atRoot, all.log());
            ReviewBase review = atRoot ? null : new ReviewBase(all.git(), all.copies(), main.name(), true, log);
            compare(review);
            SiteBuilder siteBuilder = all.copies().open(checkout);
            now = new Awake(
                    checkout, siteBuilder, Preview.load(siteBuilder, clients, review, log, paths -> {}), review);
            awake = now;
            now.preview().start();
            return now;
        } catch (GitException | IOException e) {
            all.log().info("cannot show the branch " + name() + ": " + e.getMessage());
            throw new HttpResponseException(502, "This branch cannot be shown. The server's log says why.");
        } finally {
            if (now == null && checkout != null) {
                checkout.close();
            }
        }
    }

    /** Returns whether the merge base has moved. */
    private boolean compare(@Nullable ReviewBase review) throws GitException {
        String before = base;
        base = atRoot ? "" : all.git().mergeBase(head.commit(), main.commit()).orElse("");
        return review == null ? !base.equals(before) : review.compareWith(main.name(), base);
    }

    /** Takes in what a fetch has found. A failure here leaves every other branch as it is. */
    synchronized void follow(BranchHeads.Head next, BranchHeads.Head nextMain) {
        boolean pushed = !next.commit().equals(head.commit());
        boolean same = !pushed && nextMain.equals(main);
        head = next;
        main = nextMain;
        Awake now = awake;
        if (same || (now == null && clients.all().isEmpty())) {
            return;
        }
        Faults.guard(() -> update(now, pushed), fault -> {
            sleep();
            all.log().fault(fault);
        });
    }

    private void update(@Nullable Awake now, boolean pushed) {
        long since = System.nanoTime();
        try {
            boolean rebased = compare(now == null ? null : now.review());
            if (now == null && (pushed || rebased)) {
                lastUsed = since;
                wake().preview().republish();
            } else if (now != null) {
                now.preview().filesChanged(pushed ? now.checkout().switchTo(head.commit()) : Set.of(), since);
                if (rebased) {
                    now.preview().republish();
                }
            }
        } catch (GitException e) {
            all.log().info("cannot update the branch " + name() + ": " + e.getMessage());
            sleep();
        } catch (HttpResponseException cannotWake) {
            // Its tabs keep what they show, and a visit says why.
        }
    }

    @Override
    public boolean isIdle() {
        return all.isQuiet();
    }

    @Override
    public void join(ClientSession client) throws HttpResponseException {
        try (Lease lease = lease()) {
            lease.preview().join(client);
        }
        all.sendBranchList(this, List.of(client));
    }

    @Override
    public void leave(Session session) {
        clients.remove(session);
        lastUsed = System.nanoTime();
    }

    /** Does nothing while a request is being answered from its files. */
    void sleepIfUnused() {
        if (leases.get() == 0) {
            synchronized (this) {
                if (leases.get() == 0) {
                    sleep();
                }
            }
        }
    }

    /**
     * For a deleted branch. Returns true if nothing uses it, and it may be forgotten: a request that has found it
     * already can then no longer wake it, which nobody would undo.
     */
    synchronized boolean retire() {
        sleepIfUnused();
        retired = awake == null && leases.get() == 0 && clients.all().isEmpty();
        return retired;
    }

    synchronized void sleep() {
        Awake now = awake;
        awake = null;
        if (now != null) {
            now.preview().close();
            now.siteBuilder().close();
            Optional.ofNullable(now.review()).ifPresent(ReviewBase::close);
            now.checkout().close();
        }
    }
}
