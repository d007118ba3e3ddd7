package dev.galley.site.link;

import dev.galley.book.Href;
import dev.galley.book.UrlScheme;
import dev.galley.book.WrittenLink;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.page.model.PageBody;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works out where one chapter's links lead, from the files alone. */
record LinkResolver(Path chapter, UrlScheme urls, TrackedReader reader) {
    LinkTarget resolve(PageBody.Link link) {
        Href href = Href.parse(link.href());
        if (href.path().isEmpty()) {
            return new LinkTarget.Fixed(href.suffix());
        }
        try {
            WrittenLink fromChapter = relativeTo(chapter, href, link);
            Optional<LinkTarget> target = find(fromChapter, chapter);
            // A link that finds nothing from the chapter is tried from the included files that define it and use it.
            for (Location origin : List.of(link.definition(), link.location())) {
                if (target.isEmpty()) {
                    Path writtenIn = reader.resolve(reader.root(), origin.path());
                    target = writtenIn.equals(chapter) ? target : find(relativeTo(writtenIn, href, link), writtenIn);
                }
            }
            return target.or(() -> urls.fallbackPath(fromChapter, reader).map(path -> toPage(path, href, null)))
                    .orElseGet(() -> new LinkTarget.Fixed(link.href()));
        } catch (UnreadableFileException e) {
            return new LinkTarget.InSite(href.path(), href.suffix(), null);
        }
    }

    private WrittenLink relativeTo(Path file, Href href, PageBody.Link link) throws UnreadableFileException {
        return new WrittenLink(
                href,
                chapter,
                href.file(urls.src(), FileNames.parent(file), reader),
                link.embedded(),
                link.inRawHtml());
    }

    private Optional<LinkTarget> find(WrittenLink link, Path writtenIn) {
        for (Supplier<Optional<Path>> candidate : urls.candidates(link, reader)) {
            Path file = candidate.get().orElse(null);
            if (file == null || !isPublishable(file)) {
                continue;
            }
            if (urls.isPage(file)) {
                return Optional.of(toPage(urls.pagePath(file, reader), link.href(), file));
            }
            // Outside src, a file that is not Markdown is published only if embedded, or linked from outside too.
            if ((link.embedded() || isOutside(writtenIn) || !isOutside(file))
                    && !reader.stamp(file).isEmpty()) {
                return Optional.of(
                        new LinkTarget.InSite(urls.assetPath(file), link.href().suffix(), file));
            }
        }
        return Optional.empty();
    }

    private LinkTarget toPage(String path, Href href, @Nullable Path file) {
        return new LinkTarget.InSite(path, urls.linkPath(path), href.suffix(), file);
    }

    private boolean isOutside(Path file) {
        return !urls.isInSite(file);
    }

    private boolean isPublishable(Path file) {
        return FileNames.hiddenParts(urls.assetPath(file)).findAny().isEmpty()
                && !urls.exclusions().excludes(file, reader)
                && reader.status(file).isFile();
    }
}
