package dev.galley.check;

import dev.galley.book.Book;
import dev.galley.book.Href;
import dev.galley.book.Urls;
import dev.galley.book.settings.Settings;
import dev.galley.site.RenderedSite;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.link.SiteAddress;
import dev.galley.support.FileNames;
import dev.galley.support.Lazy;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Follows addresses through a finished site as a browser would: to a folder's index, along redirects, to an anchor. */
final class LinkFollower {
    private final Book book;
    private final RenderedSite rendered;

    /** The names of the site's top-level folders, in lower case and with a trailing slash. */
    private final Supplier<Set<String>> topLevelFolders;

    /** Where each redirected address ends, so that a long chain of redirects is followed once. */
    private final Map<SiteAddress, Optional<DeadEnd>> redirectEnds = new HashMap<>();

    /** The reason why an address leads nowhere. */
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
        this.topLevelFolders = new Lazy<>(() -> rendered.paths().stream()
                .map(path -> path.substring(0, path.indexOf('/') + 1).toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet()));
    }

    /** Empty if {@code start} leads to something, or if that cannot be known. */
    Optional<DeadEnd> follow(SiteAddress start) {
        Set<SiteAddress> redirected = new HashSet<>();
        Optional<DeadEnd> end = follow(start, redirected);
        redirected.forEach(address -> redirectEnds.put(address, end));
        return end;
    }

    /** Adds each address that is redirected on the way to {@code redirected}. */
    private Optional<DeadEnd> follow(SiteAddress start, Set<SiteAddress> redirected) {
        SiteAddress current = start;
        while (!redirected.contains(current)) {
            Optional<DeadEnd> known = redirectEnds.get(current);
            if (known != null) {
                return known;
            }
            String path = resolveIndex(current.path());
            LinkedPage page = rendered.pageAt(path).orElse(null);
            if (page != null && (page.page().failure() != null || page.anchors().has(current.fragment()))) {
                return Optional.empty();
            }
            String fragmentRedirect = redirectTarget(path, current.fragment());
            String to = fragmentRedirect != null || page != null ? fragmentRedirect : redirectTarget(path, "");
            if (to == null) {
                return page != null
                        ? Optional.of(new NoAnchor(page, current.fragment()))
                        : has(path) || isInOutput(path) || mayYetBeWritten(path)
                                ? Optional.empty()
                                : Optional.of(new NoFile(path, !redirected.isEmpty()));
            }
            redirected.add(current);
            SiteAddress next = destination(to, path).orElse(null);
            if (next == null) {
                return Optional.empty();
            }
            current = fragmentRedirect != null || current.fragment().isEmpty()
                    ? next
                    : new SiteAddress(next.path(), current.fragment());
        }
        return Optional.of(new Loop());
    }

    /** Where a redirect at site path {@code from} leads; empty if that is, or may be, another site. */
    Optional<SiteAddress> destination(String to, String from) {
        return Href.isExternal(to)
                ? Optional.empty()
                : toSiteAddress(SiteAddress.of(Href.parse(to), from), false)
                        .filter(address -> !address.leavesTheSite());
    }

    /**
     * Converts an address that starts at the host's root into an address within the site. Returns empty if the address
     * may belong to another site on the same host.
     *
     * @param assumeInternal whether to treat the address as this site's when the settings do not say where the site is
     *     hosted
     */
    Optional<SiteAddress> toSiteAddress(SiteAddress address, boolean assumeInternal) {
        if (!address.path().startsWith("/")) {
            return Optional.of(address);
        }
        Settings.Hosting hosting = book.settings().hosting();
        String root = Urls.decode(hosting.sitePath());
        if (!address.path().startsWith(root)) {
            return Optional.empty();
        }
        String path = address.path().substring(root.length());
        boolean internal = assumeInternal || !root.equals("/") || looksInternal(path);
        return internal ? Optional.of(new SiteAddress(path, address.fragment())) : Optional.empty();
    }

    /**
     * Whether {@code path} names a top-level file or enters one of the site's folders. {@code /blog/} does neither in a
     * site without a {@code blog} folder.
     */
    private boolean looksInternal(String path) {
        String folder = path.substring(0, path.indexOf('/') + 1);
        return folder.isEmpty()
                ? !FileNames.extension(path).isEmpty()
                : topLevelFolders.get().contains(folder.toLowerCase(Locale.ROOT));
    }

    /** The file that a web server sends for {@code path}. For a folder, that is the folder's index page. */
    private String resolveIndex(String path) {
        if (path.isEmpty() || path.endsWith("/")) {
            return path + Urls.HOME;
        }
        return !has(path) && has(path + "/" + Urls.HOME) ? path + "/" + Urls.HOME : path;
    }

    private boolean has(String path) {
        return rendered.paths().contains(path);
    }

    /** Whether {@code path} is in the folder of an {@code [output.NAME]} table, whose files cannot be known. */
    private boolean isInOutput(String path) {
        String folder = path.substring(0, path.indexOf('/') + 1);
        return book.settings().backends().stream().anyMatch(backend -> folder.equals(backend.name() + "/"))
                && !topLevelFolders.get().contains(folder.toLowerCase(Locale.ROOT));
    }

    /** Whether a program that is still running may write a file at {@code path}. */
    private boolean mayYetBeWritten(String path) {
        return rendered.programFiles().isIncomplete() && !path.endsWith(".html");
    }

    private @Nullable String redirectTarget(String path, String fragment) {
        return rendered.theme()
                .redirects()
                .at(path, fragment)
                .map(Settings.Redirect::to)
                .orElse(null);
    }
}
