package dev.galley.site;

import dev.galley.book.Href;
import dev.galley.book.Urls;
import dev.galley.page.Body;
import dev.galley.source.FileNames;
import dev.galley.source.Reads;
import dev.galley.source.UnreadableException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Works out where one chapter's links lead, from the files alone. */
record LinkResolver(Path chapter, Urls urls, Reads reads) {
    Target resolve(Body.Link link) {
        Href href = Href.parse(link.href());
        if (href.path().isEmpty()) {
            return new Target.Fixed(href.suffix());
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

    private Optional<Target> find(Path named, Href href, boolean embedded, Path from) {
        for (Supplier<Optional<Path>> candidate : candidates(named, href.path().endsWith("/"), embedded)) {
            Path file = candidate.get().orElse(null);
            if (file == null || (urls.displaced().contains(file) && !file.equals(named)) || !isPublishable(file)) {
                continue;
            }
            if (FileNames.isMarkdown(FileNames.name(file))) {
                return Optional.of(new Target.InSite(urls.page(file, reads), href.suffix(), file));
            }
            // Outside src, a file that is not Markdown is published only if embedded, or linked from outside too.
            if ((embedded || isOutside(from) || !isOutside(file))
                    && !reads.stamp(file).isEmpty()) {
                return Optional.of(new Target.InSite(urls.asset(file), href.suffix(), file));
            }
        }
        return Optional.empty();
    }

    /** The likeliest first. The others are not looked for unless it fails. */
    private List<Supplier<Optional<Path>>> candidates(Path named, boolean slash, boolean embedded) {
        String name = FileNames.name(named);
        Path folder = FileNames.folder(named);
        Supplier<Optional<Path>> itself = () -> Optional.of(named);
        if (FileNames.isMarkdown(name)) {
            return List.of(itself);
        }
        if (name.endsWith(".html")) {
            // Outside src, such a link is to a site published next to this one.
            if (isOutside(named) && !isOutside(chapter)) {
                return embedded ? List.of(itself) : List.of();
            }
            Supplier<Optional<Path>> source = () -> reads.markdown(folder, FileNames.withoutExtension(name));
            if (!name.equals(Urls.HOME)) {
                return List.of(source, itself);
            }
            return folder.equals(urls.src()) ? List.of() : List.of(source, () -> reads.readme(folder), itself);
        }
        Supplier<Optional<Path>> page = () -> reads.markdown(folder, name);
        if (!reads.probe(named).isFolder()) {
            return slash ? List.of(page) : List.of(itself, page);
        }
        if (named.equals(urls.src()) || (isOutside(named) && !isOutside(chapter))) {
            return List.of();
        }
        List<Supplier<Optional<Path>>> candidates = new ArrayList<>(List.of(
                () -> reads.markdown(named, "index"),
                () -> reads.readme(named),
                () -> Optional.of(named.resolve(Urls.HOME))));
        candidates.add(slash ? candidates.size() : 0, page);
        return candidates;
    }

    /** The link names no file. It may still reach something that Galley makes, or a site next to this one. */
    private Target unknown(Path named, Href href, Body.Link link) {
        boolean home = FileNames.isMarkdown(href.path())
                && FileNames.withoutExtension(fromSrc(named)).equals("index");
        if (home || named.equals(urls.src())) {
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
        return FileNames.composed(FileNames.relative(urls.src(), file));
    }

    private boolean isOutside(Path file) {
        return !file.startsWith(urls.src());
    }

    private boolean isPublishable(Path file) {
        return FileNames.hiddenParts(fromSrc(file)).findAny().isEmpty()
                && !urls.exclusions().cover(file)
                && reads.probe(file).isFile();
    }
}
