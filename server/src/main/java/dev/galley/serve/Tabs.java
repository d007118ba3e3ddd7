package dev.galley.serve;

import dev.galley.site.Resource;
import dev.galley.site.Site;
import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.Collectors;
import org.eclipse.jetty.websocket.api.Session;

/** The tabs that show one book. */
final class Tabs {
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

    /** Brings {@code tabs} up to {@code edition}. A page is rendered once however many tabs show it. */
    static void update(Collection<Tab> tabs, Edition edition) {
        Site site = edition.site();
        Messages.State contents = Messages.contents(site.sidebar());
        tabs.stream().collect(Collectors.groupingBy(Tab::page)).forEach((path, showing) -> {
            Resource.Document document =
                    site.find(path).orElse(null) instanceof Resource.Document found ? found : site.notFound(path);
            Messages.State page = Messages.page(document.html());
            for (Tab tab : showing) {
                tab.offer(edition.number(), page);
                tab.offer(edition.number(), contents);
            }
        });
    }

    void send(String json) {
        all().forEach(tab -> tab.send(json));
    }
}
