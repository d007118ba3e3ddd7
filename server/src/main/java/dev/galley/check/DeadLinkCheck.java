package dev.galley.check;

import dev.galley.book.Book;
import dev.galley.book.Href;
import dev.galley.book.TableOfContents;
import dev.galley.book.Urls;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.page.model.PageBody;
import dev.galley.site.content.BookAssets;
import dev.galley.site.link.DeferredLinks;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.link.SiteAddress;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Finds the links, images and anchors that lead nowhere, in pages and in the contents. */
record DeadLinkCheck(Book book, LinkFollower follower, MissingFileHints hints) {
    /** Links that leave the site are not checked, except links to Markdown files, which no other site would serve. */
    List<Problem> problemsIn(LinkedPage page) {
        List<Problem> problems = new ArrayList<>();
        for (DeferredLinks.DeferredLink deferred : page.deferredLinks().all()) {
            PageBody.Link link = deferred.link();
            follower.toSiteAddress(deferred.address(), link.embedded())
                    .flatMap(follower::follow)
                    .flatMap(end -> problem(end, link, deferred.address().fragment(), () -> hintFor(link, page)))
                    .ifPresent(problems::add);
        }
        return problems;
    }

    private String hintFor(PageBody.Link link, LinkedPage page) {
        return hints.fromUrlHint(link, page)
                .orElseGet(() -> hints.hintFor(page.deferredLinks().diagnose(fromSiteRoot(link.href())), page.file()));
    }

    /** Checks the entries of the contents that link to something other than a whole chapter. */
    List<Problem> problemsInContents(BookAssets assets) {
        List<Problem> problems = new ArrayList<>();
        for (TableOfContents.LinkedFile entry : book.contents().links()) {
            SiteAddress address = SiteAddress.of(Href.parse(entry.href()), "");
            Path contentsFile = book.root().resolve(entry.location().path());
            String written = FileNames.relative(FileNames.parent(contentsFile), entry.file())
                    + Href.parse(entry.href()).suffix();
            follower.follow(address)
                    .flatMap(end -> problem(
                            end,
                            new PageBody.Link(written, entry.location(), false),
                            address.fragment(),
                            () -> hints.hintFor(assets.diagnoses().get(entry.file()), contentsFile)))
                    .ifPresent(problems::add);
        }
        return problems;
    }

    /**
     * Removes the path at which the site is hosted: under {@code /book/}, {@code /book/a.html} becomes {@code /a.html}.
     */
    private Href fromSiteRoot(String written) {
        Href href = Href.parse(written);
        String root = Urls.decode(book.settings().hosting().sitePath());
        return new Href(href.path().startsWith(root) ? href.path().substring(root.length() - 1) : href.path(), "");
    }

    /**
     * Empty if a redirect is at fault, because a dead redirect is reported at its own line and not at each link to it.
     */
    private Optional<Problem> problem(
            LinkFollower.DeadEnd end, PageBody.Link link, String fragment, Supplier<String> hint) {
        Location location = link.location();
        if (end instanceof LinkFollower.NoFile missing && !missing.redirected()) {
            return Optional.of(location.warning((link.embedded() ? "missing file " : "dead link to ") + link.href())
                    .withKind(link.embedded() ? Problem.Kind.MISSING_FILE : Problem.Kind.DEAD_LINK, link.href())
                    .withHint(hint.get()));
        }
        if (end instanceof LinkFollower.NoAnchor missing && missing.fragment().equals(fragment)) {
            return Optional.of(location.warning("dead link to " + link.href() + ": " + missing.reason(book))
                    .withKind(Problem.Kind.DEAD_ANCHOR, missing.file(book))
                    .withHint(missing.hint()));
        }
        return Optional.empty();
    }
}
