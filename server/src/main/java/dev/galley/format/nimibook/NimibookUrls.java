package dev.galley.format.nimibook;

import dev.galley.book.Exclusions;
import dev.galley.book.UrlScheme;
import dev.galley.book.Urls;
import dev.galley.book.WrittenLink;
import dev.galley.format.mdbook.MdBookUrls;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import dev.galley.support.RelativePaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * nimibook's URLs: {@code a/b.nim} and {@code a/b.md} are published at {@code a/b.html}, and a README keeps its name.
 * A link is a URL in the site, so it may mean a file in {@code srcDir} or the file at the same path in {@code homeDir}.
 *
 * @param inSrc the rules for the files of {@code srcDir} that the contents do not list
 * @param chapterPaths the site path of each listed chapter
 * @param chaptersByPath the inverse of {@code chapterPaths}
 */
record NimibookUrls(
        UrlScheme inSrc, HomeFolder homeDir, Map<Path, String> chapterPaths, Map<String, Path> chaptersByPath)
        implements UrlScheme {
    private static final Pattern PARENT_FOLDERS = Pattern.compile("^(?:\\.\\./)++");

    static UrlScheme.Factory factory(Path srcDir, Path homeDir) {
        return (chapters, exclusions, reader) -> {
            Map<Path, String> paths = new HashMap<>();
            Map<String, Path> byPath = new HashMap<>();
            for (Path file : chapters) {
                // nimibook writes the page of a file outside srcDir outside the site, where no host would serve it.
                String inside =
                        PARENT_FOLDERS.matcher(FileNames.relative(srcDir, file)).replaceFirst("");
                paths.put(file, urlOf(inside));
                byPath.putIfAbsent(urlOf(inside), file);
            }
            // The first chapter is the home page unless another chapter is at index.html.
            List<Path> home = Stream.concat(Stream.ofNullable(byPath.get(Urls.HOME)), chapters.stream())
                    .limit(1)
                    .toList();
            UrlScheme inSrc = MdBookUrls.factory(srcDir, false).create(home, exclusions, reader);
            return new NimibookUrls(inSrc, new HomeFolder(homeDir, srcDir), paths, byPath);
        };
    }

    private static String urlOf(String source) {
        return FileNames.nfc(FileNames.withoutExtension(source)) + ".html";
    }

    @Override
    public Path src() {
        return inSrc.src();
    }

    @Override
    public Path home() {
        return inSrc.home();
    }

    @Override
    public Exclusions exclusions() {
        return inSrc.exclusions();
    }

    /** A {@code .nim} file is a page, and so is run, only if the contents list it. */
    @Override
    public boolean isPage(Path file) {
        return chapterPaths.containsKey(file) || (inSrc.isPage(file) && !homeDir.holds(file));
    }

    @Override
    public boolean isInSite(Path file) {
        return inSrc.isInSite(file) || homeDir.holds(file);
    }

    @Override
    public String pagePath(Path file, TrackedReader reader) {
        String listed = chapterPaths.get(file);
        return listed != null ? listed : inSrc.pagePath(file, reader);
    }

    @Override
    public String linkPath(String pagePath) {
        return pagePath;
    }

    @Override
    public String assetPath(Path file) {
        return Urls.sitePath(homeDir.holds(file) ? homeDir.path() : src(), file);
    }

    @Override
    public Optional<Path> findAsset(String sitePath, TrackedReader reader) {
        boolean isFree = !sitePath.equals(Urls.HOME)
                && !chaptersByPath.containsKey(sitePath)
                && FileNames.hiddenParts(sitePath).findAny().isEmpty();
        return isFree
                ? homeDir.findPublished(sitePath, reader)
                        .filter(file -> !isPage(file) && !exclusions().excludes(file, reader))
                : Optional.empty();
    }

    @Override
    public List<Path> likelySources(String pagePath) {
        return inSrc.likelySources(pagePath);
    }

    /** A listed chapter comes first, because a Markdown file of the same name may be only the text that it loads. */
    @Override
    public List<Supplier<Optional<Path>>> candidates(WrittenLink link, TrackedReader reader) {
        String path = sitePathOf(link);
        List<Supplier<Optional<Path>>> candidates = new ArrayList<>();
        candidates.add(() -> listedChapter(link, path));
        for (Supplier<Optional<Path>> candidate : inSrc.candidates(link, reader)) {
            candidates.add(() -> candidate.get().filter(file -> !homeDir.isBuilt(file, reader)));
        }
        if (!path.isEmpty() && !path.equals(Urls.HOME)) {
            candidates.add(() -> homeDir.find(path, reader));
            candidates.add(() -> homeDir.find(path + "/" + Urls.HOME, reader));
        }
        return candidates;
    }

    /** The site path that a link names. A chapter outside srcDir may name it from the chapter's place in the site. */
    private String sitePathOf(WrittenLink link) {
        String page = chapterPaths.get(link.chapter());
        boolean isOutside = !link.chapter().startsWith(src()) && !link.named().startsWith(src());
        return FileNames.nfc(
                page != null && isOutside
                        ? RelativePaths.resolveSibling(page, link.href().path())
                        : FileNames.relative(src(), link.named()));
    }

    private Optional<Path> listedChapter(WrittenLink link, String path) {
        Path named = link.named();
        if (chapterPaths.containsKey(named)) {
            return Optional.of(named);
        }
        boolean namesPage =
                FileNames.isMarkdown(path) || FileNames.extension(path).equals("html");
        Stream<String> urls = namesPage
                ? Stream.of(urlOf(path))
                : link.href().path().endsWith("/")
                        ? Stream.of(path + "/" + Urls.HOME, path + ".html")
                        : Stream.of(path + ".html", path + "/" + Urls.HOME);
        return urls.flatMap(url -> Stream.ofNullable(chaptersByPath.get(url)))
                .findFirst()
                .or(() -> Stream.of(".nim", ".md")
                        .map(extension ->
                                named.resolveSibling(FileNames.withoutExtension(FileNames.name(named)) + extension))
                        .filter(file -> namesPage && chapterPaths.containsKey(file))
                        .findFirst());
    }

    @Override
    public Optional<String> fallbackPath(WrittenLink link, TrackedReader reader) {
        return inSrc.fallbackPath(link, reader);
    }
}
