package dev.galley.check;

import dev.galley.book.Urls;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.run.model.Artifact;
import dev.galley.site.RenderedSite;
import dev.galley.site.content.Bundles;
import dev.galley.site.generate.BookJson;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.resource.SiteFile;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Names each file that is left out of the site because something else has its URL. */
record UrlCollisionCheck(RenderedSite site) {
    /** The collisions at the URLs of {@code page}, of the pages that it links to, and of the files that it writes. */
    List<Finding> findingsFor(LinkedPage page) {
        List<Finding> found = new ArrayList<>();
        Path asset = site.copiedFiles().get(page.path());
        if (asset != null) {
            found.add(collision(asset, page.file(), page.path()));
        }
        Path atHome = site.copiedFiles().get(Urls.HOME);
        if (atHome != null && page.file().equals(site.book().urls().home())) {
            found.add(collision(atHome, page.file(), Urls.HOME));
        }
        page.linkedMarkdown().forEach((file, path) -> {
            LinkedPage published = site.pages().get(path);
            if (published != null && !published.file().equals(file)) {
                found.add(leftOut(file, published.file(), path));
            }
        });
        for (Artifact written : page.page().code().programFiles()) {
            site.pageAt(FileNames.nfc(written.name()))
                    .map(taken -> new Location(name(page.file()), 0)
                            .note("the " + written.name() + " that this page writes is left out of the site: "
                                    + name(taken.file()) + " is at that path")
                            .withHint("give the file another name"))
                    .ifPresent(note -> found.add(new Finding(note, page.path())));
        }
        return found;
    }

    /** Programs rely on the path of {@code book.json}, so a file of the book never takes that path. */
    List<Problem> bookJsonProblems() {
        Path colliding = site.copiedFiles().get(BookJson.PATH);
        return colliding == null
                ? List.of()
                : List.of(new Location(name(colliding), 0)
                        .warning("left out of the site: Galley writes its own " + BookJson.PATH)
                        .withHint("rename it, or list it in "
                                + site.book().names().excludeAsWritten()));
    }

    /**
     * Notes the files whose site paths differ only in letter case. An export on macOS or Windows can hold only one of
     * them, and so can a checkout or an unpacked zip file of the export.
     */
    List<Problem> caseProblems() {
        List<Problem> notes = new ArrayList<>();
        for (List<String> paths : FileNames.alikeWhenFolded(site.paths())) {
            // Galley's own files for a page are alike only when the pages are.
            if (!paths.get(0).startsWith(Bundles.FOLDER)) {
                String file = paths.stream()
                        .flatMap(path -> site.find(path).map(SiteFile::source).stream())
                        .map(this::name)
                        .findFirst()
                        .orElse(site.book().names().settingsFile());
                notes.add(new Location(file, 0)
                        .note("macOS and Windows take " + String.join(" and ", paths) + " for one file")
                        .withHint("rename one of them"));
            }
        }
        return notes;
    }

    private Finding collision(Path asset, Path page, String path) {
        boolean assetWins =
                site.find(path).filter(file -> asset.equals(file.source())).isPresent();
        return assetWins ? leftOut(page, asset, path) : leftOut(asset, page, path);
    }

    private Finding leftOut(Path omitted, Path kept, String path) {
        Problem problem = new Location(name(omitted), 0)
                .warning("left out of the site: " + name(kept) + " is at " + path + " too")
                .withHint("rename one of them");
        return new Finding(problem, path);
    }

    private String name(Path file) {
        return FileNames.relative(site.book().root(), file);
    }
}
