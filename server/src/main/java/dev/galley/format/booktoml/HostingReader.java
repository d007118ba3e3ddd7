package dev.galley.format.booktoml;

import dev.galley.book.settings.Settings;
import java.util.Locale;

/**
 * Reads where a book is hosted. {@code site-url}, {@code cname} and {@code canonical-site-url} each say something about
 * the site's address, and settings that disagree get a note.
 */
final class HostingReader {
    private static final String SITE_URL = "site-url";
    private static final String CANONICAL_URL = "canonical-site-url";
    private static final String CNAME = "cname";

    private final SettingsTable html;

    /** The value of {@code site-url}, which may come from a variable. */
    private final WebAddress site;

    /** The value of {@code site-url} in the file. */
    private final WebAddress siteInFile;

    private HostingReader(SettingsTable html, SettingsTable htmlInFile) {
        this.html = html;
        this.site = WebAddress.parse(html.text(SITE_URL, ""));
        this.siteInFile = WebAddress.parse(htmlInFile.text(SITE_URL, ""));
    }

    /** @param htmlInFile the table {@code output.html} before any variable has changed it */
    static Settings.Hosting read(SettingsTable html, SettingsTable htmlInFile) {
        return new HostingReader(html, htmlInFile).hosting();
    }

    /**
     * @param path the path of the site's root on the host that serves this build
     * @param url the site's full URL; empty if it is not known
     */
    private record Root(String path, String url) {}

    private Settings.Hosting hosting() {
        String cname = html.text(CNAME, "").strip();
        Root root = cname.isEmpty() ? rootWithoutDomain() : rootOn(domain(cname));
        SettingsTable redirect = html.table("redirect");
        return new Settings.Hosting(
                root.path(),
                canonicalUrl(root.url()),
                cname,
                html.text("input-404", Settings.Hosting.DEFAULT.notFound()),
                html.text("git-repository-url", ""),
                html.text("git-repository-icon", ""),
                html.text("edit-url-template", ""),
                redirect.keys().stream()
                        .map(from -> new Settings.Redirect(from, redirect.text(from, ""), redirect.location(from)))
                        .toList());
    }

    /** A variable that gives only a path names no host, so the full URL in the file still holds. */
    private WebAddress fullestAddress() {
        return site.hasHost() || !siteInFile.hasHost() ? site : siteInFile;
    }

    private Root rootWithoutDomain() {
        WebAddress full = fullestAddress();
        if (!full.hasPathOf(site) && !html.has(CANONICAL_URL)) {
            note(
                    SITE_URL,
                    "the path " + site.path() + " names no host, so the sitemap and canonical links keep " + full.url(),
                    "give the variable a full URL to change them too");
        }
        return new Root(site.path(), full.hasHost() ? full.url() : "");
    }

    /**
     * GitHub Pages serves a custom domain at its root, and redirects the repository's address on github.io there. Any
     * other full URL, and whatever a variable says, describes where this build is really served.
     */
    private Root rootOn(WebAddress domain) {
        WebAddress full = fullestAddress();
        boolean redirected = full.equals(siteInFile)
                && !full.hasHostOf(domain)
                && full.authority().toLowerCase(Locale.ROOT).endsWith(".github.io");
        String url = full.hasHost() && !redirected ? full.url() : domain.url();
        boolean atRoot = site.equals(siteInFile)
                && url.equals(domain.url())
                && WebAddress.parse(html.text(CANONICAL_URL, url)).url().equals(url);
        String path = atRoot ? domain.path() : site.path();
        if (!site.hasPathOf(domain) || (full.hasHost() && !full.hasHostOf(domain))) {
            note(
                    SITE_URL,
                    "site-url disagrees with cname, which GitHub Pages serves at " + domain.url()
                            + (atRoot
                                    ? ", so Galley uses that address"
                                    : ", and the 404 page's links start at " + path),
                    "remove site-url, or remove cname and give site-url the book's full URL");
        }
        return new Root(path, url);
    }

    private WebAddress domain(String cname) {
        WebAddress written = WebAddress.parse(cname.contains("://") ? cname : "https://" + cname);
        if (!written.authority().equals(cname)) {
            note(
                    CNAME,
                    "GitHub Pages needs cname to be a domain alone, in ASCII",
                    written.hasHost() && !written.authority().contains("%")
                            ? "write " + written.authority()
                            : "write it as in docs.example.com, and an international name in Punycode");
        }
        return new WebAddress("https", written.authority(), "/");
    }

    private String canonicalUrl(String defaultUrl) {
        String text = html.text(CANONICAL_URL, defaultUrl);
        if (text.isBlank()) {
            return "";
        }
        WebAddress canonical = WebAddress.parse(text);
        if (!canonical.hasHost() && html.has(CANONICAL_URL)) {
            note(
                    CANONICAL_URL,
                    "canonical-site-url is not a full URL, so search engines cannot use the sitemap",
                    "start it with https:// and the host");
        }
        return canonical.url();
    }

    private void note(String key, String message, String hint) {
        html.report(html.location(key).note(message).withHint(hint));
    }
}
