package dev.galley.site.theme;

import dev.galley.book.Book;
import dev.galley.book.ContentsEntry;
import dev.galley.book.Href;
import dev.galley.book.TableOfContents;
import dev.galley.book.Urls;
import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Limits;
import dev.galley.site.link.LinkedPage;
import dev.galley.support.FileNames;
import dev.galley.support.Lazy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The variables that mdBook gives its templates. As in mdBook, a variable that does not apply is absent. */
final class MdBookVariables {
    private final Book book;
    private final ThemeAssets assets;
    private final PublicUrls publicUrls;
    private final Lazy<Map<String, Object>> bookVariables = new Lazy<>(this::ofBook);

    MdBookVariables(Book book, ThemeAssets assets) {
        this.book = book;
        this.assets = assets;
        this.publicUrls = new PublicUrls(book);
    }

    Map<String, Object> of(DocumentContent document) {
        Map<String, Object> variables = new HashMap<>(bookVariables.get());
        variables.put("path", markdownPath(document.path()));
        variables.put("path_to_root", pathToRoot(document));
        variables.put("title", document.name() + (book.title().isEmpty() ? "" : " - " + book.title()));
        variables.put("content", document.content());
        switch (document.kind()) {
            case PRINT -> {
                variables.put("is_print", true);
                variables.put("title", book.title());
                // The chapters are written into the print page after its templates have run.
                variables.put("content", "");
            }
            case NOT_FOUND -> {
                variables.put("path", "404.md");
                variables.put("base_url", book.settings().hosting().sitePath());
            }
            case CHAPTER, OTHER -> document.mainPage().ifPresent(page -> addChapter(page, document, variables));
        }
        return variables;
    }

    private void addChapter(LinkedPage page, DocumentContent document, Map<String, Object> variables) {
        variables.put("chapter_title", document.name());
        putIfSet("title", page.page().windowTitle(), variables);
        publicUrls.edit(page).ifPresent(url -> variables.put("git_repository_edit_url", url));
        publicUrls.canonical(page.path()).ifPresent(url -> variables.put("canonical_url", url));
        if (document.path().equals(Urls.HOME)) {
            variables.put("is_index", true);
        }
        TableOfContents contents = book.contents();
        contents.chapter(page.file()).ifPresent(chapter -> {
            putIfSet("section", chapter.entry().number(), variables);
            contents.neighbour(chapter, -1).ifPresent(other -> variables.put("previous", link(other, document)));
            contents.neighbour(chapter, 1).ifPresent(other -> variables.put("next", link(other, document)));
        });
    }

    /** In mdBook 0.4, {@code previous} and {@code next} are blocks, within which {@code path_to_root} is known too. */
    private static Map<String, String> link(TableOfContents.Chapter chapter, DocumentContent from) {
        return new TreeMap<>(
                Map.of("title", chapter.title().text(), "link", chapter.path(), "path_to_root", pathToRoot(from)));
    }

    private Map<String, Object> ofBook() {
        Settings settings = book.settings();
        Settings.Theme theme = settings.theme();
        Map<String, Object> variables = new HashMap<>();
        variables.put("language", settings.about().language());
        variables.put("text_direction", settings.about().direction());
        variables.put("book_title", book.title());
        variables.put("description", settings.about().description());
        assets.favicons().forEach(icon -> variables.put(icon.path().replace('.', '_'), icon.path()));
        variables.put("default_theme", theme.scheme());
        variables.put("preferred_dark_theme", theme.darkScheme());
        if (settings.syntax().mathJax()) {
            variables.put("mathjax_support", true);
        }
        variables.put("additional_css", sitePaths(theme.styles()));
        variables.put("additional_js", sitePaths(theme.scripts()));
        variables.put("playground_copyable", true);
        variables.put("print_enable", theme.print());
        boolean folds = theme.openLevels() < Limits.MAX_CONTENTS_DEPTH;
        variables.put("fold_enable", folds);
        variables.put("fold_level", folds ? theme.openLevels() : 0);
        variables.put("sidebar_header_nav", theme.outline());
        variables.put("search_enabled", settings.search().enable());
        variables.put("search_js", settings.search().enable());
        putIfSet("git_repository_url", settings.hosting().repositoryUrl(), variables);
        String chosenIcon = settings.hosting().repositoryIcon();
        String icon = chosenIcon.isEmpty() ? "fab-github" : chosenIcon;
        variables.put("git_repository_icon", icon);
        variables.put(
                "git_repository_icon_class",
                icon.startsWith("fab-") ? "brands" : icon.startsWith("fas-") ? "solid" : "regular");
        List<Map<String, String>> chapters = new ArrayList<>();
        addEntries(book.contents().entries(), chapters);
        variables.put("chapters", chapters);
        return variables;
    }

    private static void addEntries(List<ContentsEntry> entries, List<Map<String, String>> chapters) {
        for (ContentsEntry entry : entries) {
            Map<String, String> item = new TreeMap<>();
            if (entry.target() == ContentsEntry.Label.PART) {
                item.put("part", entry.title().text());
            } else if (entry.target() == ContentsEntry.Label.SEPARATOR) {
                item.put("spacer", "_spacer_");
            } else {
                item.put("name", entry.title().text());
                item.put("has_sub_items", String.valueOf(!entry.children().isEmpty()));
                putIfSet("section", entry.number(), item);
                if (entry.target() instanceof ContentsEntry.Chapter chapter) {
                    item.put("path", markdownPath(chapter.path()));
                }
            }
            chapters.add(item);
            addEntries(entry.children(), chapters);
        }
    }

    private List<String> sitePaths(List<Settings.FileSetting> files) {
        return files.stream()
                .map(file -> Href.isExternal(file.written()) ? file.written() : Urls.sitePath(book.root(), file.file()))
                .toList();
    }

    /** mdBook's path of a chapter, in which {@code README.md} has become {@code index.md}. */
    private static String markdownPath(String sitePath) {
        return FileNames.withoutExtension(sitePath) + ".md";
    }

    private static String pathToRoot(DocumentContent document) {
        return document.path().contains("/") ? Urls.root(document.path()) : "";
    }

    private static void putIfSet(String name, String value, Map<String, ? super String> variables) {
        if (!value.isEmpty()) {
            variables.put(name, value);
        }
    }
}
