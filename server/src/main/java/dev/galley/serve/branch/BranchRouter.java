package dev.galley.serve.branch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.book.Urls;
import dev.galley.diagnostic.ActivityLog;
import dev.galley.diagnostic.UsageException;
import dev.galley.git.BranchHeads;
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
import dev.galley.support.FileNames;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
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

    /** The limits on the loaded branches besides the default one. The most recently used branch always stays. */
    private static final int MAX_LOADED_CHAPTERS = 2000;

    private static final int MAX_LOADED_BRANCHES = 16;
    private static final Duration IDLE_TIMEOUT = Duration.ofMinutes(10);

    private final RemoteMirror remote;
    private final CheckoutBookFactory bookFactory;
    private final Duration fetchInterval;
    private final ActivityLog log;
    private final FetchScheduler fetches;
    private final ServedBranch root;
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
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The task ends with the executor.
    public void start() throws UsageException {
        try {
            root.lease().close();
        } catch (HttpResponseException e) {
            String folder = FileNames.relative(Path.of(""), bookFactory.subfolder());
            throw new UsageException("cannot serve the branch " + root.name()
                    + (e.status() == 404 ? ": it has no folder " + folder : ""));
        }
        fetches.fetchPeriodically(fetchInterval);
        executor.scheduleAtFixedRate(
                this::pingAndEvict,
                ClientSessions.PING_INTERVAL_SECONDS,
                ClientSessions.PING_INTERVAL_SECONDS,
                TimeUnit.SECONDS);
    }

    /** Git does not allow both {@code a} and {@code a/b} as branches, so at most one branch matches a path. */
    @Override
    public Route route(String path) throws HttpResponseException {
        if (!path.startsWith(BranchList.BRANCH_PREFIX)) {
            return new Route(root, path);
        }
        String below = path.substring(BranchList.BRANCH_PREFIX.length());
        BranchHeads current = heads;
        for (int slash = below.indexOf('/'); slash >= 0; slash = below.indexOf('/', slash + 1)) {
            BranchHeads.Head head = current.byName().get(below.substring(0, slash));
            if (head != null && head.equals(current.defaultBranch())) {
                throw HttpResponseException.redirect(Urls.root(path) + Urls.encode(below.substring(slash + 1)), null);
            } else if (head != null) {
                return new Route(findOrAddBranch(head), below.substring(slash + 1));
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
        if (!path.equals(BranchList.LIST_PATH) || !(method.equals("GET") || method.equals("HEAD"))) {
            return false;
        }
        try (ServedBook.Lease lease = root.lease()) {
            String html = lease.preview()
                    .site()
                    .theme()
                    .render(DocumentContent.other(path, "Branches", branchList().toHtml()))
                    .html();
            request.header("Cache-Control", "no-store");
            new ResponseWriter(request, ContentTypes.of(Urls.HOME), new ResponseBody.InMemory(html.getBytes(UTF_8)))
                    .sendWithStatus(200);
        }
        return true;
    }

    private BranchList branchList() {
        return new BranchList(heads, fetches.staleSince().orElse(null));
    }

    private void onFetched(Optional<BranchHeads> result) {
        result.ifPresent(current -> {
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
    }

    /** This is synchronized so that an older list cannot reach a client after a newer one. */
    synchronized void sendBranchList(ServedBranch branch, Collection<ClientSession> clients) {
        if (!clients.isEmpty()) {
            StateMessage message = StateMessage.of(branchList().toMessage(branch.name(), branch.isAtRoot()));
            clients.forEach(client -> client.offer(0, message));
        }
    }

    /** Unloads the least recently used branches until the rest fit the limits. Branches with clients go last. */
    void evictOverLimit() {
        record Candidate(ServedBranch branch, int chapters, boolean hasClients, long lastUsedNanos) {}
        List<Candidate> loaded = otherBranches.values().stream()
                .map(branch -> new Candidate(
                        branch, branch.loadedChapters(), !branch.clients().all().isEmpty(), branch.lastUsedNanos()))
                .filter(candidate -> candidate.chapters() > 0)
                .toList();
        long latest = loaded.stream().mapToLong(Candidate::lastUsedNanos).max().orElse(0);
        int chapters = 0;
        int count = 0;
        for (Candidate candidate : loaded.stream()
                .sorted(Comparator.<Candidate, Boolean>comparing(each -> each.lastUsedNanos() == latest)
                        .thenComparing(Candidate::hasClients)
                        .thenComparing(Candidate::lastUsedNanos)
                        .reversed())
                .toList()) {
            chapters += candidate.chapters();
            if (++count > MAX_LOADED_BRANCHES || (count > 1 && chapters > MAX_LOADED_CHAPTERS)) {
                candidate.branch().unloadIfUnused();
            }
        }
    }

    /** Unloads idle branches, and pings the clients of unloaded branches, which have no preview to ping them. */
    private void pingAndEvict() {
        for (ServedBranch branch :
                Stream.concat(Stream.of(root), otherBranches.values().stream()).toList()) {
            if (branch.loadedChapters() == 0) {
                branch.clients().ping();
            } else if (!branch.isAtRoot()
                    && branch.clients().all().isEmpty()
                    && System.nanoTime() - branch.lastUsedNanos() > IDLE_TIMEOUT.toNanos()) {
                branch.unloadIfUnused();
            }
        }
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
