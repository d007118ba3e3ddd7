package dev.galley.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.book.Urls;
import dev.galley.site.Resource;
import dev.galley.site.Site;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Answers a request for a path of the site as a static host would, but with the live client in every page. */
final class SiteResponse {
    private SiteResponse() {}

    static void answer(Context request, String requested, Site site) throws IOException, Refusal {
        String path = requested.isEmpty() || requested.endsWith("/") ? requested + Urls.HOME : requested;
        Resource resource = site.find(path).orElse(null);
        if (resource == null && site.find(path + "/" + Urls.HOME).isPresent()) {
            String folder = path.substring(path.lastIndexOf('/') + 1);
            throw Refusal.elsewhere("./" + Urls.encode(folder) + "/", request.queryString());
        }
        request.header(
                "Cache-Control", resource instanceof Resource.Bundled ? "max-age=31536000, immutable" : "no-cache");
        try (Content content = resource == null ? null : open(resource, path, site)) {
            if (content == null) {
                new Transfer(request, ContentTypes.of(Urls.HOME), page(site.notFound(path), path, site)).sendAs(404);
            } else {
                String type = ContentTypes.of(resource instanceof Resource.Document ? Urls.HOME : path);
                new Transfer(request, type, content).send();
            }
        }
    }

    /** Null for a file that went away a moment ago, which the watcher has yet to say. */
    private static @Nullable Content open(Resource resource, String path, Site site) throws IOException {
        if (resource instanceof Resource.Document document) {
            return page(document, path, site);
        }
        if (resource instanceof Resource.Copied file) {
            try {
                return Content.OnDisk.open(file.real());
            } catch (IOException gone) {
                return null;
            }
        }
        try (InputStream bytes = resource.open()) {
            return new Content.InMemory(bytes.readAllBytes());
        }
    }

    private static Content page(Resource.Document document, String path, Site site) {
        return new Content.InMemory(
                LiveClient.addTo(document.html(), path, site.sidebar()).getBytes(UTF_8));
    }
}
