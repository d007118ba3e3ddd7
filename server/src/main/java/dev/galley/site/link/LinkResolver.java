package dev.galley.site.link;

import dev.galley.book.Href;
import dev.galley.book.Urls;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.page.model.PageBody;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Works out where one chapter's links lead, from the files alone. */
record LinkResolver(Path chapter, Urls urls, TrackedReader reader) {
    LinkTarget resolve(PageBody.Link link) {
        Href href = Href.parse(link.href());
        if (href.path().isEmpty()) {
            return new LinkTarget.Fixed(href.suffix());
        }
        try {
            Path named = href.file(urls.src(), FileNames.parent(chapter), reader);
            // mdBook reads an included file's links as the chapter's. Its own folder is tried when that finds nothing.
            Path writtenIn = reader.resolve(reader.root(), link.location().path());
            Path beside = href.file(urls.src(), FileNames.parent(writtenIn), reader);
            return find(named, href, link.embedded(), chapter)
                    .or(() -> find(beside, href, link.embedded(), writtenIn))
                    .orElseGet(() -> unknown(named, href, link));
        } catch (UnreadableFileException e) {
            return new LinkTarget.InSite(href.path(), href.suffix(), null);
        }
    }

    private Optional<LinkTarget> find(Path named, Href href, boolean embedded, Path from) {
        for (Supplier<Optional<Path>> candidate : candidates(named, href.path().endsWith("/"), embedded)) {
            Path file = candidate.get().orElse(null);
            if (file == null || (urls.displaced().contains(file) && !file.equals(named)) || !isPublishable(file)) {
                continue;
            }
            if (FileNames.isMarkdown(FileNames.name(file))) {
                return Optional.of(new LinkTarget.InSite(urls.page(file, reader), href.suffix(), file));
            }
            // Outside src, a file that is not Markdown is published only if embedded, or linked from outside too.
            if ((embedded || isOutside(from) || !isOutside(file))
                    && !reader.stamp(file).isEmpty()) {
                return Optional.of(new LinkTarget.InSite(urls.asset(file), href.suffix(), file));
            }
        }
        return Optional.empty();
    }

    /** The likeliest first. The others are not looked for unless it fails. */
    private List<Supplier<Optional<Path>>> candidates(Path named, boolean slash, boolean embedded) {
        String name = FileNames.name(named);
        Path folder = FileNames.parent(named);
        Supplier<Optional<Path>> itself = () -> Optional.of(named);
        if (FileNames.isMarkdown(name)) {
            return List.of(itself);
        }
        if (name.endsWith(".html")) {
            // Outside src, such a link is to a site published next to this one.
            if (isOutside(named) && !isOutside(chapter)) {
                return embedded ? List.of(itself) : List.of();
            }
            Supplier<Optional<Path>> source = () -> reader.findMarkdown(folder, FileNames.withoutExtension(name));
            if (!name.equals(Urls.HOME)) {
                return List.of(source, itself);
            }
            return folder.equals(urls.src()) ? List.of() : List.of(source, () -> reader.findReadme(folder), itself);
        }
        Supplier<Optional<Path>> page = () -> reader.findMarkdown(folder, name);
        if (!reader.status(named).isFolder()) {
            return slash ? List.of(page) : List.of(itself, page);
        }
        if (named.equals(urls.src()) || (isOutside(named) && !isOutside(chapter))) {
            return List.of();
        }
        List<Supplier<Optional<Path>>> candidates = new ArrayList<>(List.of(
                () -> reader.findMarkdown(named, "index"),
                () -> reader.findReadme(named),
                () -> Optional.of(named.resolve(Urls.HOME))));
        candidates.add(slash ? candidates.size() : 0, page);
        return candidates;
    }

    /** The link names no file. It may still reach something that Galley makes, or a site next to this one. */
    private LinkTarget unknown(Path named, Href href, PageBody.Link link) {
        boolean home = FileNames.isMarkdown(href.path())
                && FileNames.withoutExtension(fromSrc(named)).equals("index");
        if (home || named.equals(urls.src())) {
            return new LinkTarget.InSite(Urls.HOME, href.suffix(), null);
        }
        if (FileNames.isMarkdown(href.path())) {
            boolean nextDoor = isOutside(named)
                    && !isOutside(chapter)
                    && !reader.status(named).isFile();
            String path = nextDoor ? FileNames.withoutExtension(fromSrc(named)) + ".html" : urls.page(named, reader);
            return new LinkTarget.InSite(path, href.suffix(), null);
        }
        if (href.path().startsWith("/") && !named.equals(urls.src().resolve(Urls.HOME))) {
            return new LinkTarget.Fixed(link.href());
        }
        String path = isOutside(chapter) ? urls.asset(named) : fromSrc(named);
        return new LinkTarget.InSite(path + (href.path().endsWith("/") ? "/" : ""), href.suffix(), null);
    }

    private String fromSrc(Path file) {
        return FileNames.nfc(FileNames.relative(urls.src(), file));
    }

    private boolean isOutside(Path file) {
        return !file.startsWith(urls.src());
    }

    private boolean isPublishable(Path file) {
        return FileNames.hiddenParts(fromSrc(file)).findAny().isEmpty()
                && !urls.exclusions().excludes(file)
                && reader.status(file).isFile();
    }
}
