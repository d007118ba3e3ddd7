package dev.galley.site;

import static java.util.Objects.requireNonNull;

import dev.galley.book.Urls;
import dev.galley.page.Body;
import dev.galley.page.Page;
import dev.galley.source.FileNames;
import dev.galley.source.Reads;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A page whose links have been followed to files.
 *
 * @param path its site path
 * @param pages the Markdown files that it links to
 * @param files the other files that it links to, by site path
 * @param unknown its links that name no file
 */
record LinkedPage(
        Path file,
        String path,
        Page page,
        Map<Body.Link, Target> targets,
        Map<String, Path> pages,
        Map<String, Resource.Copied> files,
        List<Body.Link> unknown) {

    static LinkedPage of(Path file, Page page, Urls urls, Reads reads) {
        LinkResolver resolver = new LinkResolver(file, urls, reads);
        LinkedPage linked = new LinkedPage(
                file,
                urls.page(file, reads),
                page,
                new HashMap<>(),
                new TreeMap<>(),
                new TreeMap<>(),
                new ArrayList<>());
        for (Body.Slot slot : page.body().slots()) {
            if (slot instanceof Body.Link link && !linked.targets.containsKey(link)) {
                linked.add(link, resolver.resolve(link), reads);
            }
        }
        return linked;
    }

    private void add(Body.Link link, Target target, Reads reads) {
        targets.put(link, target);
        if (target instanceof Target.InSite inSite) {
            Path linked = inSite.file();
            if (linked == null) {
                unknown.add(link);
            } else if (FileNames.isMarkdown(FileNames.name(linked))) {
                pages.put(inSite.path(), linked);
            } else {
                files.put(inSite.path(), Resource.Copied.of(linked, reads));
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
