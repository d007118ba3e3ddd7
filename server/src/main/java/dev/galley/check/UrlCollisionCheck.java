package dev.galley.check;

import dev.galley.book.Book;
import dev.galley.book.Urls;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.site.RenderedSite;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.resource.Resource;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Names each file that is left out because another has its URL. */
record UrlCollisionCheck(Book book, RenderedSite rendered) {
    /** Those at the URL of {@code page}, and at those of the pages that it links to. */
    List<Finding> around(LinkedPage page) {
        List<Finding> found = new ArrayList<>();
        Resource.Copied asset = rendered.files().get(page.path());
        if (asset != null) {
            boolean listed = book.contents().chapter(page.file()).isPresent();
            found.add(finding(listed ? asset.file() : page.file(), listed ? page.file() : asset.file(), page.path()));
        }
        Resource.Copied atHome = rendered.files().get(Urls.HOME);
        if (atHome != null && page.file().equals(book.urls().home())) {
            found.add(finding(atHome.file(), page.file(), Urls.HOME));
        }
        page.markdown().forEach((file, path) -> {
            LinkedPage shown = rendered.pages().get(path);
            if (shown != null && !shown.file().equals(file)) {
                found.add(finding(file, shown.file(), path));
            }
        });
        return found;
    }

    private Finding finding(Path lost, Path kept, String path) {
        Problem problem = new Location(FileNames.relative(book.root(), lost), 0)
                .warning("left out of the site: " + FileNames.relative(book.root(), kept) + " is at " + path + " too")
                .withHint("rename one of them");
        return new Finding(problem, path);
    }
}
