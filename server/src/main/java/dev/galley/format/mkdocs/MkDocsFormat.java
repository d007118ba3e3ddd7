package dev.galley.format.mkdocs;

import dev.galley.book.BookDefinition;
import dev.galley.book.BookFormat;
import dev.galley.book.BookLayout;
import dev.galley.book.FormatNames;
import dev.galley.book.PathPatterns;
import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Problem;
import dev.galley.format.mkdocs.addon.IgnoredKeys;
import dev.galley.format.mkdocs.addon.LeftoverSyntax;
import dev.galley.format.mkdocs.addon.MissingAddons;
import dev.galley.format.mkdocs.config.MkDocsConfig;
import dev.galley.format.mkdocs.config.SiteSettings;
import dev.galley.format.mkdocs.files.DocsFiles;
import dev.galley.format.mkdocs.files.MkDocsUrls;
import dev.galley.format.mkdocs.files.SiteHosting;
import dev.galley.format.mkdocs.markdown.PythonMarkdown;
import dev.galley.format.mkdocs.markdown.emoji.Emoji;
import dev.galley.format.mkdocs.markdown.snippet.SnippetSource;
import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.format.mkdocs.nav.Navigation;
import dev.galley.format.mkdocs.nav.PageMeta;
import dev.galley.format.mkdocs.nav.PageTitles;
import dev.galley.format.mkdocs.theme.SiteTheme;
import dev.galley.markdown.MarkdownDialect;
import dev.galley.markdown.PageSource;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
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
        PathPatterns excluded = PathPatterns.of(reader.root(), config.docsDir(), unbranded.exclude());
        DocsFiles docs = DocsFiles.read(config, excluded, reader);
        Settings.Hosting hosting = SiteHosting.read(config, docs, unbranded.hosting());
        Settings settings = unbranded.with(theme.applyTo(unbranded.theme()), hosting);
        IgnoredKeys.report(config);

        Extensions extensions = config.extensions();
        PageSource snippets = new SnippetSource(extensions, config.docsDir());
        LeftoverSyntax leftovers = MissingAddons.report(config, snippets);
        PythonMarkdown parser = new PythonMarkdown(extensions, Emoji.read(config, reader));
        MarkdownDialect markdown =
                new MarkdownDialect(new PageMeta(leftovers), List.of(parser, leftovers), IdOptions.read(config));

        Navigation.Contents contents =
                Navigation.read(config, docs, new PageTitles(config.docsDir(), snippets, parser, reader));
        Path templates = reader.root().resolve(SiteSettings.TEMPLATES_FOLDER);
        return Optional.of(new BookDefinition(
                settings,
                new BookLayout(config.docsDir(), null, true, templates, contents.pages()),
                contents.entries(),
                MkDocsUrls.factory(docs),
                markdown,
                List.copyOf(problems)));
    }
}
