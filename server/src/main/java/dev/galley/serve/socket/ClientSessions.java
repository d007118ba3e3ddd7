package dev.galley.serve.socket;

import dev.galley.serve.preview.SiteRevision;
import dev.galley.serve.review.ReviewBase;
import dev.galley.site.Site;
import dev.galley.site.resource.Resource;
import dev.galley.support.Lazy;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jetty.websocket.api.Session;
import org.jspecify.annotations.Nullable;

/** The tabs that show one book. */
public final class ClientSessions {
    public static final int PING_SECONDS = 15;

    private final AtomicLong editions = new AtomicLong();
    private final ConcurrentMap<Session, ClientSession> open = new ConcurrentHashMap<>();

    public void add(ClientSession client) {
        open.put(client.session(), client);
    }

    public void remove(Session session) {
        open.remove(session);
    }

    public Collection<ClientSession> all() {
        return open.values();
    }

    /** The site paths being shown. */
    public Set<String> pages() {
        return all().stream().map(ClientSession::page).collect(Collectors.toSet());
    }

    /** The numbers go on from one preview to the next, as tabs may outlive theirs. */
    public long nextEdition() {
        return editions.incrementAndGet();
    }

    public boolean anyShowsChanges() {
        return all().stream().anyMatch(ClientSession::showsChanges);
    }

    public void ping() {
        all().forEach(ClientSession::ping);
    }

    /** Brings {@code tabs} up to {@code revision}. A page is rendered once however many tabs show it. */
    public static void update(Collection<ClientSession> tabs, SiteRevision revision, @Nullable ReviewBase review) {
        Site site = revision.site();
        SocketMessages.State contents = SocketMessages.contents(site.sidebar());
        tabs.stream().collect(Collectors.groupingBy(ClientSession::page)).forEach((path, showing) -> {
            Resource.Document document =
                    site.find(path).orElse(null) instanceof Resource.Document found ? found : site.notFound(path);
            SocketMessages.State page = SocketMessages.page(document.html());
            Supplier<SocketMessages.State> marked = new Lazy<>(() -> Optional.ofNullable(review)
                    .flatMap(ReviewBase::changes)
                    .flatMap(changes -> changes.marked(site, path))
                    .map(found -> SocketMessages.page(found.html()))
                    .orElse(page));
            for (ClientSession client : showing) {
                client.offer(revision.number(), client.showsChanges() ? marked.get() : page);
                client.offer(revision.number(), contents);
            }
        });
    }

    public void send(String json) {
        EncodedMessage message = new EncodedMessage(json);
        all().forEach(client -> client.send(message));
    }
}
