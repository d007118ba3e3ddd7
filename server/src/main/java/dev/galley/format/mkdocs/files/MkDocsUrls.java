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
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * MkDocs's rules for links. A Markdown link that names a file of the site, from its page's file, leads to that file. Any
 * other link, and every link in raw HTML, stays as it is written, so a browser follows it from the page's URL.
 *
 * @param redirected the site paths at which redirects start
 * @param absoluteLinks see {@link DocsFiles}
 */
public record MkDocsUrls(
        Path src, Path home, PagePaths paths, Set<String> redirected, boolean absoluteLinks, Exclusions exclusions)
        implements UrlScheme {
    /** A site that has nothing at its root shows its first chapter there too. */
    public static UrlScheme.Factory factory(DocsFiles docs) {
        Path src = docs.folder();
        return (chapters, exclusions, reader) -> {
            boolean isTaken = docs.redirects().containsKey(Urls.HOME)
                    || reader.status(src.resolve(Urls.HOME)).isFile();
            Path home = docs.pages().getOrDefault(Urls.HOME, isTaken || chapters.isEmpty() ? src : chapters.get(0));
            return new MkDocsUrls(
                    src,
                    home,
                    docs.paths(),
                    docs.redirects().keySet(),
                    docs.absoluteLinks(),
                    exclusions.with(docs.excluded()));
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

    @Override
    public List<Supplier<Optional<Path>>> candidates(WrittenLink link, TrackedReader reader) {
        return List.of(() -> namedFile(link, reader).filter(file -> !isRedirected(file, reader)));
    }

    private boolean isRedirected(Path file, TrackedReader reader) {
        return isPage(file) && redirected.contains(pagePath(file, reader));
    }

    /** A link in a snippet starts from the page too, and not from the snippet's file. */
    private Optional<Path> namedFile(WrittenLink link, TrackedReader reader) {
        if (link.inRawHtml() || (link.href().path().startsWith("/") && !absoluteLinks)) {
            return Optional.empty();
        }
        try {
            return Optional.of(link.href().file(src, FileNames.parent(link.chapter()), reader))
                    .filter(this::isInSite);
        } catch (UnreadableFileException e) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<String> fallbackPath(WrittenLink link, TrackedReader reader) {
        return namedFile(link, reader)
                .filter(file ->
                        isRedirected(file, reader) && reader.status(file).isFile())
                .map(file -> pagePath(file, reader))
                .or(() -> pathInBrowser(link, reader));
    }

    private Optional<String> pathInBrowser(WrittenLink link, TrackedReader reader) {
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
