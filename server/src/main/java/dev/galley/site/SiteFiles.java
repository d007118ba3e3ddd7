package dev.galley.site;

import static java.util.Objects.requireNonNull;

import dev.galley.book.Book;
import dev.galley.book.Urls;
import dev.galley.search.SearchIndexer;
import dev.galley.site.content.BookAssets;
import dev.galley.site.generate.BookJson;
import dev.galley.site.generate.GeneratedFiles;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.resource.Resource;
import dev.galley.site.resource.SiteFile;
import dev.galley.site.theme.ThemeRenderer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/**
 * Decides what is at each path of a site. Files come from several layers, and where two layers have the same path, the
 * earlier layer in {@link #all} wins. This is the only place that states that order.
 *
 * @param assets scans the source folder lazily, so that the first page need not wait for the scan
 */
record SiteFiles(Book book, ThemeRenderer theme, Supplier<BookAssets> assets, SearchIndexer indexer) {
    /**
     * Every file of the site, by site path.
     *
     * @param pages every page, by site path
     * @param byFile every page, by its file
     * @param copies the result of {@link #copies} for these pages
     */
    Map<String, SiteFile> all(
            Map<String, LinkedPage> pages, Map<Path, LinkedPage> byFile, Map<String, SiteFile> copies) {
        List<Map<String, SiteFile>> layers = new ArrayList<>();
        layers.add(generated().bookJson(pages.values()));
        layers.add(chapters(byFile));
        layers.add(generated().bundles(pages.values()));
        pageResources(pages.values(), () -> copies).forEach(layer -> layers.add(layer.get()));
        layers.add(documents(pages));
        layers.add(generated().siteWide(pages.values(), byFile));
        Map<String, SiteFile> files = new HashMap<>();
        layers.forEach(layer -> layer.forEach(files::putIfAbsent));
        return files;
    }

    /**
     * Finds a file that one of {@code pages} may load, before the rest of the book has been rendered. A browser asks
     * for such files right after the page itself, and should not have to wait.
     */
    Optional<SiteFile> findEarly(String path, Collection<LinkedPage> pages) {
        if (path.equals(BookJson.PATH)) {
            return Optional.empty();
        }
        return pageResources(pages, () -> copies(pages)).stream()
                .map(layer -> layer.get().get(path))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /**
     * The layers that do not need every page. The layers are lazy, so a search computes a layer only if the earlier
     * layers lack the path.
     */
    private List<Supplier<Map<String, SiteFile>>> pageResources(
            Collection<LinkedPage> pages, Supplier<Map<String, SiteFile>> copies) {
        return List.of(
                generated()::contents,
                theme.assets()::files,
                copies,
                () -> generated().perPage(pages));
    }

    /** The book's files that are published as they are, whether or not something else wins their path. */
    Map<String, SiteFile> copies(Collection<LinkedPage> pages) {
        Map<String, SiteFile> files = new HashMap<>();
        BiConsumer<String, Resource.Copied> addUnlinked = (path, copy) -> files.put(
                path, fileOf(copy, book.urls().isInSite(copy.file()) ? SiteFile.Role.ASSET : SiteFile.Role.THEME));
        theme.assets().stylesheetFiles().files().forEach(addUnlinked);
        assets.get().files().forEach(addUnlinked);
        if (!book.layout().publishesAll()) {
            assets.get()
                    .referencedBy(pages.stream()
                            .flatMap(page -> page.linkedFiles().values().stream())
                            .toList())
                    .forEach(addUnlinked);
        }
        pages.forEach(page ->
                page.linkedFiles().forEach((path, copy) -> files.put(path, fileOf(copy, SiteFile.Role.ASSET))));
        return files;
    }

    private static SiteFile fileOf(Resource.Copied copy, SiteFile.Role role) {
        return new SiteFile(role, copy.file(), () -> copy);
    }

    /** The listed chapters. One of them is also the home page. */
    private Map<String, SiteFile> chapters(Map<Path, LinkedPage> byFile) {
        Map<String, LinkedPage> chapters = new HashMap<>();
        book.contents()
                .chapters()
                .forEach(chapter -> chapters.put(chapter.path(), requireNonNull(byFile.get(chapter.file()))));
        book.chapterAt(Urls.HOME).ifPresent(home -> chapters.put(Urls.HOME, requireNonNull(byFile.get(home.file()))));
        return documents(chapters);
    }

    private Map<String, SiteFile> documents(Map<String, LinkedPage> pages) {
        Map<String, SiteFile> files = new HashMap<>();
        pages.forEach((path, page) ->
                files.put(path, new SiteFile(SiteFile.Role.PAGE, page.file(), () -> theme.render(page, path))));
        return files;
    }

    private GeneratedFiles generated() {
        return new GeneratedFiles(book, theme, indexer);
    }
}
