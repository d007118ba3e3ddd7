package dev.galley.serve.branch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Route;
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
    private static final String REFRESH = "__galley/refresh";

    /** What the branches besides the default one may hold in memory together. The last one used always stays. */
    private static final int MOST_CHAPTERS = 2000;

    private static final int MOST_AWAKE = 16;
    private static final Duration UNUSED = Duration.ofMinutes(10);

    private final RemoteMirror remote;
    private final CheckoutBookFactory bookFactory;
    private final Duration every;
    private final ActivityLog log;
    private final FetchScheduler fetches;
    private final ServedBranch root;
    private final Map<String, ServedBranch> others = new ConcurrentHashMap<>();

    /** One fetches, one may wait for that, and one looks after the tabs meanwhile. */
    private final ScheduledExecutorService threads =
            Executors.newScheduledThreadPool(3, task -> DaemonThreads.create("fetch", task));

    private volatile BranchHeads heads;

    /** {@code heads} are those of the remote's first fetch. */
    public BranchRouter(
            RemoteMirror remote, BranchHeads heads, CheckoutBookFactory bookFactory, Duration every, ActivityLog log) {
        this.remote = remote;
        this.heads = heads;
        this.bookFactory = bookFactory;
        this.every = every;
        this.log = log;
        this.fetches = new FetchScheduler(remote, threads, this::fetched, log);
        this.root = new ServedBranch(this, heads.defaultBranch(), heads.defaultBranch(), true);
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // It ends with the executor.
    public void start() throws UsageException {
        try {
            root.lease().close();
        } catch (HttpResponseException e) {
            String folder = FileNames.relative(Path.of(""), bookFactory.subfolder());
            throw new UsageException("cannot serve the branch " + root.name()
                    + (e.status() == 404 ? ": it has no folder " + folder : ""));
        }
        fetches.repeat(every);
        threads.scheduleAtFixedRate(
                this::pingAndEvict, ClientSessions.PING_SECONDS, ClientSessions.PING_SECONDS, TimeUnit.SECONDS);
    }

    /** Git lets no branch be named as a folder of another, so at most one name fits. */
    @Override
    public Route route(String path) throws HttpResponseException {
        if (!path.startsWith(BranchList.FOLDER)) {
            return new Route(root, path);
        }
        String below = path.substring(BranchList.FOLDER.length());
        BranchHeads now = heads;
        for (int slash = below.indexOf('/'); slash >= 0; slash = below.indexOf('/', slash + 1)) {
            BranchHeads.Head head = now.byName().get(below.substring(0, slash));
            if (head != null && head.equals(now.defaultBranch())) {
                throw HttpResponseException.elsewhere(Urls.root(path) + Urls.encode(below.substring(slash + 1)), null);
            } else if (head != null) {
                return new Route(branch(head), below.substring(slash + 1));
            }
        }
        if (now.byName().containsKey(below)) {
            throw HttpResponseException.elsewhere(Urls.root(path) + Urls.encode(path) + "/", null);
        }
        return new Route(root, path);
    }

    /** Under the lock with which new heads are set, or a branch could miss the fetch that was under way. */
    private synchronized ServedBranch branch(BranchHeads.Head seen) {
        return others.computeIfAbsent(
                seen.name(),
                name -> new ServedBranch(this, heads.byName().getOrDefault(name, seen), heads.defaultBranch(), false));
    }

    @Override
    public boolean answer(Context request, String path) throws IOException, HttpResponseException {
        String method = request.req().getMethod();
        if (path.endsWith(REFRESH) && route(path).path().equals(REFRESH)) {
            if (!method.equals("POST")) {
                throw new HttpResponseException(405, "A POST here fetches the repository.", Map.of("Allow", "POST"));
            }
            if (!fetches.request()) {
                throw new HttpResponseException(
                        429,
                        "Too many requests. The next fetch will find the push.",
                        Map.of("Retry-After", String.valueOf(FetchScheduler.PAUSE_SECONDS)));
            }
            request.status(202).contentType(ContentTypes.TEXT).result("Fetching.\n");
            return true;
        }
        if (!path.equals(BranchList.LIST) || !(method.equals("GET") || method.equals("HEAD"))) {
            return false;
        }
        try (ServedBook.Lease lease = root.lease()) {
            String html = lease.preview()
                    .site()
                    .theme()
                    .render(DocumentContent.other(path, "Branches", pages().list()))
                    .html();
            request.header("Cache-Control", "no-store");
            new ResponseWriter(request, ContentTypes.of(Urls.HOME), new ResponseBody.InMemory(html.getBytes(UTF_8)))
                    .sendAs(200);
        }
        return true;
    }

    private BranchList pages() {
        return new BranchList(heads, fetches.staleSince().orElse(null));
    }

    private void fetched(Optional<BranchHeads> result) {
        result.ifPresent(now -> {
            synchronized (this) {
                heads = now;
            }
            root.follow(now.defaultBranch(), now.defaultBranch());
            for (ServedBranch branch : List.copyOf(others.values())) {
                BranchHeads.Head head = now.byName().get(branch.name());
                if (head != null) {
                    branch.follow(head, now.defaultBranch());
                } else if (branch.retire()) {
                    others.remove(branch.name(), branch);
                }
                evictOverLimit();
            }
        });
        sendBranchList(root, root.tabs().all());
        others.values().forEach(branch -> sendBranchList(branch, branch.tabs().all()));
    }

    /** One at a time, so that an older list cannot reach a tab after a newer. */
    synchronized void sendBranchList(ServedBranch branch, Collection<ClientSession> tabs) {
        if (!tabs.isEmpty()) {
            StateMessage message = StateMessage.of(pages().message(branch.name(), branch.isAtRoot()));
            tabs.forEach(client -> client.offer(0, message));
        }
    }

    /** Puts branches to sleep until the rest fit. Those that a tab shows go last. */
    void evictOverLimit() {
        record Use(ServedBranch branch, int weight, boolean open, long last) {}
        List<Use> awake = others.values().stream()
                .map(branch ->
                        new Use(branch, branch.weight(), !branch.tabs().all().isEmpty(), branch.lastUsed()))
                .filter(use -> use.weight() > 0)
                .toList();
        long latest = awake.stream().mapToLong(Use::last).max().orElse(0);
        int chapters = 0;
        int count = 0;
        for (Use use : awake.stream()
                .sorted(Comparator.<Use, Boolean>comparing(each -> each.last() == latest)
                        .thenComparing(Use::open)
                        .thenComparing(Use::last)
                        .reversed())
                .toList()) {
            chapters += use.weight();
            if (++count > MOST_AWAKE || (count > 1 && chapters > MOST_CHAPTERS)) {
                use.branch().sleepIfUnused();
            }
        }
    }

    /** A preview pings its own tabs, but a branch that sleeps has none. */
    private void pingAndEvict() {
        for (ServedBranch branch :
                Stream.concat(Stream.of(root), others.values().stream()).toList()) {
            if (branch.weight() == 0) {
                branch.tabs().ping();
            } else if (!branch.isAtRoot()
                    && branch.tabs().all().isEmpty()
                    && System.nanoTime() - branch.lastUsed() > UNUSED.toNanos()) {
                branch.sleepIfUnused();
            }
        }
    }

    GitRepository git() {
        return remote.git();
    }

    CheckoutBookFactory copies() {
        return bookFactory;
    }

    ActivityLog log() {
        return log;
    }

    boolean isQuiet() {
        return fetches.isQuiet();
    }

    boolean isClosed() {
        return threads.isShutdown();
    }

    @Override
    public void close() {
        threads.shutdownNow();
        root.sleep();
        others.values().forEach(ServedBranch::sleep);
    }
}
