package dev.galley.book.settings;

import dev.galley.diagnostic.Location;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.run.model.LanguageSettings;
import dev.galley.run.program.NimSettings;
import dev.galley.support.Glob;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.commonmark.Extension;
import org.jspecify.annotations.Nullable;

/**
 * A book's settings, in the same form for every format. A format uses the defaults given here for whatever its own
 * settings do not cover.
 *
 * @param src the source folder; null if the book does not set it
 * @param buildDir the folder of the export
 * @param extensions the Markdown syntax of the plugins that Galley stands in for
 * @param nim null unless the book's {@code .nim} files may be chapters
 * @param exclude files to keep out of the site
 * @param keep files in the export that {@code clean} leaves
 * @param readable false if the settings file exists and cannot be read, so that the excluded files are unknown
 */
public record Settings(
        About about,
        @Nullable FileSetting src,
        Path buildDir,
        SyntaxOptions syntax,
        List<Extension> extensions,
        Typesetting typesetting,
        Blocks blocks,
        Theme theme,
        Labels labels,
        Search search,
        Hosting hosting,
        PreprocessorSettings preprocessing,
        List<BackendSettings> backends,
        RustSettings rust,
        List<LanguageSettings> languages,
        @Nullable NimSettings nim,
        List<Glob> exclude,
        List<Glob> keep,
        boolean readable) {
    /** Whether {@code chapter} is run as a program, and not read as Markdown. */
    public boolean isProgram(Path chapter) {
        return nim != null && NimSettings.isProgram(chapter);
    }

    /** These settings for a book whose chapters may be programs, and whose format may have a setting for a favicon. */
    public Settings withNim(NimSettings newNim, @Nullable Icon favicon) {
        return with(theme.withFavicon(favicon), hosting, newNim);
    }

    public Settings with(Theme newTheme, Hosting newHosting) {
        return with(newTheme, newHosting, nim);
    }

    private Settings with(Theme newTheme, Hosting newHosting, @Nullable NimSettings newNim) {
        return new Settings(
                about,
                src,
                buildDir,
                syntax,
                extensions,
                typesetting,
                blocks,
                newTheme,
                labels,
                search,
                newHosting,
                preprocessing,
                backends,
                rust,
                languages,
                newNim,
                exclude,
                keep,
                readable);
    }

    /**
     * The title of the book and other facts about it.
     *
     * @param direction {@code ltr} or {@code rtl}
     */
    public record About(String title, String description, List<String> authors, String language, String direction) {}

    /**
     * The book's defaults for its blocks.
     *
     * @param hiddenLinePrefixes for each language, the prefix that hides a line of code
     */
    public record Blocks(boolean lineNumbers, Map<String, String> hiddenLinePrefixes, int tocDepth) {
        public static final Blocks DEFAULT = new Blocks(false, Map.of(), 3);
    }

    /**
     * How pages look.
     *
     * @param folder the theme folder, which holds the favicon, the fonts and the files of mdBook's theme
     * @param scheme the colour scheme for a reader who prefers light
     * @param ownSchemes those of the two schemes that are not built in
     * @param openLevels how many levels of the sidebar start open
     * @param favicon the icon of a book whose theme folder has none
     * @param branding what the book's format adds to the theme
     */
    public record Theme(
            Path folder,
            String scheme,
            String darkScheme,
            List<OwnScheme> ownSchemes,
            int openLevels,
            boolean sectionNumbers,
            boolean outline,
            boolean zoom,
            boolean viewSource,
            boolean print,
            boolean pageBreaks,
            List<FileSetting> styles,
            List<FileSetting> scripts,
            @Nullable Icon favicon,
            Branding branding) {
        public static final List<String> BUILT_IN_SCHEMES = List.of("light", "rust", "coal", "navy", "ayu");

        public static Theme defaults(Path root) {
            return new Theme(
                    root.resolve("theme"),
                    "light",
                    "navy",
                    List.of(),
                    0,
                    true,
                    true,
                    true,
                    true,
                    true,
                    true,
                    List.of(),
                    List.of(),
                    null,
                    Branding.NONE);
        }

        private Theme withFavicon(@Nullable Icon icon) {
            return new Theme(
                    folder,
                    scheme,
                    darkScheme,
                    ownSchemes,
                    openLevels,
                    sectionNumbers,
                    outline,
                    zoom,
                    viewSource,
                    print,
                    pageBreaks,
                    styles,
                    scripts,
                    icon,
                    branding);
        }
    }

    /**
     * An image that a setting names.
     *
     * @param file the book's file; null if {@code href} is a full URL or a data URL
     */
    public record Icon(String href, @Nullable Path file) {}

    /** A colour scheme that the book's stylesheets define, and the setting that names it. */
    public record OwnScheme(String name, Location location) {}

    /**
     * How the book is searched.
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
            Map<String, Boolean> chapters) {
        public static final Search DEFAULT = new Search(true, 30, 30, false, 2, 1, 1, true, 3, Map.of());
    }

    /**
     * Where the site and its sources live. Each text is empty if it is not set.
     *
     * @param sitePath the path of the site's root on its host, with a leading and a final slash; it is
     *     percent-encoded only as far as its author did so
     * @param siteUrl the full URL of the site's root, escaped and with a final slash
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
            List<Redirect> redirects) {
        /** In an edit URL, the page's path from the source folder. {@code {path}} starts from the book's folder. */
        public static final String PATH_FROM_SRC = "{src-path}";

        /** As {@link #PATH_FROM_SRC}, without the file's extension. */
        public static final String STEM_FROM_SRC = "{src-stem}";

        public static final Hosting DEFAULT = new Hosting("/", "", "", "404.md", "", "", "", List.of());
    }

    /** One redirect, as it is written in the settings. */
    public record Redirect(String from, String to, Location location) {}

    /** A setting that names a file or folder: the path that it resolves to, its text, and its location. */
    public record FileSetting(Path file, String written, Location location) {}
}
