package dev.galley.export.pdf;

import dev.galley.book.Urls;
import dev.galley.site.RenderedSite;
import dev.galley.site.content.Bundles;
import dev.galley.site.generate.PrintPage;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.resource.Resource;
import dev.galley.site.resource.SiteFile;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Answers Chromium's requests for the site's files, which Chromium hands over in place of sending them. The site thus
 * needs no folder and no server, and a page cannot embed a {@code file:} URL.
 *
 * @param safe whether only Galley's own scripts may run
 */
record SiteResponder(RenderedSite site, boolean safe) {
    /** A name that is reserved never to be a real host. */
    static final String HOST = "galley.invalid";

    private static final String ORIGIN = "http://" + HOST;

    /** The site path of the print page. No file of a book has this path, because hidden files are not published. */
    private static final String PAGE = ".print.html";

    /** Chromium drops the connection on a message of 100 MiB, and Base64 adds a third. */
    private static final int MAX_FILE_BYTES = 64 << 20;

    /** The types that Chromium does not recognise by their content. */
    private static final Map<String, String> CONTENT_TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "mjs", "text/javascript; charset=utf-8",
            "svg", "image/svg+xml",
            "wasm", "application/wasm");

    private record Header(String name, String value) {}

    /** The site is at the path that it has on its real host, so that links from the host's root work. */
    String pageUrl() {
        return ORIGIN + Urls.escape(site.book().settings().hosting().sitePath()) + PAGE;
    }

    /** The parameters of {@code Fetch.enable}. */
    Map<String, ?> interception() {
        return Map.of("patterns", List.of(Map.of("urlPattern", ORIGIN + "/*")));
    }

    /** The parameters of {@code Fetch.fulfillRequest}. */
    Map<String, ?> respond(String requestId, String url, String resourceType) throws IOException {
        String path = sitePath(url);
        Optional<Resource> found = find(path).filter(resource -> isAllowed(path, resource, resourceType));
        List<Header> headers = new ArrayList<>();
        Optional.ofNullable(CONTENT_TYPES.get(FileNames.extension(path)))
                .ifPresent(type -> headers.add(new Header("Content-Type", type)));
        if (safe) {
            headers.add(new Header("Content-Security-Policy", "script-src 'self' 'unsafe-eval'"));
        }
        byte[] body = found.isPresent() ? read(path, found.get()) : new byte[0];
        return Map.of(
                "requestId",
                requestId,
                "responseCode",
                found.isPresent() ? 200 : 404,
                "responseHeaders",
                headers,
                "body",
                Base64.getEncoder().encodeToString(body));
    }

    private String sitePath(String url) {
        String path = Urls.decode(url.substring(ORIGIN.length()).split("[?#]", 2)[0]);
        String root = Urls.decode(site.book().settings().hosting().sitePath());
        return FileNames.nfc(path.substring(path.startsWith(root) ? root.length() : 1));
    }

    private Optional<Resource> find(String path) {
        return path.equals(PAGE)
                ? Optional.of(printPage())
                : Bundles.find(path).or(() -> site.find(path).map(SiteFile::render));
    }

    private Resource printPage() {
        Map<Path, LinkedPage> pages = new HashMap<>();
        site.book()
                .contents()
                .chapters()
                .forEach(chapter -> pages.put(chapter.file(), site.site().renderPage(chapter.file())));
        return PrintPage.render(site.book(), PAGE, pages, site.theme());
    }

    /** Sound and video do not print, and may be large. */
    private boolean isAllowed(String path, Resource resource, String resourceType) {
        boolean isGalleys = resource instanceof Resource.Bundled
                || (resource instanceof Resource.Generated
                        && site.find(path).orElseThrow().role() == SiteFile.Role.GENERATED);
        return !resourceType.equals("Media") && (isGalleys || !safe || !resourceType.equals("Script"));
    }

    private static byte[] read(String path, Resource resource) throws IOException {
        try (InputStream content = resource.open()) {
            byte[] bytes = content.readNBytes(MAX_FILE_BYTES + 1);
            if (bytes.length > MAX_FILE_BYTES) {
                throw new IOException((path.equals(PAGE) ? "the book's text" : path) + " is over the limit of 64 MiB");
            }
            return bytes;
        }
    }
}
