package dev.galley.site.link;

import dev.galley.book.Href;
import dev.galley.book.UrlScheme;
import dev.galley.page.model.PageBody;
import dev.galley.source.TrackedCache;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import dev.galley.support.Lazy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The links of one page that only the whole site can settle: those that name no file, or a place in another page.
 * They are kept with the page, so checking a book after an edit does not go through every link again.
 */
public final class DeferredLinks {
    private final Supplier<List<DeferredLink>> all;
    private final TrackedCache<Href, MissingTargetDiagnosis> diagnose;

    public record DeferredLink(PageBody.Link link, SiteAddress address) {}

    DeferredLinks(
            Path file,
            String path,
            Map<PageBody.Link, LinkTarget> targets,
            PageAnchors anchors,
            UrlScheme urls,
            TrackedReader reader) {
        all = new Lazy<>(() -> find(path, targets, anchors));
        diagnose = reader.fork((href, own) -> MissingTargetDiagnosis.on(href, FileNames.parent(file), urls, own));
    }

    public List<DeferredLink> all() {
        return all.get();
    }

    /** For a link that has turned out to be dead. */
    public MissingTargetDiagnosis diagnose(Href href) {
        return diagnose.get(href);
    }

    private static List<DeferredLink> find(String path, Map<PageBody.Link, LinkTarget> targets, PageAnchors anchors) {
        List<DeferredLink> found = new ArrayList<>();
        targets.forEach((link, target) -> {
            Href href = Href.parse(link.href());
            // In what is embedded, a fragment is a part of an image or a time in a video.
            String fragment = link.embedded() ? "" : href.fragment();
            if (target instanceof LinkTarget.InSite inSite) {
                SiteAddress address = new SiteAddress(inSite.path(), fragment);
                boolean nextDoor = address.leavesTheSite() && !link.embedded() && !FileNames.isMarkdown(href.path());
                if (inSite.file() == null ? !nextDoor : !fragment.isEmpty()) {
                    found.add(new DeferredLink(link, address));
                }
            } else if (!href.path().isEmpty() || !anchors.has(fragment)) {
                found.add(new DeferredLink(
                        link, new SiteAddress(SiteAddress.of(href, path).path(), fragment)));
            }
        });
        return found;
    }
}
