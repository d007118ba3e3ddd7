package dev.galley.site;

import dev.galley.site.content.Redirects;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.resource.Resource;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** What is known of a site once every page has been rendered. */
public final class RenderedSite {
    private final Map<String, LinkedPage> pages;
    private final Map<String, Resource.Copied> files;
    private final Map<String, Supplier<Resource>> made;
    private final Set<String> paths;
    private final Redirects redirects;

    /** @param others the site paths that are in none of the maps */
    RenderedSite(
            Map<String, LinkedPage> pages,
            Map<String, Resource.Copied> files,
            Map<String, Supplier<Resource>> made,
            Set<String> others,
            Redirects redirects) {
        this.pages = pages;
        this.files = files;
        this.made = made;
        this.redirects = redirects;
        this.paths = new HashSet<>(others);
        paths.addAll(pages.keySet());
        paths.addAll(files.keySet());
        paths.addAll(made.keySet());
    }

    /** Chapters and unlisted pages. */
    public int pageCount() {
        return pages.size();
    }

    /** Every site path that an export holds, in no order. */
    public Set<String> paths() {
        return Collections.unmodifiableSet(paths);
    }

    /** The site paths of the copied files that are at or below any of {@code changed}. */
    public Set<String> filesAt(Set<Path> changed) {
        Set<String> found = new TreeSet<>();
        files.forEach((path, copied) -> {
            for (Path at = copied.file(); at != null; at = at.getParent()) {
                if (changed.contains(at)) {
                    found.add(path);
                }
            }
        });
        return found;
    }

    public Map<String, LinkedPage> pages() {
        return pages;
    }

    public Map<String, Resource.Copied> files() {
        return files;
    }

    Map<String, Supplier<Resource>> made() {
        return made;
    }

    public Redirects redirects() {
        return redirects;
    }
}
