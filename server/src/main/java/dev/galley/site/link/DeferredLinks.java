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
 * The links of one page that can only be checked against the whole site: links that name no source file, and links to
 * an anchor in another page. The list is kept with the page, so checking a book after an edit does not go through every
 * link again.
 */
public final class DeferredLinks {
    private final Supplier<List<DeferredLink>> all;
    private final TrackedCache<Href, MissingTargetDiagnosis> diagnoses;

    public record DeferredLink(PageBody.Link link, SiteAddress address) {}

    DeferredLinks(
            Path file,
            String path,
            Map<PageBody.Link, LinkTarget> targets,
            PageAnchors anchors,
            UrlScheme urls,
            TrackedReader reader) {
        all = new Lazy<>(() -> find(path, targets, anchors));
        diagnoses = reader.fork((href, forkedReader) ->
                MissingTargetDiagnosis.diagnose(href, FileNames.parent(file), urls, forkedReader));
    }

    public List<DeferredLink> all() {
        return all.get();
    }

    /** Explains a link that the check has found to be dead. */
    public MissingTargetDiagnosis diagnose(Href href) {
        return diagnoses.get(href);
    }

    private static List<DeferredLink> find(String path, Map<PageBody.Link, LinkTarget> targets, PageAnchors anchors) {
        List<DeferredLink> found = new ArrayList<>();
        targets.forEach((link, target) -> {
            Href href = Href.parse(link.href());
            // The fragment of an embedded file is not an anchor, but a part of an image or a time in a video.
            String fragment = link.embedded() ? "" : href.fragment();
            if (target instanceof LinkTarget.InSite inSite) {
                SiteAddress address = new SiteAddress(inSite.path(), fragment);
                boolean toSiblingSite =
                        address.leavesTheSite() && !link.embedded() && !FileNames.isMarkdown(href.path());
                if (inSite.file() == null ? !toSiblingSite : !fragment.isEmpty()) {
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
