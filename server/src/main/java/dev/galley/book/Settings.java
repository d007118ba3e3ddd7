package dev.galley.book;

import dev.galley.diagnostic.Location;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.run.model.LanguageSettings;
import dev.galley.support.Glob;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@code book.toml} and the {@code MDBOOK_} variables say, with mdBook's defaults.
 *
 * @param src null if the book does not set it
 * @param readmeIsIndex whether {@code README.md} becomes {@code index.html}
 * @param exclude files to keep out of the site
 * @param keep files in the export that {@code clean} leaves
 * @param readable false if there is a file that cannot be read, so that what it excludes is unknown
 */
public record Settings(
        About about,
        @Nullable FileSetting src,
        Path buildDir,
        boolean readmeIsIndex,
        SyntaxOptions syntax,
        Blocks blocks,
        Theme theme,
        Search search,
        Hosting hosting,
        PreprocessorSettings preprocessing,
        List<LanguageSettings> languages,
        List<Glob> exclude,
        List<Glob> keep,
        boolean readable) {
    /**
     * The {@code [book]} table.
     *
     * @param direction {@code ltr} or {@code rtl}
     */
    public record About(String title, String description, List<String> authors, String language, String direction) {}

    /**
     * The book's defaults for its blocks.
     *
     * @param hiddenLinePrefixes by language
     */
    public record Blocks(boolean lineNumbers, Map<String, String> hiddenLinePrefixes, int tocDepth) {}

    /**
     * How pages look.
     *
     * @param folder mdBook's theme folder, where the favicon and fonts are
     * @param scheme the colour scheme for a reader who prefers light
     * @param openLevels how many levels of the sidebar start open
     */
    public record Theme(
            Path folder,
            String scheme,
            String darkScheme,
            int openLevels,
            boolean sectionNumbers,
            boolean outline,
            boolean zoom,
            boolean viewSource,
            boolean print,
            boolean pageBreaks,
            List<FileSetting> styles,
            List<FileSetting> scripts) {}

    /**
     * The {@code [output.html.search]} table.
     *
     * @param chapters whether a file or folder, relative to {@code src}, is searched; the longest match decides
     */
    public record Search(
            boolean enable,
            int limitResults,
            int teaserWordCount,
            boolean useBooleanAnd,
            int boostTitle,
            int boostHierarchy,
            int boostParagraph,
            boolean expand,
            int headingSplitLevel,
            Map<String, Boolean> chapters) {}

    /**
     * Where the site and its sources live. Each text is empty if it is not set.
     *
     * @param sitePath the path of the site's root on its host, with both slashes
     * @param siteUrl the full URL of the site's root, with a final slash
     * @param notFound the Markdown of the 404 page, relative to {@code src}; empty for no such page
     */
    public record Hosting(
            String sitePath,
            String siteUrl,
            String cname,
            String notFound,
            String repositoryUrl,
            String repositoryIcon,
            String editUrlTemplate,
            List<Redirect> redirects) {}

    /** One line of {@code [output.html.redirect]}, as written. */
    public record Redirect(String from, String to, Location location) {}

    /** A path that a setting names, as it was written, and where. */
    public record FileSetting(Path file, String written, Location location) {}
}
