package dev.galley.format.mkdocs.files;

import dev.galley.book.Urls;
import dev.galley.support.FileNames;
import java.util.List;

/**
 * Where MkDocs publishes a page. With directory URLs, {@code a/b.md} is at {@code a/b/index.html} and is linked as {@code
 * a/b/}. Without them it is at {@code a/b.html}. Either way, a folder's index or README is its {@code index.html}.
 */
public record PagePaths(boolean directoryUrls) {
    private static final List<String> EXTENSIONS = List.of(".md", ".markdown", ".mdown", ".mkdn", ".mkd");

    public static boolean isPage(String name) {
        return EXTENSIONS.stream().anyMatch(name::endsWith);
    }

    public static boolean isIndex(String name) {
        String stem = FileNames.withoutExtension(name);
        return stem.equals("index") || stem.equals("README");
    }

    /** The site path of the file at {@code source}, a path from the source folder. Only a page's path changes. */
    public String pagePath(String source) {
        if (!isPage(source)) {
            return source;
        }
        int name = source.lastIndexOf('/') + 1;
        return isIndex(source.substring(name))
                ? source.substring(0, name) + Urls.HOME
                : FileNames.withoutExtension(source) + (directoryUrls ? "/" + Urls.HOME : ".html");
    }

    public String linkPath(String pagePath) {
        return directoryUrls && ("/" + pagePath).endsWith("/" + Urls.HOME)
                ? pagePath.substring(0, pagePath.length() - Urls.HOME.length())
                : pagePath;
    }

    /** The encoded link from the document at site path {@code from} to the page whose file is at {@code source}. */
    public String href(String from, String source) {
        return Urls.pageHref(from, linkPath(pagePath(source)));
    }
}
