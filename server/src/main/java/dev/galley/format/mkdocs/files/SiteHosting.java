package dev.galley.format.mkdocs.files;

import dev.galley.book.Href;
import dev.galley.book.Urls;
import dev.galley.book.settings.Settings.Hosting;
import dev.galley.book.settings.Settings.Redirect;
import dev.galley.format.mkdocs.config.MkDocsConfig;
import dev.galley.format.mkdocs.config.YamlValue;
import dev.galley.support.FileNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads a site's edit links, and the redirects of the plugin {@code redirects}. */
public final class SiteHosting {
    private static final Map<String, String> EDIT_URIS_BY_HOST = Map.of(
            "github.com", "edit/master/docs/", "gitlab.com", "edit/master/docs/", "bitbucket.org", "src/default/docs/");

    private SiteHosting() {}

    /** {@code base} with the site's edit links and redirects. */
    public static Hosting read(MkDocsConfig config, PagePaths paths, Hosting base) {
        return new Hosting(
                base.sitePath(),
                base.siteUrl(),
                base.cname(),
                base.notFound(),
                base.repositoryUrl(),
                base.repositoryIcon(),
                editUrl(config, base.repositoryUrl()),
                redirects(config.plugin("redirects").get("redirect_maps"), paths));
    }

    public static boolean redirectsHome(Hosting hosting) {
        return hosting.redirects().stream().anyMatch(redirect -> redirect.from().equals(Urls.HOME));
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

    private static List<Redirect> redirects(YamlValue map, PagePaths paths) {
        List<Redirect> redirects = new ArrayList<>();
        map.entries().forEach((oldFile, target) -> {
            String from = paths.pagePath(FileNames.nfc(oldFile).replaceFirst("^\\./", ""));
            String to = target.text("");
            String newFile = to.replaceFirst("#.*", "");
            String href = to.isEmpty() || Href.isExternal(to)
                    ? to
                    : paths.href(from, FileNames.nfc(newFile)) + to.substring(newFile.length());
            redirects.add(new Redirect(Urls.encode(from), href, target.location()));
        });
        return List.copyOf(redirects);
    }
}
