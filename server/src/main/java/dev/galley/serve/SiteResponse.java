package dev.galley.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.book.Urls;
import dev.galley.site.Resource;
import dev.galley.site.Site;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Objects;
import org.eclipse.jetty.http.MimeTypes;

/** Answers a request for a path of the site as a static host would, but with the live client in every page. */
final class SiteResponse {
    private SiteResponse() {}

    static void answer(Context request, String requested, Site site) throws IOException {
        String path = requested.isEmpty() || requested.endsWith("/") ? requested + Urls.HOME : requested;
        Resource resource = site.find(path).orElse(null);
        request.header(
                "Cache-Control", resource instanceof Resource.Bundled ? "max-age=31536000, immutable" : "no-cache");
        request.header("X-Content-Type-Options", "nosniff");
        if (resource == null && site.find(path + "/" + Urls.HOME).isPresent()) {
            request.redirect("./" + Urls.encode(path.substring(path.lastIndexOf('/') + 1)) + "/");
        } else if (resource == null) {
            page(request.status(404), site.notFound(path), path, site);
        } else if (resource instanceof Resource.Document document) {
            page(request, document, path, site);
        } else if (resource instanceof Resource.Copied file) {
            file(request, file, path, site);
        } else {
            request.contentType(type(path)).result(resource.open());
        }
    }

    private static void page(Context request, Resource.Document document, String path, Site site) {
        request.contentType(type(Urls.HOME))
                .result(LiveClient.addTo(document.html(), path, site.sidebar()).getBytes(UTF_8));
    }

    private static void file(Context request, Resource.Copied file, String path, Site site) {
        try {
            request.result(file.open()).contentType(type(path));
        } catch (IOException e) {
            // It went away a moment ago, and the watcher has not said so yet.
            page(request.status(404), site.notFound(path), path, site);
        }
    }

    private static String type(String path) {
        String type =
                Objects.requireNonNullElse(MimeTypes.DEFAULTS.getMimeByExtension(path), "application/octet-stream");
        return type.startsWith("text/") ? type + "; charset=utf-8" : type;
    }
}
