package dev.galley.check;

import dev.galley.diagnostic.Problem;
import dev.galley.site.RenderedSite;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.resource.Resource;
import dev.galley.site.resource.SiteFile;
import dev.galley.site.theme.ThemeRenderer;
import dev.galley.support.FileNames;
import dev.galley.support.Progress;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Finds where the book's own templates fail. A template can fail on one document alone, so each document is tried. The
 * result for a page is cached until that page or the theme changes, so that a check after an edit tries few documents.
 */
final class TemplateCheck {
    private final Map<String, CachedResult> cache = new ConcurrentHashMap<>();

    private record CachedResult(ThemeRenderer theme, LinkedPage page, List<Problem> problems) {
        @SuppressWarnings("ReferenceEquality") // Both are replaced when anything that they were made from changes.
        boolean isValidFor(ThemeRenderer otherTheme, LinkedPage otherPage) {
            return theme == otherTheme && page == otherPage;
        }
    }

    /** Applies the templates to each HTML document among {@code paths}, and returns the failures. */
    List<Problem> run(RenderedSite site, Set<String> paths, boolean parallel, Progress progress) {
        if (!site.theme().usesBookTemplates()) {
            cache.clear();
            return List.of();
        }
        cache.keySet().retainAll(site.paths());
        List<String> documents = paths.stream()
                .filter(path -> FileNames.extension(path).equals("html"))
                .sorted()
                .toList();
        AtomicInteger started = new AtomicInteger();
        return (parallel ? documents.parallelStream() : documents.stream())
                .flatMap(path -> {
                    progress.advance(started.incrementAndGet(), documents.size());
                    return problemsAt(path, site).stream();
                })
                .toList();
    }

    private List<Problem> problemsAt(String path, RenderedSite site) {
        SiteFile file = site.find(path).orElseThrow();
        if (file.role() != SiteFile.Role.PAGE) {
            return tryTemplates(file);
        }
        LinkedPage page = site.pageAt(path).orElseThrow();
        CachedResult cached = cache.get(path);
        if (cached == null || !cached.isValidFor(site.theme(), page)) {
            cached = new CachedResult(site.theme(), page, tryTemplates(file));
            cache.put(path, cached);
        }
        return cached.problems();
    }

    private static List<Problem> tryTemplates(SiteFile file) {
        return file.render() instanceof Resource.Document document ? document.templateProblems() : List.of();
    }
}
