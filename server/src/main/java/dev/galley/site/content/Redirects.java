package dev.galley.site.content;

import dev.galley.book.Book;
import dev.galley.book.Href;
import dev.galley.book.Urls;
import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Problem;
import dev.galley.site.resource.Resource;
import dev.galley.site.resource.SiteFile;
import dev.galley.site.resource.SitePaths;
import dev.galley.support.FileNames;
import dev.galley.support.Fingerprint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * The redirects in the book's settings, by the page that each starts from. If that page no longer exists, a redirecting
 * page takes its place. If the page still exists, it gets a script that redirects the fragments that have moved.
 */
public final class Redirects {
    private static final String SCRIPTS = Bundles.FOLDER + "redirects/";

    private final Book book;

    /** By site path, then by decoded fragment, which is empty for the page as a whole. */
    private final Map<String, Map<String, Settings.Redirect>> byPage = new HashMap<>();

    private final List<Problem> unusable = new ArrayList<>();

    public Redirects(Book book) {
        this.book = book;
        book.settings().hosting().redirects().forEach(this::add);
    }

    private void add(Settings.Redirect redirect) {
        String from = redirect.from();
        int hash = from.indexOf('#');
        String written = Href.parse(hash < 0 ? from : from.substring(0, hash)).path();
        String path = SitePaths.resolve("", written).map(Redirects::withIndex).orElse(null);
        if (path == null || !isValidPath(path) || Href.isExternal(from)) {
            unusable.add(warning(redirect, "that is not a path that the site can have"));
        } else if (redirect.to().isBlank()) {
            unusable.add(warning(redirect, "it has no destination"));
        } else {
            byPage.computeIfAbsent(path, unused -> new TreeMap<>())
                    .put(hash < 0 ? "" : Urls.decode(from.substring(hash + 1)), redirect);
        }
    }

    private static boolean isValidPath(String path) {
        return FileNames.hiddenParts(path).findAny().isEmpty()
                && !path.startsWith(Bundles.FOLDER)
                && path.chars().noneMatch(Character::isISOControl);
    }

    private static String withIndex(String path) {
        return path.isEmpty() || path.endsWith("/") ? path + Urls.HOME : path;
    }

    /** The redirect for this decoded fragment of the page at {@code path}, or for the page if the fragment is empty. */
    public Optional<Settings.Redirect> at(String path, String fragment) {
        return Optional.ofNullable(byPage.getOrDefault(path, Map.of()).get(fragment));
    }

    /** Passes each usable redirect to {@code action}, with the site path that it starts from. */
    public void forEach(BiConsumer<String, Settings.Redirect> action) {
        byPage.forEach((path, byFragment) -> byFragment.values().forEach(redirect -> action.accept(path, redirect)));
    }

    /** The pages that take the place of pages that have moved, by site path. */
    public Map<String, SiteFile> pages() {
        Map<String, SiteFile> files = new HashMap<>();
        byPage.forEach((path, byFragment) -> {
            if (byFragment.containsKey("")) {
                files.put(path, SiteFile.generated(() -> redirectPage(path).page()));
            }
        });
        return files;
    }

    /** The scripts of the pages whose fragments have moved, by site path. */
    public Map<String, SiteFile> scripts() {
        Map<String, SiteFile> files = new HashMap<>();
        for (String path : byPage.keySet()) {
            if (hasFragments(path)) {
                files.put(scriptPath(path), SiteFile.generated(() -> new Resource.Generated(script(path))));
            }
        }
        return files;
    }

    /**
     * If any fragments of the page at {@code path} have moved, the URL of its redirect script, relative to the site's
     * root.
     */
    public Optional<String> scriptUrl(String path) {
        return hasFragments(path)
                ? Optional.of(Urls.encode(scriptPath(path)) + "?v=" + Fingerprint.of(script(path)))
                : Optional.empty();
    }

    private boolean hasFragments(String path) {
        return byPage.getOrDefault(path, Map.of()).keySet().stream().anyMatch(fragment -> !fragment.isEmpty());
    }

    private static String scriptPath(String path) {
        return SCRIPTS + path + ".js";
    }

    private String script(String path) {
        return redirectPage(path).script(Urls.href(scriptPath(path), path));
    }

    private RedirectPage redirectPage(String path) {
        Map<String, String> hrefs = new TreeMap<>();
        byPage.getOrDefault(path, Map.of())
                .forEach((fragment, redirect) -> hrefs.put(fragment, href(path, redirect.to())));
        return new RedirectPage(
                hrefs, book.settings().about().language(), book.settings().labels());
    }

    /** A path from the host's root is made relative if it names a page of this book, so that it works anywhere. */
    private String href(String from, String to) {
        String root = book.settings().hosting().sitePath();
        if (!to.startsWith(root) || Href.isExternal(to)) {
            return to;
        }
        Href inSite = Href.parse(to.substring(root.length()));
        String path = withIndex(inSite.path());
        boolean known =
                path.equals(Urls.HOME) || book.contents().chapterAt(path).isPresent() || byPage.containsKey(path);
        return known ? book.urls().pageHref(from, path) + inSite.suffix() : to;
    }

    /** Warnings for the redirects that have no effect. The check phase finds out whether each destination exists. */
    public List<Problem> problems(Set<String> pagePaths, Set<String> copiedPaths) {
        List<Problem> problems = new ArrayList<>(unusable);
        byPage.forEach((path, byFragment) -> {
            boolean isPage = pagePaths.contains(path);
            boolean exists =
                    isPage || copiedPaths.contains(path) || book.chapterAt(path).isPresent();
            Settings.Redirect pageRedirect = byFragment.get("");
            if (pageRedirect != null && exists) {
                problems.add(warning(pageRedirect, "the site still has " + path).withHint("delete one or the other"));
            } else if (pageRedirect == null && !isPage) {
                byFragment
                        .values()
                        .forEach(redirect -> problems.add(warning(redirect, "there is no chapter at " + path)
                                .withHint("add a redirect for the page as a whole, without the # part")));
            }
        });
        return problems;
    }

    private static Problem warning(Settings.Redirect redirect, String why) {
        return redirect.location().warning("cannot redirect " + redirect.from() + ": " + why);
    }
}
