package dev.galley.nimibook.chapter;

import dev.galley.book.Href;
import dev.galley.diagnostic.Location;
import dev.galley.nimibook.output.Excerpts;
import dev.galley.nimibook.output.ImportContext;
import dev.galley.support.RelativePaths;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/**
 * Copies the files that one page links to or embeds, so that each file keeps its URL.
 *
 * @param chapterPath the path of the chapter within the Galley book's {@code src}
 * @param pagePaths the chapter path and the URL of every page; a link to a page is not an asset
 */
record AssetCopier(ImportContext context, String chapterPath, Set<String> pagePaths) {
    void copy(ConvertedProse.Reference reference, Location location) {
        String path = Href.parse(reference.href()).path();
        if (Href.isExternal(reference.href()) || path.isEmpty()) {
            return;
        }
        String url =
                path.startsWith("/") ? RelativePaths.normalize(path) : RelativePaths.resolveSibling(chapterPath, path);
        if (pagePaths.contains(url)) {
            return;
        }
        Optional<Path> file = find(url);
        if (file.isPresent()) {
            context.planCopy(file.get(), RelativePaths.normalize("src/" + url), location);
        } else if (reference.embedded()) {
            context.problems()
                    .add(location.warning("cannot find " + Excerpts.ofCode(path) + " to copy it")
                            .withHint("put it at " + Excerpts.ofCode(RelativePaths.normalize("src/" + url))
                                    + " in the new book"));
        }
    }

    /**
     * Looks in {@code homeDir} first: nimibook copies no assets, so authors keep them among the published pages. Some
     * books keep them in {@code srcDir} instead.
     */
    Optional<Path> find(String url) {
        return context.findFile(context.homeDir(), url).or(() -> context.findFile(context.srcDir(), url));
    }
}
