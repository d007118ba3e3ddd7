package dev.galley.site;

import static java.util.Objects.requireNonNull;

import dev.galley.book.Urls;
import dev.galley.page.Body;
import dev.galley.page.Page;
import dev.galley.source.FileNames;
import dev.galley.source.Reads;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * A page whose links have been followed to files.
 *
 * @param path its site path
 * @param pages the Markdown files that it links to, by site path
 * @param markdown the site path of each of those, where two may have the same
 * @param files the other files that it links to, by site path
 * @param reads what it was made from
 */
record LinkedPage(
        Path file,
        String path,
        Page page,
        Map<Body.Link, Target> targets,
        Map<String, Path> pages,
        Map<Path, String> markdown,
        Map<String, Resource.Copied> files,
        Anchors anchors,
        Doubts doubts,
        Reads reads) {

    static LinkedPage of(Path file, Page page, Urls urls, Reads reads) {
        LinkResolver resolver = new LinkResolver(file, urls, reads);
        String path = urls.page(file, reads);
        Map<Body.Link, Target> targets = new LinkedHashMap<>();
        Anchors anchors = new Anchors(page.body());
        LinkedPage linked = new LinkedPage(
                file,
                path,
                page,
                targets,
                new TreeMap<>(),
                new HashMap<>(),
                new TreeMap<>(),
                anchors,
                new Doubts(file, path, targets, anchors, urls, reads),
                reads);
        for (Body.Slot slot : page.body().slots()) {
            if (slot instanceof Body.Link link && !targets.containsKey(link)) {
                boolean drawn = page.files().containsKey(link.href());
                linked.add(link, drawn ? new Target.InSite(link.href(), "", null) : resolver.resolve(link));
            }
        }
        return linked;
    }

    private void add(Body.Link link, Target target) {
        targets.put(link, target);
        if (target instanceof Target.InSite inSite && inSite.file() != null) {
            if (FileNames.isMarkdown(FileNames.name(inSite.file()))) {
                pages.put(inSite.path(), inSite.file());
                markdown.put(inSite.file(), inSite.path());
            } else {
                files.put(inSite.path(), Resource.Copied.of(inSite.file(), reads));
            }
        }
    }

    Target target(Body.Link link) {
        return requireNonNull(targets.get(link));
    }

    /** The chapter's HTML for a document at site path {@code shownAt}. */
    String html(String shownAt) {
        return page.body()
                .html(slot -> slot instanceof Body.Link link ? target(link).href(shownAt) : ((Body.Id) slot).id());
    }
}
