package dev.galley.site;

import static java.util.Objects.requireNonNull;

import dev.galley.book.Book;
import dev.galley.site.content.BookAssets;
import dev.galley.site.generate.ProgramFiles;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.resource.SiteFile;
import dev.galley.site.theme.ThemeRenderer;
import dev.galley.source.DependencySet;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A site whose every page has been rendered and linked. It is the input of the check phase and of the write phase. It
 * does not change, and no method here renders anything.
 */
public final class RenderedSite {
    private final Site site;
    private final BookAssets assets;
    private final ProgramFiles programFiles;
    private final Map<String, LinkedPage> pages = new LinkedHashMap<>();
    private final Map<Path, LinkedPage> byFile = new HashMap<>();
    private final Map<String, SiteFile> files;
    private final Map<String, Path> copiedFiles = new HashMap<>();

    /**
     * @param reachable the chapters in reading order, and then the other pages; if two pages have the same site path,
     *     the first wins
     */
    RenderedSite(Site site, SiteFiles layers, List<LinkedPage> reachable) {
        this.site = site;
        this.assets = layers.assets().get();
        for (LinkedPage page : reachable) {
            pages.putIfAbsent(page.path(), page);
            byFile.put(page.file(), page);
        }
        Map<String, SiteFile> copies = layers.copies(pages.values());
        this.programFiles = new ProgramFiles(site.book(), pages.values(), copies.keySet());
        Map<String, SiteFile> written = programFiles.files();
        // A file of the book at the same path is a stale copy. Every other file of the site keeps its path.
        copies.keySet().removeAll(written.keySet());
        this.files = layers.all(pages, byFile, copies);
        written.forEach(files::putIfAbsent);
        copies.forEach((path, copy) -> copiedFiles.put(path, requireNonNull(copy.source())));
    }

    public Site site() {
        return site;
    }

    public Book book() {
        return site.book();
    }

    public ThemeRenderer theme() {
        return site.theme();
    }

    public BookAssets assets() {
        return assets;
    }

    public ProgramFiles programFiles() {
        return programFiles;
    }

    /** The chapters in reading order and then the unlisted pages, each by its own site path. */
    public Map<String, LinkedPage> pages() {
        return Collections.unmodifiableMap(pages);
    }

    public Optional<LinkedPage> pageOf(Path file) {
        return Optional.ofNullable(byFile.get(file));
    }

    /** The page that is shown at {@code path}, which may be the home page. */
    public Optional<LinkedPage> pageAt(String path) {
        return book().chapterAt(path)
                .map(chapter -> byFile.get(chapter.file()))
                .or(() -> Optional.ofNullable(pages.get(path)));
    }

    /** Everything that an export holds, by site path. */
    public Map<String, SiteFile> files() {
        return Collections.unmodifiableMap(files);
    }

    public Set<String> paths() {
        return files().keySet();
    }

    public Optional<SiteFile> find(String path) {
        return Optional.ofNullable(files.get(path));
    }

    /**
     * The book's files that are to be published as they are, by site path, including any whose path is taken by another
     * file.
     */
    public Map<String, Path> copiedFiles() {
        return Collections.unmodifiableMap(copiedFiles);
    }

    /** The site paths of the copied files that are at or below any of {@code sources}. */
    public Set<String> copiesOf(Set<Path> sources) {
        Set<String> found = new TreeSet<>();
        copiedFiles.forEach((path, file) -> {
            if (Stream.iterate(file, Objects::nonNull, Path::getParent).anyMatch(sources::contains)) {
                found.add(path);
            }
        });
        return found;
    }

    Set<Path> pageFiles() {
        return byFile.keySet();
    }

    /** Everything that this site was made from, and so everything that has to be watched. */
    public DependencySet dependencies() {
        List<TrackedReader> readers = new ArrayList<>(List.of(site.loadReader(), assets.reader()));
        byFile.values().forEach(page -> readers.add(page.reader()));
        return DependencySet.of(readers);
    }
}
