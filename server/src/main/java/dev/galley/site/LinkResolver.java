package dev.galley.site;

import dev.galley.book.Href;
import dev.galley.book.Urls;
import dev.galley.page.Body;
import dev.galley.source.FileNames;
import dev.galley.source.Reads;
import dev.galley.source.UnreadableException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Works out where one chapter's links lead, from the files alone. */
record LinkResolver(Path chapter, Urls urls, Reads reads) {
    Target resolve(Body.Link link) {
        Href href = Href.parse(link.href());
        if (href.path().isEmpty()) {
            return new Target.Fixed(link.href());
        }
        try {
            Path named = href.file(urls.src(), FileNames.folder(chapter), reads);
            // mdBook reads an included file's links as the chapter's. Its own folder is tried when that finds nothing.
            Path writtenIn = reads.resolve(reads.root(), link.location().path());
            Path beside = href.file(urls.src(), FileNames.folder(writtenIn), reads);
            return find(named, href, link.embedded(), chapter)
                    .or(() -> find(beside, href, link.embedded(), writtenIn))
                    .orElseGet(() -> unknown(named, href, link));
        } catch (UnreadableException e) {
            return new Target.InSite(href.path(), href.suffix(), null);
        }
    }

    /** Outside {@code src}, a file that is not Markdown is published only if embedded, or linked from outside too. */
    private Optional<Target> find(Path named, Href href, boolean embedded, Path from) {
        for (Path file : candidates(named, href.path().endsWith("/"), embedded)) {
            boolean displaced = urls.displaced().contains(file) && !file.equals(named);
            if (displaced || isHidden(file) || !reads.probe(file).isFile()) {
                continue;
            }
            if (FileNames.isMarkdown(FileNames.name(file))) {
                return Optional.of(new Target.InSite(urls.page(file, reads), href.suffix(), file));
            }
            if (embedded || isOutside(from) || !isOutside(file)) {
                return Optional.of(new Target.InSite(urls.asset(file), href.suffix(), file));
            }
        }
        return Optional.empty();
    }

    private List<Path> candidates(Path named, boolean slash, boolean embedded) {
        String name = FileNames.name(named);
        if (FileNames.isMarkdown(name)) {
            return List.of(named);
        }
        if (name.endsWith(".html")) {
            // Outside src, such a link is to a site published next to this one.
            if (isOutside(named) && !isOutside(chapter)) {
                return embedded ? List.of(named) : List.of();
            }
            Path source = named.resolveSibling(FileNames.withoutExtension(name) + ".md");
            if (!name.equals(Urls.HOME)) {
                return List.of(source, named);
            }
            return named.equals(urls.src().resolve(name))
                    ? List.of()
                    : List.of(source, named.resolveSibling("README.md"), named);
        }
        if (named.equals(urls.src())
                || (isOutside(named)
                        && !isOutside(chapter)
                        && reads.probe(named).isFolder())) {
            return List.of();
        }
        Path page = named.resolveSibling(name + ".md");
        List<Path> indexes = List.of(named.resolve("index.md"), named.resolve("README.md"), named.resolve(Urls.HOME));
        return (slash
                        ? Stream.concat(indexes.stream(), Stream.of(page))
                        : Stream.concat(Stream.of(named, page), indexes.stream()))
                .toList();
    }

    /** The link names no file. It may still reach something that Galley makes, or a site next to this one. */
    private Target unknown(Path named, Href href, Body.Link link) {
        if (named.equals(urls.src()) || named.equals(urls.src().resolve("index.md"))) {
            return new Target.InSite(Urls.HOME, href.suffix(), null);
        }
        if (FileNames.isMarkdown(href.path())) {
            boolean nextDoor = isOutside(named)
                    && !isOutside(chapter)
                    && !reads.probe(named).isFile();
            String path = nextDoor ? FileNames.withoutExtension(fromSrc(named)) + ".html" : urls.page(named, reads);
            return new Target.InSite(path, href.suffix(), null);
        }
        if (href.path().startsWith("/") && !named.equals(urls.src().resolve(Urls.HOME))) {
            return new Target.Fixed(link.href());
        }
        String path = isOutside(chapter) ? urls.asset(named) : fromSrc(named);
        return new Target.InSite(path + (href.path().endsWith("/") ? "/" : ""), href.suffix(), null);
    }

    private String fromSrc(Path file) {
        return FileNames.relative(urls.src(), file);
    }

    private boolean isOutside(Path file) {
        return !file.startsWith(urls.src());
    }

    private boolean isHidden(Path file) {
        return FileNames.hiddenParts(fromSrc(file)).findAny().isPresent();
    }
}
