package dev.galley.format.mkdocs.files;

import dev.galley.book.Href;
import dev.galley.book.Urls;
import dev.galley.book.settings.Settings.Hosting;
import dev.galley.book.settings.Settings.Redirect;
import dev.galley.format.mkdocs.config.MkDocsConfig;
import dev.galley.support.FileNames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads a site's edit links, and the redirects of the plugin {@code redirects}. */
public final class SiteHosting {
    private static final Map<String, String> EDIT_URIS_BY_HOST = Map.of(
            "github.com", "edit/master/docs/", "gitlab.com", "edit/master/docs/", "bitbucket.org", "src/default/docs/");

    private SiteHosting() {}

    /** {@code base} with the site's edit links and redirects. */
    public static Hosting read(MkDocsConfig config, DocsFiles docs, Hosting base) {
        return new Hosting(
                base.sitePath(),
                base.siteUrl(),
                base.cname(),
                base.notFound(),
                base.repositoryUrl(),
                base.repositoryIcon(),
                editUrl(config, base.repositoryUrl()),
                List.copyOf(docs.redirects().values()));
    }

    /** The setting is a full URL, or is resolved from the repository's URL as a link is. */
    private static String editUrl(MkDocsConfig config, String repository) {
        String origin = repository.replaceFirst("(?<=[^/:])/.*", "");
        String host = origin.substring(origin.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
        String folder = config.get("edit_uri").text(EDIT_URIS_BY_HOST.getOrDefault(host, ""));
        String template = config.get("edit_uri_template")
                .text(folder.isEmpty() ? "" : folder.replaceFirst("/?$", "/{path}"))
                .replaceAll("\\{path(?:!q)?}", Hosting.PATH_FROM_SRC)
                .replaceAll("\\{path_noext(?:!q)?}", Hosting.STEM_FROM_SRC);
        if (template.isEmpty() || Href.isExternal(template)) {
            return template;
        } else if (repository.isEmpty()) {
            return "";
        }
        return switch (template.charAt(0)) {
            case '/' -> origin + template;
            case '?', '#' -> repository + template;
            default -> repository.replaceFirst("/?$", "/") + template;
        };
    }

    static Map<String, Redirect> redirects(MkDocsConfig config, PagePaths paths) {
        Map<String, Redirect> redirects = new LinkedHashMap<>();
        config.plugin("redirects").get("redirect_maps").entries().forEach((oldFile, target) -> {
            String from = paths.pagePath(FileNames.nfc(oldFile).replaceFirst("^\\./", ""));
            String to = target.text("");
            String newFile = to.replaceFirst("#.*", "");
            String href = to.isEmpty() || Href.isExternal(to)
                    ? to
                    : paths.href(from, FileNames.nfc(newFile)) + to.substring(newFile.length());
            redirects.put(from, new Redirect(Urls.encode(from), href, target.location()));
        });
        return redirects;
    }
}
