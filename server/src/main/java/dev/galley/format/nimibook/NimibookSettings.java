package dev.galley.format.nimibook;

import dev.galley.book.Href;
import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.format.booktoml.BookToml;
import dev.galley.run.program.NimSettings;
import dev.galley.run.program.TocEntry;
import dev.galley.source.FileStatus;
import dev.galley.source.TrackedReader;
import dev.galley.support.RelativePaths;
import dev.galley.support.Suggestions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Turns nimibook's settings, and the {@code [galley]} tables beside them, into Galley's {@link Settings}. */
record NimibookSettings(
        Settings base, Path srcDir, Path homeDir, Map<String, String> config, Settings.@Nullable Icon favicon) {
    private static final Pattern ICON_HREF = Pattern.compile("(?i)\\bhref\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)')");

    static NimibookSettings of(NimibookConfig config, TrackedReader reader, List<Problem> problems) {
        Path srcDir = folder(config, NimibookConfig.Key.SRC_DIR, reader, problems);
        Path homeDir = folder(config, NimibookConfig.Key.HOME_DIR, reader, problems);
        checkSource(srcDir, config, reader, problems);
        config.ignored().forEach(setting -> problems.add(note(setting)));
        Settings base = BookToml.ofGalleyTables(config.toml(), reader)
                .with("book.title", config.get(NimibookConfig.Key.TITLE))
                .with("book.description", config.get(NimibookConfig.Key.DESCRIPTION))
                .with("book.language", config.get(NimibookConfig.Key.LANGUAGE))
                .with("build.build-dir", homeDir.toString())
                .with("build.use-default-preprocessors", false)
                .with("output.html.smart-punctuation", false)
                .with("output.html.definition-lists", false)
                .with("output.html.default-theme", config.scheme(NimibookConfig.Key.DEFAULT_THEME, problems))
                .with(
                        "output.html.preferred-dark-theme",
                        config.scheme(NimibookConfig.Key.PREFERRED_DARK_THEME, problems))
                .with("output.html.git-repository-url", config.get(NimibookConfig.Key.GIT_REPOSITORY_URL))
                .with("output.html.git-repository-icon", config.get(NimibookConfig.Key.GIT_REPOSITORY_ICON))
                .toSettings(problems);
        Settings.Icon favicon = favicon(config, new HomeFolder(homeDir, srcDir), reader, problems);
        return new NimibookSettings(base, srcDir, homeDir, config.byNimName(), favicon);
    }

    Settings withContents(List<TocEntry> entries) {
        List<TocEntry> contents = entries.stream().map(TocEntry::withoutLine).toList();
        return base.withNim(new NimSettings(srcDir, homeDir, config, contents), favicon);
    }

    private static Problem note(NimibookConfig.Ignored setting) {
        String subject = setting.code().split(" = |\n", 2)[0];
        return setting.location().note("Galley does not act on " + subject).withHint(setting.hint());
    }

    private static Path folder(
            NimibookConfig config, NimibookConfig.Key key, TrackedReader reader, List<Problem> problems) {
        try {
            return reader.resolve(reader.root(), config.get(key).strip());
        } catch (UnreadableFileException e) {
            problems.add(e.at(config.location(key), "cannot use " + key.nimName()));
            return reader.root();
        }
    }

    private static void checkSource(Path srcDir, NimibookConfig config, TrackedReader reader, List<Problem> problems) {
        FileStatus status = reader.status(srcDir);
        if (!status.isFolder()) {
            String written = config.get(NimibookConfig.Key.SRC_DIR);
            String reason = status.isFile() || status.isMissing() ? "no such folder" : status.reason();
            problems.add(config.location(NimibookConfig.Key.SRC_DIR)
                    .error("cannot read the source folder " + written + ": " + reason)
                    .withHint(
                            status.isMissing()
                                    ? Suggestions.hint(written, reader.list(reader.root()))
                                    : reader.hint(srcDir, reader.root())));
        }
    }

    /** The icon that the first link of the setting names: a URL, or a file of the site. */
    private static Settings.@Nullable Icon favicon(
            NimibookConfig config, HomeFolder homeDir, TrackedReader reader, List<Problem> problems) {
        Location location = config.location(NimibookConfig.Key.FAVICON_ESCAPED);
        String href = ICON_HREF
                .matcher(config.get(NimibookConfig.Key.FAVICON_ESCAPED))
                .results()
                .findFirst()
                .map(link -> link.group(link.group(1) != null ? 1 : 2).strip())
                .map(url -> url.contains("&") ? Parser.unescapeEntities(url, true) : url)
                .orElse("");
        if (Href.isExternal(href)) {
            return new Settings.Icon(href, null);
        }
        String path = RelativePaths.normalize(Href.parse(href).path());
        Optional<Path> file = homeDir.findPublished(path, reader);
        if (file.isEmpty()) {
            problems.add(
                    href.isEmpty()
                            ? location.note("favicon_escaped names no icon")
                                    .withHint("write <link rel=\"icon\" href=\"…\">")
                            : location.note("cannot find the favicon " + href)
                                    .withHint("the path starts from homeDir"));
        }
        return file.map(found -> new Settings.Icon(href, found)).orElse(null);
    }
}
