package dev.galley.format;

import dev.galley.book.BookDefinition;
import dev.galley.book.BookFormat;
import dev.galley.book.BookLayout;
import dev.galley.book.Exclusions;
import dev.galley.book.FormatNames;
import dev.galley.book.ListedEntry;
import dev.galley.book.UrlScheme;
import dev.galley.book.Urls;
import dev.galley.book.WrittenLink;
import dev.galley.book.settings.Labels;
import dev.galley.book.settings.PreprocessorSettings;
import dev.galley.book.settings.RustSettings;
import dev.galley.book.settings.Settings;
import dev.galley.book.settings.Typesetting;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.markdown.HeadingIds;
import dev.galley.markdown.MarkdownDialect;
import dev.galley.markdown.PageSource;
import dev.galley.markdown.Title;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.include.ExpandedMarkdown;
import dev.galley.markdown.include.LineMap;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import dev.galley.support.Glob;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Supplier;
import org.commonmark.Extension;
import org.commonmark.node.HtmlInline;
import org.commonmark.parser.Parser;
import org.commonmark.parser.delimiter.DelimiterProcessor;
import org.commonmark.parser.delimiter.DelimiterRun;

/**
 * A format that shares nothing with mdBook's, to show that a format needs no code outside its own package.
 *
 * <p>Its settings are in {@code toy.properties}, and {@code order.txt} lists its chapters, one {@code Title: file} on
 * each line. {@code pages/a/b.md} is published at {@code a/b/}. Heading ids are in upper case, and {@code ==text==} is
 * highlighted if the settings ask for that. A {@code .list} file is a page too, with one item on each line.
 */
final class ToyFormat implements BookFormat {
    private static final FormatNames NAMES =
            new FormatNames("toy.properties", "order.txt", "hide", "hide=", "lost", "");

    @Override
    public FormatNames names() {
        return NAMES;
    }

    @Override
    public Optional<BookDefinition> read(TrackedReader reader, Map<String, String> environment) {
        Path settingsFile = reader.root().resolve(NAMES.settingsFile());
        if (!reader.status(settingsFile).isFile()) {
            return Optional.empty();
        }
        Path src = reader.root().resolve("pages");
        Path contentsFile = reader.root().resolve(NAMES.contentsFile());
        Properties values = new Properties();
        List<ListedEntry> entries = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        try {
            values.load(new StringReader(reader.text(settingsFile)));
            List<String> lines = reader.text(contentsFile).lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                String[] parts = lines.get(i).split(": ", 2);
                ListedEntry.File file = new ListedEntry.File(reader.resolve(src, parts[1]), "");
                entries.add(new ListedEntry(Title.plain(parts[0]), file, false, reader.location(contentsFile, i + 1)));
            }
        } catch (UnreadableFileException e) {
            problems.add(e.at(reader.location(settingsFile, 0), "cannot read the toy"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<Extension> extensions = values.containsKey("highlight") ? List.of(new HighlightExtension()) : List.of();
        return Optional.of(new BookDefinition(
                settings(values, reader.root()),
                new BookLayout(src, contentsFile, true, null),
                entries,
                (chapters, exclusions, unused) -> new DirectoryUrls(src, src.resolve("start.md"), exclusions),
                new MarkdownDialect(new ListSource(), extensions, new UpperCaseIds()),
                problems));
    }

    private static Settings settings(Properties values, Path root) {
        return new Settings(
                new Settings.About(values.getProperty("name", ""), "", List.of(), "en", "ltr"),
                null,
                root.resolve("book"),
                SyntaxOptions.PLAIN,
                List.of(),
                Typesetting.DEFAULT,
                Settings.Blocks.DEFAULT,
                Settings.Theme.defaults(root),
                Labels.ENGLISH,
                Settings.Search.DEFAULT,
                new Settings.Hosting(
                        "/", "https://example.com/", "", values.getProperty("lost", ""), "", "", "", List.of()),
                PreprocessorSettings.NONE,
                List.of(),
                RustSettings.DEFAULT,
                List.of(),
                null,
                List.of(new Glob(values.getProperty("hide", ""))),
                List.of(),
                true);
    }

    private record DirectoryUrls(Path src, Path home, Exclusions exclusions) implements UrlScheme {
        @Override
        public String pagePath(Path file, TrackedReader reader) {
            return file.equals(home) ? Urls.HOME : FileNames.withoutExtension(assetPath(file)) + "/" + Urls.HOME;
        }

        @Override
        public boolean isPage(Path file) {
            return FileNames.name(file).endsWith(".list") || UrlScheme.super.isPage(file);
        }

        @Override
        public String linkPath(String pagePath) {
            return pagePath.replaceFirst("(^|/)index\\.html$", "$1");
        }

        @Override
        public List<Path> likelySources(String pagePath) {
            return List.of(pagePath.equals(Urls.HOME) ? home : src.resolve(pagePath.replace("/" + Urls.HOME, ".md")));
        }

        /** A link gives a file's full name, or is written {@code @name} for {@code name.md} in the source folder. */
        @Override
        public List<Supplier<Optional<Path>>> candidates(WrittenLink link, TrackedReader reader) {
            String written = link.href().path();
            return List.of(() -> written.startsWith("@")
                    ? reader.findMarkdown(src, written.substring(1))
                    : Optional.of(link.named()));
        }

        @Override
        public Optional<String> fallbackPath(WrittenLink link, TrackedReader reader) {
            return Optional.empty();
        }
    }

    private record ListSource() implements PageSource {
        @Override
        public ExpandedMarkdown toMarkdown(String text, Path file, SyntaxOptions syntax, TrackedReader reader) {
            Location start = reader.location(file, 1);
            if (!FileNames.name(file).endsWith(".list")) {
                return ExpandedMarkdown.verbatim(text, start);
            }
            int blank = text.lines().toList().indexOf("");
            List<Problem> problems =
                    blank < 0 ? List.of() : List.of(start.atLine(blank + 1).warning("an empty item"));
            return new ExpandedMarkdown(text.replaceAll("(?m)^(?=.)", "- "), new LineMap(start), "", problems);
        }
    }

    private record UpperCaseIds() implements HeadingIds {
        @Override
        public String slug(String text) {
            return "H_" + text.toUpperCase(Locale.ROOT).replace(' ', '_');
        }

        @Override
        public String withSuffix(String id, int repeat) {
            return id + "." + repeat;
        }

        @Override
        public boolean includesFootnoteNumbers() {
            return false;
        }
    }

    private record HighlightExtension() implements Parser.ParserExtension, DelimiterProcessor {
        @Override
        public void extend(Parser.Builder builder) {
            builder.customDelimiterProcessor(this);
        }

        @Override
        public char getOpeningCharacter() {
            return '=';
        }

        @Override
        public char getClosingCharacter() {
            return '=';
        }

        @Override
        public int getMinLength() {
            return 2;
        }

        @Override
        public int process(DelimiterRun opening, DelimiterRun closing) {
            opening.getOpener().insertAfter(html("<mark>"));
            closing.getCloser().insertBefore(html("</mark>"));
            return 2;
        }

        private static HtmlInline html(String tag) {
            HtmlInline node = new HtmlInline();
            node.setLiteral(tag);
            return node;
        }
    }
}
