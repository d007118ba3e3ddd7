package dev.galley.site;

import dev.galley.book.Book;
import dev.galley.book.TableOfContents;
import dev.galley.book.Urls;
import dev.galley.diagnostic.Problem;
import dev.galley.site.content.Bundles;
import dev.galley.site.generate.ProgramFiles;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.resource.Resource;
import dev.galley.site.resource.SiteFile;
import dev.galley.site.theme.NotFoundPage;
import dev.galley.site.theme.ThemeRenderer;
import dev.galley.source.TrackedReader;
import dev.galley.support.Progress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * One state of a book, loaded and ready to be rendered. Only the methods named {@code render} render anything, and any
 * thread may call them. A page that has been rendered once stays the same for this site, whatever happens to its files.
 * Paths are site paths: see {@link Urls}.
 */
public final class Site {
    private final SiteFiles files;
    private final List<Problem> loadProblems;
    private final PageCache cache;
    private final TrackedReader loadReader;
    private final ConcurrentMap<Path, LinkedPage> pages = new ConcurrentHashMap<>();
    private volatile @Nullable RenderedSite rendered;

    /** @param loadReader the record of what the load phase read */
    Site(SiteFiles files, List<Problem> loadProblems, PageCache cache, TrackedReader loadReader) {
        this.files = files;
        this.loadProblems = loadProblems;
        this.cache = cache;
        this.loadReader = loadReader;
    }

    public Book book() {
        return files.book();
    }

    public ThemeRenderer theme() {
        return files.theme();
    }

    /** What is wrong with the settings and contents, or went wrong in a preprocessor. */
    public List<Problem> loadProblems() {
        return loadProblems;
    }

    /** This site, with the pages that it has rendered, and with one more load problem. */
    public Site withProblem(Problem problem) {
        List<Problem> problems = new ArrayList<>(loadProblems);
        problems.add(problem);
        Site copy = new Site(files, problems, cache, loadReader);
        copy.pages.putAll(pages);
        return copy;
    }

    /** The result of {@link #renderAll}, if that has finished. */
    public Optional<RenderedSite> rendered() {
        return Optional.ofNullable(rendered);
    }

    /** See {@link dev.galley.source.ReadableRoots#command}. */
    public String command(String name) {
        return loadReader.roots().command(name);
    }

    TrackedReader loadReader() {
        return loadReader;
    }

    /** Renders and links the Markdown file, unless this site or an earlier site has a valid page for that file. */
    public LinkedPage renderPage(Path file) {
        LinkedPage known = pages.get(file);
        if (known != null) {
            return known;
        }
        // Not computeIfAbsent, which would hold up other pages while this page waits for its code.
        LinkedPage page = cache.renderAndLink(file);
        return Objects.requireNonNullElse(pages.putIfAbsent(file, page), page);
    }

    /**
     * Renders and links every page: those that the book lists, the 404 page, and those that links lead to. A later call returns
     * the same result.
     *
     * @param parallel whether to use every core
     */
    public synchronized RenderedSite renderAll(boolean parallel, Progress progress) {
        RenderedSite known = rendered;
        if (known == null) {
            known = new RenderedSite(this, files, renderReachablePages(parallel, progress));
            rendered = known;
        }
        return known;
    }

    private List<LinkedPage> renderReachablePages(boolean parallel, Progress progress) {
        Set<Path> found = new LinkedHashSet<>();
        book().contents().chapters().forEach(chapter -> found.add(chapter.file()));
        book().contents().links().stream()
                .filter(link -> book().urls().isPage(link.file()))
                .forEach(link -> found.add(link.file()));
        found.addAll(book().layout().pages().titles().keySet());
        Optional.ofNullable(theme().notFound().file()).ifPresent(found::add);

        List<LinkedPage> all = new ArrayList<>();
        AtomicInteger started = new AtomicInteger();
        List<Path> next = List.copyOf(found);
        while (!next.isEmpty()) {
            int total = found.size();
            List<LinkedPage> round = (parallel ? next.parallelStream() : next.stream())
                    .map(file -> {
                        progress.advance(started.incrementAndGet(), total);
                        return renderPage(file);
                    })
                    .toList();
            all.addAll(round);
            next = round.stream()
                    .flatMap(page -> page.linkedPages().values().stream())
                    .filter(found::add)
                    .toList();
        }
        return all;
    }

    /**
     * Renders what a browser gets at {@code path}, and as little else as possible. A chapter and the files that it
     * loads need no other page. For any other path, or to say that nothing is there, every page has to be rendered.
     */
    public Optional<Resource> renderPath(String path) {
        Optional<TableOfContents.Chapter> chapter = book().chapterAt(path);
        if (chapter.isPresent()) {
            return Optional.of(theme().render(renderPage(chapter.get().file()), path));
        }
        return Bundles.find(path).or(() -> {
            RenderedSite whole = rendered;
            Optional<SiteFile> file = whole != null
                    ? whole.find(path)
                    : files.findEarly(path, pages.values())
                            .filter(early -> !ProgramFiles.isWritten(path, pages.values()))
                            .or(() -> renderAll(false, Progress.NONE).find(path));
            return file.map(SiteFile::render);
        });
    }

    /** Renders the 404 page for a path at which there is nothing. */
    public Resource.Document renderNotFound(String path) {
        NotFoundPage notFound = theme().notFound();
        Path file = notFound.file();
        return theme().render(notFound.at(path, file == null ? null : renderPage(file)));
    }
}
