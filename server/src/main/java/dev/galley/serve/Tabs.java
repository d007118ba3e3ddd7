package dev.galley.serve;

import dev.galley.site.Resource;
import dev.galley.site.Site;
import dev.galley.source.Once;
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
final class Tabs {
    static final int PING_SECONDS = 15;

    private final AtomicLong editions = new AtomicLong();
    private final ConcurrentMap<Session, Tab> open = new ConcurrentHashMap<>();

    void add(Tab tab) {
        open.put(tab.session(), tab);
    }

    void remove(Session session) {
        open.remove(session);
    }

    Collection<Tab> all() {
        return open.values();
    }

    /** The site paths being shown. */
    Set<String> pages() {
        return all().stream().map(Tab::page).collect(Collectors.toSet());
    }

    /** The numbers go on from one preview to the next, as tabs may outlive theirs. */
    long nextEdition() {
        return editions.incrementAndGet();
    }

    boolean anyShowsChanges() {
        return all().stream().anyMatch(Tab::showsChanges);
    }

    void ping() {
        all().forEach(Tab::ping);
    }

    /** Brings {@code tabs} up to {@code edition}. A page is rendered once however many tabs show it. */
    static void update(Collection<Tab> tabs, Edition edition, @Nullable Review review) {
        Site site = edition.site();
        Messages.State contents = Messages.contents(site.sidebar());
        tabs.stream().collect(Collectors.groupingBy(Tab::page)).forEach((path, showing) -> {
            Resource.Document document =
                    site.find(path).orElse(null) instanceof Resource.Document found ? found : site.notFound(path);
            Messages.State page = Messages.page(document.html());
            Supplier<Messages.State> marked = new Once<>(() -> Optional.ofNullable(review)
                    .flatMap(Review::changes)
                    .flatMap(changes -> changes.marked(site, path))
                    .map(found -> Messages.page(found.html()))
                    .orElse(page));
            for (Tab tab : showing) {
                tab.offer(edition.number(), tab.showsChanges() ? marked.get() : page);
                tab.offer(edition.number(), contents);
            }
        });
    }

    void send(String json) {
        Message message = new Message(json);
        all().forEach(tab -> tab.send(message));
    }
}
