package dev.galley.site.link;

import static java.util.Objects.requireNonNull;

import dev.galley.book.Book;
import dev.galley.book.Href;
import dev.galley.book.TableOfContents;
import dev.galley.book.UrlScheme;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.page.model.PageBody;
import dev.galley.page.model.RenderedPage;
import dev.galley.run.model.Artifact;
import dev.galley.site.resource.Resource;
import dev.galley.site.resource.SitePaths;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A page whose links have been followed to files.
 *
 * @param path its site path
 * @param linkedPages the Markdown files that it links to, by site path
 * @param linkedMarkdown the site path of each linked Markdown file; two files may have the same path
 * @param linkedFiles the other files that it links to, by site path
 * @param reader the record of the files that the page was made from
 */
public record LinkedPage(
        Path file,
        String path,
        RenderedPage page,
        Map<PageBody.Link, LinkTarget> targets,
        Map<String, Path> linkedPages,
        Map<Path, String> linkedMarkdown,
        Map<String, Resource.Copied> linkedFiles,
        PageAnchors anchors,
        DeferredLinks deferredLinks,
        TrackedReader reader) {

    /** The link phase for one page. */
    public static LinkedPage link(Path file, RenderedPage page, UrlScheme urls, TrackedReader reader) {
        LinkResolver resolver = new LinkResolver(file, urls, reader);
        String path = urls.pagePath(file, reader);
        Map<PageBody.Link, LinkTarget> targets = new LinkedHashMap<>();
        PageAnchors anchors = new PageAnchors(page);
        LinkedPage linked = new LinkedPage(
                file,
                path,
                page,
                targets,
                new TreeMap<>(),
                new HashMap<>(),
                new TreeMap<>(),
                anchors,
                new DeferredLinks(file, path, targets, anchors, urls, reader),
                reader);
        Set<String> written =
                page.code().programFiles().stream().map(Artifact::name).collect(Collectors.toSet());
        for (PageBody.Slot slot : page.body().slots()) {
            if (slot instanceof PageBody.Link link && !targets.containsKey(link)) {
                LinkTarget target = page.files().containsKey(link.href())
                        ? new LinkTarget.InSite(link.href(), "", null)
                        : toWrittenMarkdown(link, path, written).orElseGet(() -> resolver.resolve(link));
                linked.add(link, target, urls);
            }
        }
        return linked;
    }

    /** A Markdown file that the page's program wrote is published as it is, so a link to the file keeps its name. */
    private static Optional<LinkTarget> toWrittenMarkdown(PageBody.Link link, String from, Set<String> written) {
        if (written.isEmpty()) {
            return Optional.empty();
        }
        Href href = Href.parse(link.href());
        return SitePaths.resolve(from, href.path())
                .filter(path -> FileNames.isMarkdown(path) && written.contains(path))
                .map(path -> new LinkTarget.InSite(FileNames.nfc(path), href.suffix(), null));
    }

    private void add(PageBody.Link link, LinkTarget target, UrlScheme urls) {
        targets.put(link, target);
        if (target instanceof LinkTarget.InSite inSite && inSite.file() != null) {
            if (urls.isPage(inSite.file())) {
                linkedPages.put(inSite.path(), inSite.file());
                linkedMarkdown.put(inSite.file(), inSite.path());
            } else {
                linkedFiles.put(inSite.path(), Resource.Copied.of(inSite.file(), reader));
            }
        }
    }

    public LinkTarget target(PageBody.Link link) {
        return requireNonNull(targets.get(link));
    }

    /**
     * The page's own problems. If its file cannot be read, that is reported at the line of the contents that lists it.
     */
    public List<Problem> problems(Book book) {
        UnreadableFileException failure = page.failure();
        if (failure == null) {
            return page.problems();
        }
        String name = FileNames.relative(book.root(), file);
        Location listedAt = book.contents()
                .chapter(file)
                .map(chapter -> chapter.entry().location())
                .or(() -> book.contents().links().stream()
                        .filter(link -> link.file().equals(file))
                        .map(TableOfContents.LinkedFile::location)
                        .findFirst())
                .orElse(new Location(name, 0));
        return List.of(failure.at(listedAt, "cannot read the chapter " + name).withKind(Problem.Kind.MISSING_CHAPTER));
    }

    /** The chapter's HTML for a document at site path {@code shownAt}. */
    public String html(String shownAt) {
        return page.body()
                .html(slot ->
                        slot instanceof PageBody.Link link ? target(link).href(shownAt) : ((PageBody.Id) slot).id());
    }
}
