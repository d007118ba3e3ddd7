package dev.galley.site;

import dev.galley.book.Book;
import dev.galley.book.TableOfContents;
import dev.galley.site.link.LinkedPage;
import dev.galley.source.TrackedCache;
import dev.galley.support.Progress;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** One site's pages. Each is fetched when first asked for, and then stays as it was for this site. */
public final class SitePages {
    private final Book book;
    private final TrackedCache<Path, LinkedPage> shared;
    private final Consumer<Set<Path>> onlyThese;
    private final ConcurrentMap<Path, LinkedPage> pinned = new ConcurrentHashMap<>();

    /** @param onlyThese told which files are pages once that is known, so that others can be forgotten */
    SitePages(Book book, TrackedCache<Path, LinkedPage> shared, Consumer<Set<Path>> onlyThese) {
        this.book = book;
        this.shared = shared;
        this.onlyThese = onlyThese;
    }

    public LinkedPage get(Path file) {
        LinkedPage page = pinned.get(file);
        if (page == null) {
            page = shared.get(file);
            LinkedPage first = pinned.putIfAbsent(file, page);
            return first == null ? page : first;
        }
        return page;
    }

    /** The pages fetched so far. */
    Collection<LinkedPage> soFar() {
        return pinned.values();
    }

    /** Every page by site path: the chapters in order, {@code also}, and the pages that links lead to. */
    Map<String, LinkedPage> all(List<Path> also, boolean parallel, Progress progress) {
        Map<String, LinkedPage> all = new LinkedHashMap<>();
        Set<Path> seen = new LinkedHashSet<>();
        book.contents().chapters().forEach(chapter -> seen.add(chapter.file()));
        seen.addAll(linkedFromContents());
        seen.addAll(also);
        AtomicInteger done = new AtomicInteger();
        List<Path> next = List.copyOf(seen);
        while (!next.isEmpty()) {
            int total = seen.size();
            List<LinkedPage> pages = (parallel ? next.parallelStream() : next.stream())
                    .map(file -> {
                        progress.advance(done.incrementAndGet(), total);
                        return get(file);
                    })
                    .toList();
            pages.forEach(page -> all.putIfAbsent(page.path(), page));
            next = pages.stream()
                    .flatMap(page -> page.pages().values().stream())
                    .filter(seen::add)
                    .toList();
        }
        onlyThese.accept(seen);
        return all;
    }

    private List<Path> linkedFromContents() {
        return book.contents().links().stream()
                .filter(TableOfContents.LinkedFile::isPage)
                .map(TableOfContents.LinkedFile::file)
                .toList();
    }
}
