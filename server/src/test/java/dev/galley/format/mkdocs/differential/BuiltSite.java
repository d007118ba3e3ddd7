package dev.galley.format.mkdocs.differential;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.assertj.core.util.diff.Delta;
import org.assertj.core.util.diff.DiffUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * What readers and links depend on in a built site, whether Material or Galley wrote its markup. Each selector here
 * has one alternative for each of the two themes.
 *
 * @param facts lists of values by subject, such as {@code guide/index.html: heading ids}
 */
record BuiltSite(Map<String, List<String>> facts) {
    private static final Pattern THEME_FILE = Pattern.compile(
            "assets/(javascripts/(bundle\\.|lunr/|workers/).*|stylesheets/(main|palette)\\..*|images/favicon\\.png)"
                    + "|search/search_index\\.json|sitemap\\.xml\\.gz"
                    + "|_galley/.*|\\.galley-manifest\\.json|\\.nojekyll|book\\.json|print\\.html");

    private static final int CONTEXT = 4;

    /**
     * @param files the site's files by their paths
     * @param root the URL at which the site is published, against which every link is resolved
     */
    static BuiltSite read(Map<String, byte[]> files, String root) {
        BuiltSite site = new BuiltSite(new LinkedHashMap<>());
        List<String> paths = files.keySet().stream()
                .filter(THEME_FILE.asMatchPredicate().negate())
                .toList();
        site.facts.put("files", paths);
        Document sitemap = parse(files, "sitemap.xml", root);
        site.facts.put(
                "sitemap", sitemap.select("loc").eachText().stream().sorted().toList());
        String contents = files.containsKey("_galley/contents.html") ? "_galley/contents.html" : "404.html";
        site.facts.put("nav", nav(parse(files, contents, root), root));
        paths.stream()
                .filter(path -> path.endsWith(".html") && !path.equals("404.html"))
                .forEach(path -> site.addPage(path, parse(files, path, root), root));
        return site;
    }

    /** One line for each place where Galley's site differs from this one, which is MkDocs's. */
    List<String> differencesFrom(BuiltSite galley) {
        List<String> differences = new ArrayList<>();
        facts.forEach((subject, expected) -> {
            // A page that Galley lacks is reported once, under "files".
            List<String> actual = galley.facts.getOrDefault(subject, expected);
            for (Delta<String> delta : DiffUtils.diff(expected, actual).getDeltas()) {
                int position = delta.getOriginal().getPosition();
                differences.add("%s: MkDocs has %s, Galley has %s, after %s"
                        .formatted(
                                subject,
                                delta.getOriginal().getLines(),
                                delta.getRevised().getLines(),
                                expected.subList(Math.max(0, position - CONTEXT), position)));
            }
        });
        return differences;
    }

    private void addPage(String path, Document page, String root) {
        boolean redirects = page.selectFirst("meta[http-equiv=refresh]") != null;
        facts.put(path + ": redirect", redirects ? urls(page, "link[rel=canonical]") : List.of());
        Element article = page.selectFirst("article.md-content__inner, #galley-content > main");
        if (article == null) {
            return;
        }
        // Material leaves the page's name out of the home page's title, and Galley's theme does not.
        facts.put(path + ": title", path.equals("index.html") ? List.of() : List.of(page.title()));
        facts.put(path + ": language", page.select("html").eachAttr("lang"));
        facts.put(
                path + ": description",
                page.select("meta[name=description]").eachAttr("content").stream()
                        .map(String::strip)
                        .toList());
        facts.put(path + ": canonical URL", urls(page, "link[rel=canonical]"));
        facts.put(path + ": edit link", urls(page, "a.md-content__button, a[rel=edit]"));
        facts.put(path + ": previous and next", urls(page, "a[rel=prev], a[rel=next], a.md-footer__link"));
        facts.put(path + ": repository", urls(page, "header a.md-source, header a.repository-link"));
        facts.put(
                path + ": copyright",
                page.select(".md-copyright__highlight, .copyright").eachText());
        facts.put(
                path + ": logo, icon, styles and scripts",
                urls(page, "header img, link[rel=icon], link[rel=stylesheet], script[src]").stream()
                        .filter(url -> url.startsWith(root))
                        .filter(url -> !THEME_FILE
                                .matcher(url.substring(root.length()))
                                .matches())
                        .map(url -> url.replaceFirst("\\?v=\\w+$", ""))
                        .sorted()
                        .toList());

        PageContent content = PageContent.of(article);
        facts.put(
                path + ": heading ids", article.select("h1, h2, h3, h4, h5, h6").eachAttr("id"));
        facts.put(path + ": other ids", content.otherIds());
        facts.put(path + ": links", urls(article, "a[href], img[src]"));
        facts.put(path + ": words", content.words());
        facts.put(path + ": structure", content.structure());
    }

    /** Each entry with its depth, title and target. Material's page for missing URLs has the nav and no outline. */
    private static List<String> nav(Document page, String root) {
        page.setBaseUri(root);
        return page.select(".md-nav--primary li, .contents-page li").stream()
                .map(item -> {
                    Element label = item.selectFirst("a, label, span");
                    long depth = item.parents().stream()
                            .filter(parent -> parent.is("li"))
                            .count();
                    return depth + " " + label.text() + (label.is("a") ? " " + url(label) : "");
                })
                .toList();
    }

    private static List<String> urls(Element scope, String selector) {
        return scope.select(selector).stream().map(BuiltSite::url).toList();
    }

    /** Two spellings of one address, which differ in their escapes or in a final {@code index.html}, come out alike. */
    private static String url(Element element) {
        String attribute = element.hasAttr("href") ? "href" : "src";
        String url = element.absUrl(attribute).isEmpty() ? element.attr(attribute) : element.absUrl(attribute);
        return URLDecoder.decode(
                        url.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8)
                .replaceFirst("/(index\\.html|\\.)(?=$|[?#])", "/");
    }

    private static Document parse(Map<String, byte[]> files, String path, String root) {
        return Jsoup.parse(new String(files.getOrDefault(path, new byte[0]), StandardCharsets.UTF_8), root + path);
    }
}
