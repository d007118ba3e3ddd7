package dev.galley.site;

import dev.galley.book.Href;
import dev.galley.book.Urls;
import dev.galley.page.Body;
import dev.galley.source.FileNames;
import dev.galley.source.Memo;
import dev.galley.source.Once;
import dev.galley.source.Reads;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The links of one page that only the whole site can settle: those that name no file, or a place in another page.
 * They are kept with the page, so checking a book after an edit does not go through every link again.
 */
final class Doubts {
    private final Supplier<List<Doubt>> all;
    private final Memo<Href, Advice> advice;

    record Doubt(Body.Link link, Address address) {}

    Doubts(Path file, String path, Map<Body.Link, Target> targets, Anchors anchors, Urls urls, Reads reads) {
        all = new Once<>(() -> find(path, targets, anchors));
        advice = reads.apart((href, own) -> Advice.on(href, FileNames.folder(file), urls, own));
    }

    List<Doubt> all() {
        return all.get();
    }

    /** For a link that has turned out to be dead. */
    Advice advice(Href href) {
        return advice.get(href);
    }

    private static List<Doubt> find(String path, Map<Body.Link, Target> targets, Anchors anchors) {
        List<Doubt> found = new ArrayList<>();
        targets.forEach((link, target) -> {
            Href href = Href.parse(link.href());
            // In what is embedded, a fragment is a part of an image or a time in a video.
            String fragment = link.embedded() ? "" : href.fragment();
            if (target instanceof Target.InSite inSite) {
                Address address = new Address(inSite.path(), fragment);
                boolean nextDoor = address.leavesTheSite() && !link.embedded() && !FileNames.isMarkdown(href.path());
                if (inSite.file() == null ? !nextDoor : !fragment.isEmpty()) {
                    found.add(new Doubt(link, address));
                }
            } else if (!href.path().isEmpty() || !anchors.has(fragment)) {
                found.add(new Doubt(link, new Address(Address.of(href, path).path(), fragment)));
            }
        });
        return found;
    }
}
