package dev.galley.format.mdbook;

import dev.galley.book.Exclusions;
import dev.galley.book.UrlScheme;
import dev.galley.book.Urls;
import dev.galley.book.WrittenLink;
import dev.galley.run.program.NimSettings;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * mdBook's URLs: {@code a/b.md} is published at {@code a/b.html}, and {@code a/README.md} at {@code a/index.html}
 * unless an {@code index.md} has that path.
 *
 * @param displacedIndexes each {@code index.md} that the contents omit while they list the README beside it. The
 *     README then gets {@code index.html}.
 * @param programs the listed {@code .nim} files that are pages. A file that is not listed is never run.
 * @param readmeIsIndex false if the book turns off mdBook's index preprocessor
 */
public record MdBookUrls(
        Path src,
        Path home,
        Set<Path> displacedIndexes,
        Set<Path> programs,
        boolean readmeIsIndex,
        Exclusions exclusions)
        implements UrlScheme {

    public static UrlScheme.Factory factory(Path src, boolean readmeIsIndex) {
        return factory(src, readmeIsIndex, false);
    }

    /**
     * The home page is the source folder's index or README if the contents list one, and otherwise the first chapter.
     *
     * @param nimChapters whether a listed {@code .nim} file is a page
     */
    public static UrlScheme.Factory factory(Path src, boolean readmeIsIndex, boolean nimChapters) {
        return (chapters, exclusions, reader) -> {
            Path home = indexOf(src, chapters).orElse(chapters.isEmpty() ? src : chapters.get(0));
            Set<Path> listed = Set.copyOf(chapters);
            Set<Path> displaced = chapters.stream()
                    .filter(file -> readmeIsIndex && isReadme(file))
                    .flatMap(readme -> indexBeside(readme, reader).stream())
                    .filter(index ->
                            !listed.contains(index) && !exclusions.patterns().covers(index))
                    .collect(Collectors.toUnmodifiableSet());
            Set<Path> programs = chapters.stream()
                    .filter(file -> nimChapters && NimSettings.isProgram(file))
                    .collect(Collectors.toUnmodifiableSet());
            return new MdBookUrls(src, home, displaced, programs, readmeIsIndex, exclusions);
        };
    }

    /** The file among {@code files} that is the front page of {@code folder}: its index or its README. */
    public static Optional<Path> indexOf(Path folder, List<Path> files) {
        return files.stream()
                .filter(file -> folder.equals(file.getParent())
                        && (isReadme(file) || stem(file).equals("index")))
                .max(Comparator.comparing(FileNames::name));
    }

    private static boolean isReadme(Path file) {
        return stem(file).equalsIgnoreCase("readme");
    }

    private static String stem(Path file) {
        return FileNames.withoutExtension(FileNames.name(file));
    }

    @Override
    public boolean isPage(Path file) {
        return UrlScheme.super.isPage(file) || programs.contains(file);
    }

    private Optional<Path> findProgram(Path folder, String stem) {
        return programs.isEmpty()
                ? Optional.empty()
                : Optional.of(folder.resolve(stem + ".nim")).filter(programs::contains);
    }

    private Optional<Path> findReadme(Path folder, TrackedReader reader) {
        return findProgram(folder, "README")
                .or(() -> findProgram(folder, "readme"))
                .or(() -> reader.findReadme(folder));
    }

    private static Optional<Path> indexBeside(Path readme, TrackedReader reader) {
        return reader.findMarkdown(FileNames.parent(readme), "index");
    }

    @Override
    public String pagePath(Path file, TrackedReader reader) {
        String plain = FileNames.withoutExtension(assetPath(file)) + ".html";
        if (readmeIsIndex && isReadme(file) && !hasPublishedIndexBeside(file, reader)) {
            String index = plain.substring(0, plain.lastIndexOf('/') + 1) + Urls.HOME;
            return index.equals(Urls.HOME) && !file.equals(home) ? plain : index;
        }
        boolean isTaken = displacedIndexes.contains(file) || (plain.equals(Urls.HOME) && !file.equals(home));
        return isTaken ? assetPath(file) + ".html" : plain;
    }

    private boolean hasPublishedIndexBeside(Path readme, TrackedReader reader) {
        return findProgram(FileNames.parent(readme), "index")
                .or(() -> indexBeside(readme, reader))
                .filter(index -> !exclusions.excludes(index) && !displacedIndexes.contains(index))
                .isPresent();
    }

    @Override
    public String linkPath(String pagePath) {
        return pagePath;
    }

    @Override
    public List<Path> likelySources(String pagePath) {
        Path file = src.resolve(pagePath);
        String stem = stem(file);
        return Stream.of(
                        stem + ".html",
                        stem + ".md",
                        stem + ".markdown",
                        stem + ".nim",
                        stem.equals("index") ? "README.md" : stem)
                .map(file::resolveSibling)
                .toList();
    }

    /** A page may be linked by its file, by its URL, without an extension, or by its folder. */
    @Override
    public List<Supplier<Optional<Path>>> candidates(WrittenLink link, TrackedReader reader) {
        Path named = link.named();
        String name = FileNames.name(named);
        Path folder = FileNames.parent(named);
        Supplier<Optional<Path>> itself = () -> Optional.of(named);
        if (isPage(named)) {
            return List.of(itself);
        }
        if (name.endsWith(".html")) {
            // Outside src, such a link is to a site that is published next to this one.
            if (leavesSrc(link)) {
                return link.embedded() ? List.of(itself) : List.of();
            }
            Supplier<Optional<Path>> source = () -> findPage(folder, stem(named), reader);
            if (!name.equals(Urls.HOME)) {
                return List.of(source, itself);
            }
            return folder.equals(src) ? List.of() : List.of(source, () -> findReadme(folder, reader), itself);
        }
        boolean endsWithSlash = link.href().path().endsWith("/");
        Supplier<Optional<Path>> page = () -> findPage(folder, name, reader);
        if (!reader.status(named).isFolder()) {
            return endsWithSlash ? List.of(page) : List.of(itself, page);
        }
        if (named.equals(src) || leavesSrc(link)) {
            return List.of();
        }
        List<Supplier<Optional<Path>>> candidates = new ArrayList<>(List.of(
                () -> findPage(named, "index", reader),
                () -> findReadme(named, reader),
                () -> Optional.of(named.resolve(Urls.HOME))));
        candidates.add(endsWithSlash ? candidates.size() : 0, page);
        return candidates;
    }

    /** A displaced index is reached only by a link that gives its file's full name. */
    private Optional<Path> findPage(Path folder, String stem, TrackedReader reader) {
        return findProgram(folder, stem)
                .or(() -> reader.findMarkdown(folder, stem).filter(file -> !displacedIndexes.contains(file)));
    }

    @Override
    public Optional<String> fallbackPath(WrittenLink link, TrackedReader reader) {
        Path named = link.named();
        String written = link.href().path();
        String fromSrc = FileNames.nfc(FileNames.relative(src, named));
        boolean namesPage = FileNames.isMarkdown(written) || programs.contains(named);
        if (named.equals(src)
                || (namesPage && FileNames.withoutExtension(fromSrc).equals("index"))) {
            return Optional.of(Urls.HOME);
        }
        if (namesPage) {
            boolean inNeighbouringSite =
                    leavesSrc(link) && !reader.status(named).isFile();
            return Optional.of(
                    inNeighbouringSite ? FileNames.withoutExtension(fromSrc) + ".html" : pagePath(named, reader));
        }
        if (written.startsWith("/") && !named.equals(src.resolve(Urls.HOME))) {
            return Optional.empty();
        }
        String path = link.chapter().startsWith(src) ? fromSrc : assetPath(named);
        return Optional.of(written.endsWith("/") ? path + "/" : path);
    }

    private boolean leavesSrc(WrittenLink link) {
        return link.chapter().startsWith(src) && !link.named().startsWith(src);
    }
}
