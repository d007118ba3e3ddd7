package dev.galley.format.mkdocs.files;

import dev.galley.book.Exclusions;
import dev.galley.book.UrlScheme;
import dev.galley.book.Urls;
import dev.galley.book.WrittenLink;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * MkDocs's rules for links. A Markdown link that names a file of the site, from its page's file, leads to that file. Any
 * other link, and every link in raw HTML, stays as it is written, so a browser follows it from the page's URL.
 *
 * @param absoluteLinks see {@link DocsFiles}
 */
public record MkDocsUrls(Path src, Path home, PagePaths paths, boolean absoluteLinks, Exclusions exclusions)
        implements UrlScheme {
    /**
     * A site that has nothing at its root shows its first chapter there too.
     *
     * @param redirectsHome whether a redirect starts at the site's root
     */
    public static UrlScheme.Factory factory(DocsFiles docs, boolean redirectsHome) {
        Path src = docs.folder();
        return (chapters, exclusions, reader) -> {
            boolean isTaken =
                    redirectsHome || reader.status(src.resolve(Urls.HOME)).isFile();
            Path home = docs.pages().getOrDefault(Urls.HOME, isTaken || chapters.isEmpty() ? src : chapters.get(0));
            return new MkDocsUrls(src, home, docs.paths(), docs.absoluteLinks(), exclusions.with(docs.excluded()));
        };
    }

    @Override
    public boolean isPage(Path file) {
        return PagePaths.isPage(FileNames.name(file));
    }

    @Override
    public String pagePath(Path file, TrackedReader reader) {
        return paths.pagePath(assetPath(file));
    }

    @Override
    public String linkPath(String pagePath) {
        return paths.linkPath(pagePath);
    }

    @Override
    public List<Path> likelySources(String pagePath) {
        String stem = FileNames.withoutExtension(pagePath);
        return Stream.of(
                        pagePath,
                        stem + ".md",
                        stem.replaceFirst("index$", "README") + ".md",
                        stem.replaceFirst("/index$", "") + ".md")
                .distinct()
                .map(src::resolve)
                .toList();
    }

    /** A link in a snippet starts from the page too, and not from the snippet's file. */
    @Override
    public List<Supplier<Optional<Path>>> candidates(WrittenLink link, TrackedReader reader) {
        if (link.inRawHtml() || (link.href().path().startsWith("/") && !absoluteLinks)) {
            return List.of();
        }
        try {
            Path file = link.href().file(src, FileNames.parent(link.chapter()), reader);
            return List.of(() -> Optional.of(file).filter(this::isInSite));
        } catch (UnreadableFileException e) {
            return List.of();
        }
    }

    @Override
    public Optional<String> fallbackPath(WrittenLink link, TrackedReader reader) {
        String written = link.href().path();
        if (written.startsWith("/")) {
            return Optional.empty();
        }
        Path target = src.resolve(pagePath(link.chapter(), reader))
                .resolveSibling(written)
                .normalize();
        String path = FileNames.nfc(FileNames.relative(src, target));
        boolean isFolder = ("/" + written).matches(".*/\\.{0,2}");
        return Optional.of(isFolder && !path.isEmpty() ? path + "/" : path);
    }
}
