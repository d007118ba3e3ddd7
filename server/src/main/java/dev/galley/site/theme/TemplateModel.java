package dev.galley.site.theme;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the templates of a document see, as {@code book} and {@code page}. Every name here is promised to users: the
 * manual's page on templates describes each field. A link is relative to the document, and is null if there is none.
 */
record TemplateModel(BookModel book, PageModel page) {
    record BookModel(
            String title,
            String description,
            List<String> authors,
            String language,
            String direction,
            String scheme,
            String darkScheme,
            @Nullable String ownSchemes,
            boolean search,
            boolean outline,
            boolean zoom,
            @Nullable Repository repository,
            @Nullable String print,
            List<Favicon> favicons,
            @Nullable String logo,
            @Nullable String logoIcon,
            @Nullable String copyright,
            Map<String, String> scriptValues) {}

    /** @param icon the icon as SVG */
    record Repository(String url, String icon) {}

    record Favicon(String href, String type) {}

    /**
     * The document itself.
     *
     * @param title the text of the window's title, which includes the book's title
     * @param name the page's own title
     * @param source the link to the script that holds the page's Markdown
     */
    record PageModel(
            String kind,
            String title,
            String name,
            String description,
            Map<String, String> front,
            String url,
            String root,
            @Nullable String base,
            @Nullable String canonical,
            @Nullable String image,
            @Nullable String edit,
            @Nullable String source,
            String content,
            @Nullable ChapterLink previous,
            @Nullable ChapterLink next,
            List<String> styles,
            List<String> scripts,
            List<String> modules,
            List<PageError> problems) {}

    record ChapterLink(String title, String href) {}

    record PageError(String location, String message, String hint, String detail) {}
}
