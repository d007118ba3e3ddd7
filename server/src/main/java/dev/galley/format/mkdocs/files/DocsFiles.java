package dev.galley.format.mkdocs.files;

import dev.galley.book.Exclusions;
import dev.galley.book.PathPatterns;
import dev.galley.book.Urls;
import dev.galley.book.settings.Settings.Redirect;
import dev.galley.format.mkdocs.config.MkDocsConfig;
import dev.galley.format.mkdocs.config.YamlValue;
import dev.galley.source.FileWalk;
import dev.galley.source.GitIgnore;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The files of a site's {@code docs_dir}.
 *
 * @param pages the published pages by site path. A folder's index comes first, then its other pages, then its folders.
 * @param redirects by the site path that each starts from, where it takes the place of any page
 * @param absoluteLinks whether a link that starts with a slash names a file from {@code folder}
 */
public record DocsFiles(
        Path folder,
        PagePaths paths,
        Exclusions.FormatRules excluded,
        Map<String, Path> pages,
        Map<String, Redirect> redirects,
        boolean absoluteLinks) {
    /** MkDocs keeps this folder for a theme's files. Galley leaves out the names that start with a dot in any book. */
    private static final String ALWAYS_EXCLUDED = "/templates/";

    /** Lists the pages, without those that the site or {@code alsoExcluded}, Galley's own setting, excludes. */
    public static DocsFiles read(MkDocsConfig config, PathPatterns alsoExcluded, TrackedReader reader) {
        Path folder = config.docsDir();
        GitIgnore rules =
                GitIgnore.NONE.with(folder, ALWAYS_EXCLUDED, config.root().location());
        for (YamlValue setting : List.of(config.get("exclude_docs"), config.get("draft_docs"))) {
            rules = rules.with(folder, setting.text(""), setting.location());
            noteHiddenFiles(setting);
        }
        PagePaths paths = new PagePaths(usesDirectoryUrls(config));
        DocsFiles docs = new DocsFiles(
                folder,
                paths,
                new Exclusions.FormatRules(
                        rules, config.get("draft_docs").isAbsent() ? "exclude_docs" : "exclude_docs or draft_docs"),
                new LinkedHashMap<>(),
                SiteHosting.redirects(config, paths),
                config.validation("links", "absolute_links").equals("relative_to_docs"));
        // Without its settings a site has no pages, because the pages that it excludes are not known.
        if (config.readable()) {
            FileWalk walk = FileWalk.all(folder, PagePaths::isPage, alsoExcluded::covers, reader);
            walk.skipped().forEach(config.root()::report);
            walk.files().stream()
                    .filter(file -> !docs.excluded.rules().covers(file) && !docs.isRedirected(file))
                    .sorted(Comparator.comparing(docs::sortKey, Arrays::compare))
                    .forEach(file -> docs.add(file, config.root(), reader));
        }
        return docs;
    }

    /** Material's plugin {@code offline} turns the setting off, so that the site can be read from a disk. */
    private static boolean usesDirectoryUrls(MkDocsConfig config) {
        return config.get("use_directory_urls").flag(true) && !config.plugins().containsKey("offline");
    }

    private static void noteHiddenFiles(YamlValue setting) {
        if (setting.text("")
                .lines()
                .anyMatch(line -> line.startsWith("!")
                        && FileNames.hiddenParts(line.substring(1)).anyMatch(name -> name.startsWith(".")))) {
            setting.report(setting.location()
                    .note("Galley publishes no file whose name starts with a dot, whatever " + setting.name() + " says")
                    .withHint("only .well-known and .nojekyll are published"));
        }
    }

    /** The names in a page's path, each after a digit that puts an index before a page and a page before a folder. */
    private String[] sortKey(Path page) {
        String[] names = source(page).split("/");
        for (int i = 0; i < names.length; i++) {
            names[i] = (i < names.length - 1 ? "2" : PagePaths.isIndex(names[i]) ? "0" : "1") + names[i];
        }
        return names;
    }

    /** Of two pages at one path the later is published, as {@code index.md} is in place of {@code README.md}. */
    private void add(Path page, YamlValue settings, TrackedReader reader) {
        String path = paths.pagePath(source(page));
        Path displaced = pages.put(path, page);
        if (displaced != null) {
            settings.report(reader.location(displaced, 0)
                    .warning("left out of the site: " + reader.location(page, 0).path() + " is at " + path + " too")
                    .withHint("rename one of them, or list this one in exclude_docs"));
        }
    }

    /** The path of a file from the source folder. */
    public String source(Path file) {
        return Urls.sitePath(folder, file);
    }

    public boolean isRedirected(Path page) {
        return page.startsWith(folder)
                && PagePaths.isPage(FileNames.name(page))
                && redirects.containsKey(paths.pagePath(source(page)));
    }

    public boolean publishes(Path page) {
        return page.startsWith(folder) && page.equals(pages.get(paths.pagePath(source(page))));
    }
}
