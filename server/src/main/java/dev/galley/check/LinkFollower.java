package dev.galley.check;

import dev.galley.book.Book;
import dev.galley.book.Href;
import dev.galley.book.Settings;
import dev.galley.book.Urls;
import dev.galley.site.RenderedSite;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.link.SiteAddress;
import dev.galley.support.FileNames;
import dev.galley.support.Lazy;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Follows addresses through a finished site as a browser would: to a folder's index, along redirects, to an anchor. */
final class LinkFollower {
    /** As many as browsers follow. */
    private static final int MOST_REDIRECTS = 20;

    private final Book book;
    private final RenderedSite rendered;

    /** Those at the top of the site, in lower case and with their slash. */
    private final Supplier<Set<String>> folders;

    /** Where and why a browser does not arrive. */
    sealed interface DeadEnd {}

    record NoFile(String path, boolean redirected) implements DeadEnd {}

    record NoAnchor(LinkedPage page, String fragment) implements DeadEnd {
        String file(Book book) {
            return FileNames.relative(book.root(), page.file());
        }

        String reason(Book book) {
            return file(book) + " has no such anchor";
        }

        String hint() {
            return page.anchors().hint(fragment);
        }
    }

    record Loop() implements DeadEnd {}

    LinkFollower(RenderedSite rendered) {
        this.book = rendered.book();
        this.rendered = rendered;
        this.folders = new Lazy<>(() -> rendered.paths().stream()
                .map(path -> path.substring(0, path.indexOf('/') + 1).toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet()));
    }

    /** Empty if {@code start} leads to something, or if that cannot be known. */
    Optional<DeadEnd> follow(SiteAddress start) {
        SiteAddress at = start;
        for (int hops = 0; hops <= MOST_REDIRECTS; hops++) {
            String path = document(at.path());
            LinkedPage page = rendered.pageAt(path).orElse(null);
            if (page != null && (page.page().failure() != null || page.anchors().has(at.fragment()))) {
                return Optional.empty();
            }
            String ofFragment = redirect(path, at.fragment());
            String to = ofFragment != null || page != null ? ofFragment : redirect(path, "");
            if (to == null) {
                return page != null
                        ? Optional.of(new NoAnchor(page, at.fragment()))
                        : has(path) ? Optional.empty() : Optional.of(new NoFile(path, hops > 0));
            }
            SiteAddress next = destination(to, path).orElse(null);
            if (next == null) {
                return Optional.empty();
            }
            at = ofFragment != null || at.fragment().isEmpty() ? next : new SiteAddress(next.path(), at.fragment());
        }
        return Optional.of(new Loop());
    }

    /** Where a redirect at site path {@code from} leads; empty if that is another site. */
    Optional<SiteAddress> destination(String to, String from) {
        return Href.isExternal(to)
                ? Optional.empty()
                : inSite(SiteAddress.of(Href.parse(to), from), true).filter(address -> !address.leavesTheSite());
    }

    /**
     * An address from the root of the host, as one in the site; empty if it may be another site's on the same host.
     *
     * @param likelyOwn whether to take it for this site's when nothing says where the site is hosted
     */
    Optional<SiteAddress> inSite(SiteAddress address, boolean likelyOwn) {
        if (!address.path().startsWith("/")) {
            return Optional.of(address);
        }
        Settings.Hosting hosting = book.settings().hosting();
        String root = Urls.decode(hosting.sitePath());
        if (!address.path().startsWith(root)) {
            return Optional.empty();
        }
        String path = address.path().substring(root.length());
        boolean own = likelyOwn || !root.equals("/") || looksOwn(path);
        return own ? Optional.of(new SiteAddress(path, address.fragment())) : Optional.empty();
    }

    /** Whether it names a file at the top of the site, or goes into one of its folders: {@code /blog/} does neither. */
    private boolean looksOwn(String path) {
        String folder = path.substring(0, path.indexOf('/') + 1);
        return folder.isEmpty()
                ? !FileNames.extension(path).isEmpty()
                : folders.get().contains(folder.toLowerCase(Locale.ROOT));
    }

    /** What a web server answers {@code path} with. */
    private String document(String path) {
        if (path.isEmpty() || path.endsWith("/")) {
            return path + Urls.HOME;
        }
        return !has(path) && has(path + "/" + Urls.HOME) ? path + "/" + Urls.HOME : path;
    }

    private boolean has(String path) {
        return rendered.paths().contains(path);
    }

    private @Nullable String redirect(String path, String fragment) {
        return rendered.theme()
                .redirects()
                .at(path, fragment)
                .map(Settings.Redirect::to)
                .orElse(null);
    }
}
