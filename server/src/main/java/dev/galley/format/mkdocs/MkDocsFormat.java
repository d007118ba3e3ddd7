package dev.galley.format.mkdocs;

import dev.galley.book.BookDefinition;
import dev.galley.book.BookFormat;
import dev.galley.book.BookLayout;
import dev.galley.book.FormatNames;
import dev.galley.book.ListedEntry;
import dev.galley.book.UrlScheme;
import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Problem;
import dev.galley.format.mdbook.MdBookUrls;
import dev.galley.format.mkdocs.addon.IgnoredKeys;
import dev.galley.format.mkdocs.addon.LeftoverSyntax;
import dev.galley.format.mkdocs.addon.MissingAddons;
import dev.galley.format.mkdocs.config.MkDocsConfig;
import dev.galley.format.mkdocs.config.SiteSettings;
import dev.galley.format.mkdocs.markdown.PythonMarkdown;
import dev.galley.format.mkdocs.markdown.emoji.Emoji;
import dev.galley.format.mkdocs.markdown.snippet.SnippetSource;
import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.format.mkdocs.theme.SiteTheme;
import dev.galley.markdown.MarkdownDialect;
import dev.galley.markdown.Title;
import dev.galley.source.FileWalk;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A MkDocs site, read in place. The user chooses this format by naming its settings file, so it takes any folder.
 *
 * @param readsVariables whether {@code !ENV} sees the environment, which a site can copy into its pages
 */
public record MkDocsFormat(String settingsFile, boolean readsVariables) implements BookFormat {
    public static final String FILE_NAME = "mkdocs.yml";
    public static final String OTHER_FILE_NAME = "mkdocs.yaml";
    public static final String DEFAULT_DOCS_DIR = MkDocsConfig.DEFAULT_DOCS_DIR;

    @Override
    public FormatNames names() {
        return new FormatNames(settingsFile, settingsFile, "extra.galley.exclude", "extra.galley.exclude", "", "");
    }

    @Override
    public Optional<BookDefinition> read(TrackedReader reader, Map<String, String> environment) {
        Set<Problem> problems = new LinkedHashSet<>();
        MkDocsConfig config = MkDocsConfig.read(
                reader.root().resolve(settingsFile), reader, readsVariables ? environment : Map.of(), problems::add);

        SiteTheme theme = new SiteTheme(config, reader);
        Settings unbranded = SiteSettings.read(config, theme.language(), reader);
        Settings settings = unbranded.withTheme(theme.applyTo(unbranded.theme()));

        BookLayout layout =
                new BookLayout(config.docsDir(), null, true, reader.root().resolve(SiteSettings.TEMPLATES_FOLDER));
        List<ListedEntry> entries = FileWalk.unignored(config.docsDir(), FileNames::isMarkdown, reader).files().stream()
                .map(file -> new ListedEntry(
                        Title.plain(FileNames.name(file)),
                        new ListedEntry.File(file, ""),
                        false,
                        reader.location(file, 0)))
                .toList();
        UrlScheme.Factory urls = MdBookUrls.factory(config.docsDir(), true);

        IgnoredKeys.report(config);
        MarkdownDialect markdown = markdown(config, reader);
        // Without its settings a site has no pages, because the pages that it excludes are not known.
        return Optional.of(new BookDefinition(
                settings, layout, config.readable() ? entries : List.of(), urls, markdown, List.copyOf(problems)));
    }

    private static MarkdownDialect markdown(MkDocsConfig config, TrackedReader reader) {
        Extensions extensions = config.extensions();
        LeftoverSyntax source = MissingAddons.report(config, new SnippetSource(extensions, config.docsDir()));
        return new MarkdownDialect(
                source,
                List.of(new PythonMarkdown(extensions, Emoji.read(config, reader)), source),
                IdOptions.read(config));
    }
}
