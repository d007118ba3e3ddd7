package dev.galley.nimibook.chapter;

import dev.galley.book.Href;
import dev.galley.diagnostic.Location;
import dev.galley.nimibook.output.Excerpts;
import dev.galley.nimibook.output.ImportContext;
import dev.galley.source.ExportedFiles;
import dev.galley.support.RelativePaths;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Copies the files that one page links to or embeds, so that each file keeps its URL.
 *
 * @param chapterPath the path of the chapter within the Galley book's {@code src}
 */
record AssetCopier(ImportContext context, String chapterPath) {
    /** The path from the site's root that a reference names, unless it names a page or another host. */
    Optional<String> urlOf(ConvertedProse.Reference reference) {
        String path = Href.parse(reference.href()).path();
        return Optional.of(path)
                .filter(local -> !local.isEmpty() && !Href.isExternal(reference.href()))
                .map(local -> local.startsWith("/")
                        ? RelativePaths.normalize(local)
                        : RelativePaths.resolveSibling(chapterPath, local))
                .filter(url -> !context.pages().containsKey(url));
    }

    /** Copies the file if it exists, and returns false if a file is named but does not exist. */
    boolean copyIfFound(ConvertedProse.Reference reference, Location location) {
        Optional<String> url = urlOf(reference);
        Optional<Path> file = url.flatMap(this::find);
        file.ifPresent(found -> {
            String path = RelativePaths.normalize("src/" + url.orElseThrow());
            context.planCopy(found, path, location);
            context.output().publish(path);
        });
        return url.isEmpty() || file.isPresent();
    }

    void copy(ConvertedProse.Reference reference, Location location) {
        if (!copyIfFound(reference, location) && reference.embedded()) {
            String path = Href.parse(reference.href()).path();
            String url = urlOf(reference).orElseThrow();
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
        return context.findFile(context.homeDir(), url)
                .filter(file -> !ExportedFiles.covers(file, context.reader()))
                .or(() -> context.findFile(context.srcDir(), url));
    }
}
