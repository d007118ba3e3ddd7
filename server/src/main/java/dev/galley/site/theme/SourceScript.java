package dev.galley.site.theme;

import dev.galley.book.Book;
import dev.galley.book.Urls;
import dev.galley.site.content.Bundles;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.resource.Resource;
import dev.galley.support.FileNames;
import dev.galley.support.Fingerprint;
import dev.galley.support.Json;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A page's Markdown, for the view-source button. It is a script because a page at {@code file://} can fetch nothing.
 */
public final class SourceScript {
    private static final String FOLDER = Bundles.FOLDER + "source/";

    /** What the script gives to the browser. */
    private record Source(String path, String text) {}

    private SourceScript() {}

    public static boolean isFor(LinkedPage page, Book book) {
        return book.settings().theme().viewSource() && page.page().failure() == null;
    }

    public static String path(LinkedPage page) {
        return FOLDER + page.path() + ".js";
    }

    /** If {@code path} is the script of a page, the site path of that page. */
    public static Optional<String> pageOf(String path) {
        return path.startsWith(FOLDER) && path.endsWith(".html.js")
                ? Optional.of(FileNames.withoutExtension(path.substring(FOLDER.length())))
                : Optional.empty();
    }

    /**
     * The link from the document at {@code from}. Its fingerprint changes with the Markdown, but not with trailing
     * whitespace.
     */
    static String href(LinkedPage page, String from) {
        String text = page.page().source().stripTrailing();
        if (text.contains(" \n") || text.contains("\t\n")) {
            text = text.lines().map(String::stripTrailing).collect(Collectors.joining("\n"));
        }
        return Urls.root(from) + Urls.encode(path(page)) + "?v=" + Fingerprint.of(text);
    }

    public static Resource of(LinkedPage page, Book book) {
        String file = FileNames.relative(book.root(), page.file());
        return new Resource.Generated("window.galleySource = "
                + Json.write(new Source(file, page.page().source())) + ";\n");
    }
}
