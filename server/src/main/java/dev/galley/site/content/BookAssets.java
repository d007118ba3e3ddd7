package dev.galley.site.content;

import dev.galley.book.Book;
import dev.galley.book.Href;
import dev.galley.book.TableOfContents;
import dev.galley.book.UrlScheme;
import dev.galley.book.Urls;
import dev.galley.diagnostic.Problem;
import dev.galley.site.link.MissingTargetDiagnosis;
import dev.galley.site.resource.Resource;
import dev.galley.site.resource.SitePaths;
import dev.galley.source.FileWalk;
import dev.galley.source.IgnoredFiles;
import dev.galley.source.TrackedCache;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * What is in a book's source folder besides its chapters.
 *
 * @param files the files that are published whether or not a page links to them, by site path
 * @param unreadable an error for each file that would be published but cannot be read, by site path
 * @param unlistedMarkdown the Markdown files that the contents omit, and their real paths
 * @param diagnoses explains, on demand, why an entry of the contents cannot reach the file that it links to
 * @param ignoredCache holds the result of {@link #gitIgnoredFiles}
 * @param urlCache holds the results of {@link #urlsIn}
 * @param referenceCache holds the files that each stylesheet or HTML file refers to
 */
public record BookAssets(
        Map<String, Resource.Copied> files,
        Map<String, Problem> unreadable,
        Map<Path, Path> unlistedMarkdown,
        List<Problem> problems,
        TrackedCache<Path, MissingTargetDiagnosis> diagnoses,
        TrackedCache<Path, Map<Path, IgnoredFiles.Match>> ignoredCache,
        TrackedCache<Path, List<String>> urlCache,
        TrackedCache<Path, Map<String, Resource.Copied>> referenceCache,
        TrackedReader reader) {
    /** The files that a web host reads, and that no page links to. */
    private static final List<String> HOSTING_FILES = List.of("CNAME", ".nojekyll", "404.html");

    /** The names of the files in which the Nim compiler looks for its options. */
    private static final Pattern NIM_CONFIG = Pattern.compile("config\\.nims|(?:.+\\.)?nim\\.cfg");

    public static BookAssets scan(Book book, TrackedReader reader) {
        FileWalk walk = walk(book, reader);
        Map<String, Resource.Copied> files = new HashMap<>();
        BookAssets assets = new BookAssets(
                files,
                new HashMap<>(),
                new HashMap<>(),
                new ArrayList<>(walk.skipped()),
                reader.fork((file, forkedReader) -> MissingTargetDiagnosis.diagnose(file, book.urls(), forkedReader)),
                reader.fork((root, forkedReader) -> ignoredAmong(files.values(), forkedReader)),
                reader.fork((file, forkedReader) -> forkedReader.query(file, AssetUrlScanner.QUERY)),
                reader.fork((file, forkedReader) -> referencedBy(file, book.urls(), forkedReader)),
                reader);
        for (Path file : walk.files()) {
            if (book.urls().isPage(file)) {
                assets.unlistedMarkdown.put(file, reader.status(file).real());
            } else {
                assets.add(file, book, reader);
            }
        }
        for (TableOfContents.LinkedFile link : book.contents().links()) {
            if (!book.urls().isPage(link.file()) && reader.status(link.file()).isFile()) {
                assets.add(link.file(), book, reader);
            }
        }
        for (String name : HOSTING_FILES) {
            book.urls().findAsset(name, reader).ifPresent(file -> assets.add(file, book, reader));
        }
        return assets;
    }

    /** The sources of the {@link #files} that git ignores. They are worked out when first asked for. */
    public Map<Path, IgnoredFiles.Match> gitIgnoredFiles() {
        return ignoredCache.get(reader.root());
    }

    /** The URLs that a stylesheet or an HTML file holds, as written. */
    public List<String> urlsIn(Path file) {
        return AssetUrlScanner.mayBeIn(file) ? urlCache.get(file) : List.of();
    }

    /** The further files that the stylesheets and HTML files among {@code linked} lead to, by site path. */
    public Map<String, Resource.Copied> referencedBy(Collection<Resource.Copied> linked) {
        Map<String, Resource.Copied> found = new HashMap<>();
        Deque<Resource.Copied> pending = new ArrayDeque<>(linked);
        while (!pending.isEmpty()) {
            Path file = pending.pop().file();
            if (AssetUrlScanner.mayBeIn(file)) {
                referenceCache.get(file).forEach((path, copy) -> {
                    if (found.putIfAbsent(path, copy) == null) {
                        pending.add(copy);
                    }
                });
            }
        }
        return found;
    }

    private static Map<String, Resource.Copied> referencedBy(Path file, UrlScheme urls, TrackedReader reader) {
        Map<String, Resource.Copied> found = new HashMap<>();
        for (String url : reader.query(file, AssetUrlScanner.QUERY)) {
            SitePaths.resolve(urls.assetPath(file), Href.parse(url).path())
                    .filter(path -> !Href.isExternal(url))
                    .flatMap(path -> urls.findAsset(path.endsWith("/") ? path + Urls.HOME : path, reader))
                    .filter(asset -> !reader.stamp(asset).isEmpty())
                    .ifPresent(asset -> found.put(urls.assetPath(asset), Resource.Copied.of(asset, reader)));
        }
        return found;
    }

    /** A symbolic link publishes its target, so the link counts as ignored if its target is. */
    private static Map<Path, IgnoredFiles.Match> ignoredAmong(Collection<Resource.Copied> files, TrackedReader reader) {
        IgnoredFiles ignored = new IgnoredFiles(reader);
        Map<Path, IgnoredFiles.Match> matches = new HashMap<>();
        for (Resource.Copied copy : files) {
            ignored.match(copy.file())
                    .or(() -> copy.real().equals(copy.file()) ? Optional.empty() : ignored.match(copy.real()))
                    .ifPresent(match -> matches.put(copy.file(), match));
        }
        return matches;
    }

    private void add(Path file, Book book, TrackedReader reader) {
        String path = book.urls().assetPath(file);
        if (reader.stamp(file).isEmpty() && reader.status(file).isFile()) {
            // This is an error, because otherwise a build would delete the exported copy of the file.
            unreadable.put(path, reader.location(file, 0).error("cannot read this file: permission denied"));
        } else {
            files.put(path, Resource.Copied.of(file, reader));
        }
    }

    private static FileWalk walk(Book book, TrackedReader reader) {
        if (!book.layout().publishesAll() || !book.settings().readable()) {
            return new FileWalk(List.of(), List.of());
        }
        Path src = book.layout().src();
        Path contentsFile = book.layout().contentsFile();
        Path export = book.settings().buildDir();
        Predicate<String> wanted = name -> contentsFile != null || !FileNames.isMarkdown(name);
        Predicate<Path> omit = path ->
                (book.urls().isPage(path) && book.contents().chapter(path).isPresent())
                        || path.equals(contentsFile)
                        || path.equals(export)
                        || (book.settings().nim() != null
                                && NIM_CONFIG.matcher(FileNames.name(path)).matches())
                        || book.exclusions().excludes(path);
        return book.root().startsWith(src)
                ? FileWalk.unignored(src, wanted, omit, reader)
                : FileWalk.all(src, wanted, omit, reader);
    }
}
