package dev.galley.serve.branch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.book.Urls;
import dev.galley.diagnostic.ActivityLog;
import dev.galley.diagnostic.UsageException;
import dev.galley.git.BranchHeads;
import dev.galley.git.GitException;
import dev.galley.git.GitRepository;
import dev.galley.git.RemoteMirror;
import dev.galley.serve.http.ContentTypes;
import dev.galley.serve.http.HttpResponseException;
import dev.galley.serve.http.ResponseBody;
import dev.galley.serve.http.ResponseWriter;
import dev.galley.serve.review.CheckoutBookFactory;
import dev.galley.serve.route.BookRouter;
import dev.galley.serve.route.ServedBook;
import dev.galley.serve.socket.ClientSession;
import dev.galley.serve.socket.ClientSessions;
import dev.galley.serve.socket.StateMessage;
import dev.galley.site.theme.DocumentContent;
import dev.galley.support.DaemonThreads;
import io.javalin.http.Context;
import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Every branch of a repository: the default one at the root, and each other below {@code branch/NAME/}. */
public final class BranchRouter implements BookRouter {
    private static final String REFRESH_PATH = "__galley/refresh";
    private static final String SOCKET_PATH = "__galley/live";

    private final RemoteMirror remote;
    private final CheckoutBookFactory bookFactory;
    private final Duration fetchInterval;
    private final ActivityLog log;
    private final FetchScheduler fetches;
    private final ServedBranch root;
    private final BranchHistory history;
    private final AbsencePages absencePages;
    private final Map<String, ServedBranch> otherBranches = new ConcurrentHashMap<>();

    /** One thread fetches, a second may be waiting for that fetch, and the third pings clients and evicts branches. */
    private final ScheduledExecutorService executor =
            Executors.newScheduledThreadPool(3, task -> DaemonThreads.create("fetch", task));

    private volatile BranchHeads heads;

    /** @param heads the result of the remote's first fetch */
    public BranchRouter(
            RemoteMirror remote,
            BranchHeads heads,
            CheckoutBookFactory bookFactory,
            Duration fetchInterval,
            ActivityLog log) {
        this.remote = remote;
        this.heads = heads;
        this.bookFactory = bookFactory;
        this.fetchInterval = fetchInterval;
        this.log = log;
        this.fetches = new FetchScheduler(remote, executor, this::onFetched, log);
        this.root = new ServedBranch(this, heads.defaultBranch(), heads.defaultBranch(), true);
        this.history = new BranchHistory(remote.git());
        this.absencePages = new AbsencePages(this, root, history);
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The task ends with the executor.
    public void start() throws UsageException {
        try {
            try (ServedBook.Lease lease = root.lease()) {
                bookFactory
                        .unreadSettings(lease.preview().site().book(), remote.url())
                        .forEach(log::problem);
            }
            String reason = root.whyNoBook().orElse(null);
            if (reason != null && !heads.byName().isEmpty() && !anyBranchHasBook()) {
                throw new UsageException("cannot serve the branch " + root.name() + ": it " + reason);
            } else if (reason != null) {
                log.info("The branch " + root.name() + " " + reason);
            }
        } catch (HttpResponseException | GitException e) {
            throw new UsageException("cannot serve the branch " + root.name());
        }
        fetches.fetchPeriodically(fetchInterval);
        executor.scheduleAtFixedRate(
                this::pingAndEvict,
                ClientSessions.PING_INTERVAL_SECONDS,
                ClientSessions.PING_INTERVAL_SECONDS,
                TimeUnit.SECONDS);
    }

    private boolean anyBranchHasBook() throws GitException {
        List<String> commits =
                heads.byName().values().stream().map(BranchHeads.Head::commit).toList();
        return git().anyHas(
                        commits,
                        bookFactory.bookPath(),
                        bookFactory.settingsFile().isEmpty());
    }

    /** Git does not allow both {@code a} and {@code a/b} as branches, so at most one branch matches a path. */
    @Override
    public Route route(String path) throws HttpResponseException {
        if (!path.startsWith(BranchList.BRANCH_PREFIX)) {
            return new Route(root, path);
        }
        String below = path.substring(BranchList.BRANCH_PREFIX.length());
        BranchHeads current = heads;
        for (String name : BranchList.possibleNames(below)) {
            BranchHeads.Head head = current.byName().get(name);
            String rest = below.substring(name.length() + 1);
            if (head == null && rest.equals(SOCKET_PATH)) {
                // A tab that reconnects has to hear what became of its branch.
                head = history.lastHead(name).orElse(null);
            }
            if (head != null && head.equals(current.defaultBranch())) {
                throw HttpResponseException.redirect(Urls.root(path) + Urls.encode(rest), null);
            } else if (head != null) {
                return new Route(findOrAddBranch(head), rest);
            }
        }
        if (current.byName().containsKey(below)) {
            throw HttpResponseException.redirect(Urls.root(path) + Urls.encode(path) + "/", null);
        }
        return new Route(root, path);
    }

    /**
     * Holds the lock under which {@link #heads} is replaced, so that an added branch cannot miss a concurrent fetch.
     */
    private synchronized ServedBranch findOrAddBranch(BranchHeads.Head seen) {
        return otherBranches.computeIfAbsent(
                seen.name(),
                name -> new ServedBranch(this, heads.byName().getOrDefault(name, seen), heads.defaultBranch(), false));
    }

    @Override
    public boolean answer(Context request, String path) throws IOException, HttpResponseException {
        String method = request.req().getMethod();
        if (path.endsWith(REFRESH_PATH) && route(path).path().equals(REFRESH_PATH)) {
            if (!method.equals("POST")) {
                throw new HttpResponseException(405, "A POST here fetches the repository.", Map.of("Allow", "POST"));
            }
            if (!fetches.tryRequest()) {
                throw new HttpResponseException(
                        429,
                        "Too many requests. The next fetch will find the push.",
                        Map.of("Retry-After", String.valueOf(FetchScheduler.REFILL_SECONDS)));
            }
            request.status(202).contentType(ContentTypes.TEXT).result("Fetching.\n");
            return true;
        }
        if (!method.equals("GET") && !method.equals("HEAD")) {
            return false;
        }
        if (!path.equals(BranchList.LIST_PATH)) {
            return absencePages.answer(request, path);
        }
        try (ServedBook.Lease lease = root.lease()) {
            String html = lease.preview()
                    .site()
                    .theme()
                    .render(DocumentContent.other(path, "Branches", branchList().toHtml()))
                    .html();
            new ResponseWriter(request, ContentTypes.of(Urls.HOME), new ResponseBody.InMemory(html.getBytes(UTF_8)))
                    .sendUncached();
        }
        return true;
    }

    BranchList branchList() {
        return new BranchList(heads, fetches.staleSince().orElse(null));
    }

    private void onFetched(Optional<BranchHeads> result) {
        result.ifPresent(current -> {
            if (!current.equals(heads)) {
                history.record(heads, current);
            }
            synchronized (this) {
                heads = current;
            }
            root.onFetched(current.defaultBranch(), current.defaultBranch());
            for (ServedBranch branch : List.copyOf(otherBranches.values())) {
                BranchHeads.Head head = current.byName().get(branch.name());
                if (head != null) {
                    branch.onFetched(head, current.defaultBranch());
                } else if (branch.retire()) {
                    otherBranches.remove(branch.name(), branch);
                }
                evictOverLimit();
            }
        });
        sendBranchList(root, root.clients().all());
        otherBranches
                .values()
                .forEach(branch -> sendBranchList(branch, branch.clients().all()));
        absencePages.onFetched();
    }

    /** This is synchronized so that an older list cannot reach a client after a newer one. */
    synchronized void sendBranchList(ServedBranch branch, Collection<ClientSession> clients) {
        if (!clients.isEmpty()) {
            String name = branch.name();
            String currentName =
                    history.renamed(name, heads).map(BranchHeads.Head::name).orElse(name);
            boolean absent = !hasBranch(name) || branch.whyNoBook().isPresent();
            StateMessage message =
                    StateMessage.of(branchList().toMessage(name, branch.isAtRoot(), currentName, absent));
            clients.forEach(client -> client.offer(0, message));
        }
    }

    void evictOverLimit() {
        BranchEviction.unloadOverLimit(otherBranches.values());
    }

    /** Unloads idle branches, and pings the clients that have no preview to ping them. */
    private void pingAndEvict() {
        absencePages.clients().ping();
        Stream.concat(Stream.of(root), otherBranches.values().stream())
                .filter(branch -> branch.loadedChapters() == 0)
                .forEach(branch -> branch.clients().ping());
        BranchEviction.unloadIdle(otherBranches.values());
    }

    boolean hasBranch(String name) {
        return heads.byName().containsKey(name);
    }

    AbsencePages absencePages() {
        return absencePages;
    }

    GitRepository git() {
        return remote.git();
    }

    CheckoutBookFactory bookFactory() {
        return bookFactory;
    }

    ActivityLog log() {
        return log;
    }

    boolean isIdle() {
        return fetches.isIdle();
    }

    boolean isClosed() {
        return executor.isShutdown();
    }

    @Override
    public void close() {
        executor.shutdownNow();
        root.unload();
        otherBranches.values().forEach(ServedBranch::unload);
    }
}
