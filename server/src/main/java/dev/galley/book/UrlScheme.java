package dev.galley.book;

import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A format's rules for the URLs of one book: where each file is published, and which file a link means. Paths in the
 * site are site paths, as {@link Urls} defines them.
 *
 * <p>An implementation should be a record. When a book is loaded again, its pages keep their links only if the new
 * scheme equals the old one. For the same reason a scheme should not hold the order of the chapters.
 */
public interface UrlScheme {
    /** Creates a book's scheme once its chapters are known, and again if a preprocessor changes them. */
    @FunctionalInterface
    interface Factory {
        /** Creates the scheme for {@code chapters}, the files that the contents list, in reading order. */
        UrlScheme create(List<Path> chapters, Exclusions exclusions, TrackedReader reader);
    }

    /** The source folder, which stands for the site's root. */
    Path src();

    /** The chapter that is shown at {@link Urls#HOME}. In a book without chapters it is a path that is no chapter. */
    Path home();

    Exclusions exclusions();

    /** Whether a file is published as a page when something links to it. Any other file is copied as it is. */
    default boolean isPage(Path file) {
        return FileNames.isMarkdown(FileNames.name(file));
    }

    /** The site path of the HTML file that is made from a page's file, such as {@code a/b/index.html}. */
    String pagePath(Path file, TrackedReader reader);

    /** The path by which links name the page at {@code pagePath}: that same path, or its folder, as in {@code a/b/}. */
    String linkPath(String pagePath);

    /**
     * The inverse of {@link #pagePath}, for an export that has no record of its sources: the files that the HTML file
     * at {@code pagePath} may have been made from. They need not exist any longer.
     */
    List<Path> likelySources(String pagePath);

    /**
     * The files that a link may mean, the likeliest first. The link leads to the first that exists and may be
     * published. The candidates are lazy because each lookup becomes a dependency of the page.
     */
    List<Supplier<Optional<Path>>> candidates(WrittenLink link, TrackedReader reader);

    /**
     * The site path for a link that has no usable candidate. The link may still reach a generated file, a redirect or
     * a neighbouring site, and the check phase reports it if it does not.
     *
     * @return empty to leave the link as it is written
     */
    Optional<String> fallbackPath(WrittenLink link, TrackedReader reader);

    /** Whether a file is in a folder that stands for the site's root, so that any link to the file publishes it. */
    default boolean isInSite(Path file) {
        return file.startsWith(src());
    }

    /**
     * The file at a site path that no page links to, but that a web host or a published file asks for. A format that
     * publishes its whole source folder has no need of this.
     */
    default Optional<Path> findAsset(String sitePath, TrackedReader reader) {
        return Optional.empty();
    }

    /** The site path of a file that is copied as it is. */
    default String assetPath(Path file) {
        return Urls.sitePath(src(), file);
    }

    /** The encoded link from the document at site path {@code from} to the page at {@code pagePath}. */
    default String pageHref(String from, String pagePath) {
        return Urls.pageHref(from, linkPath(pagePath));
    }

    /** The encoded link from the site's root to the page at {@code pagePath}. */
    default String pageHref(String pagePath) {
        return pageHref(Urls.HOME, pagePath);
    }
}
