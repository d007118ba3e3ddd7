package dev.galley.nimibook;

import dev.galley.book.Urls;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.format.booktoml.BookToml;
import dev.galley.format.nimibook.NimibookConfig;
import dev.galley.nimibook.output.Excerpts;
import dev.galley.nimibook.output.ImportContext;
import dev.galley.nimibook.output.OutputFiles;
import dev.galley.support.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Converts nimibook's settings into {@code book.toml}. */
record ConfigConverter(NimibookConfig config, Set<Problem> problems) {
    private static final List<NimibookConfig.Key> BOOK_KEYS =
            List.of(NimibookConfig.Key.TITLE, NimibookConfig.Key.DESCRIPTION, NimibookConfig.Key.LANGUAGE);
    private static final List<NimibookConfig.Key> HTML_KEYS = List.of(
            NimibookConfig.Key.DEFAULT_THEME,
            NimibookConfig.Key.PREFERRED_DARK_THEME,
            NimibookConfig.Key.GIT_REPOSITORY_URL,
            NimibookConfig.Key.GIT_REPOSITORY_ICON);
    private static final Pattern SVG_ICON = Pattern.compile("href=\"data:image/svg\\+xml,([^\"]++)\"");

    /**
     * Plans {@code book.toml}, and the favicon if the settings hold one.
     *
     * @param hasReadme whether a page is called README, which Galley would otherwise publish as index.html
     * @param hasPrograms whether a chapter is a Nim program
     */
    void addFilesTo(ImportContext context, boolean hasReadme, boolean hasPrograms) {
        OutputFiles output = context.output();
        StringBuilder toml = new StringBuilder("[book]\n").append(tomlLines(BOOK_KEYS));
        boolean usesBuildDir = output.byPath().keySet().stream().anyMatch(path -> path.startsWith("book/"));
        toml.append(usesBuildDir || hasReadme ? "\n[build]\n" : "");
        if (usesBuildDir) {
            toml.append(
                    "# The pages' code reads files in book/, which an export would replace.\nbuild-dir = \"_site\"\n");
        }
        if (hasReadme) {
            toml.append("""
                    # Keeps README.md at README.html. Remove this setting and the next table to make it index.html.
                    use-default-preprocessors = false

                    [preprocessor.links]
                    """);
        }
        toml.append("\n[output.html]\n").append(tomlLines(HTML_KEYS)).append("""
                # nimib's Markdown has neither, so they could change how the text reads.
                smart-punctuation = false
                definition-lists = false
                """);
        List<String> excluded =
                output.privateFiles(file -> file.startsWith(context.homeDir()) || file.startsWith(context.srcDir()));
        toml.append(hasPrograms || !excluded.isEmpty() ? "\n[galley]\n" : "")
                .append(hasPrograms ? "nim-chapters = true\n" : "");
        if (!excluded.isEmpty()) {
            toml.append("# The pages' code needs these files, which are not part of the site.\nexclude = [\n");
            excluded.forEach(path -> toml.append("  ").append(Json.write(path)).append(",\n"));
            toml.append("]\n");
        }
        Optional<String> svg =
                config.written(NimibookConfig.Key.FAVICON_ESCAPED).flatMap(icon -> svgIn(icon.text()));
        List<String> unconverted = unconverted(svg.isPresent());
        if (!unconverted.isEmpty()) {
            toml.append("\n# Not converted:\n");
            unconverted.stream()
                    .flatMap(String::lines)
                    .forEach(line -> toml.append("# ")
                            .append(line.replaceAll("\\p{Cntrl}", " "))
                            .append('\n'));
        }
        output.put(BookToml.FILE_NAME, toml.toString());
        svg.ifPresent(icon -> output.put("theme/favicon.svg", icon + "\n"));
    }

    private static Optional<String> svgIn(String link) {
        return SVG_ICON.matcher(link).results().findFirst().map(icon -> Urls.decode(icon.group(1)));
    }

    /** Warns of each setting that cannot be converted, and returns the comments that keep those settings. */
    private List<String> unconverted(boolean hasSvgIcon) {
        List<NimibookConfig.Ignored> settings = new ArrayList<>(config.ignored());
        config.written(NimibookConfig.Key.FAVICON_ESCAPED)
                .filter(icon -> !hasSvgIcon)
                .ifPresent(icon -> settings.add(new NimibookConfig.Ignored(
                        "favicon_escaped = " + Json.write(icon.text()), icon.location(), "")));
        Object galley = config.toml().values().get("galley");
        if (galley != null) {
            Location location = config.toml().locations().of(List.of("galley"));
            settings.add(new NimibookConfig.Ignored("galley = " + Json.write(galley), location, ""));
        }
        settings.forEach(setting -> problems.add(setting.location()
                .warning("not converted: " + Excerpts.ofCode(setting.code()))
                .withHint("it is kept as a comment in " + BookToml.FILE_NAME)));
        return settings.stream()
                .map(setting -> setting.location() + ": " + setting.code())
                .toList();
    }

    /** Quotes the values as JSON strings, which are valid TOML once the delete character is escaped. */
    private String tomlLines(List<NimibookConfig.Key> keys) {
        StringBuilder lines = new StringBuilder();
        for (NimibookConfig.Key key : keys) {
            boolean isScheme =
                    key == NimibookConfig.Key.DEFAULT_THEME || key == NimibookConfig.Key.PREFERRED_DARK_THEME;
            config.written(key)
                    .map(value -> isScheme ? config.scheme(key, problems) : value.text())
                    .ifPresent(value -> lines.append(key.nimName().replace('_', '-') + " = "
                            + Json.write(value).replace("\u007f", "\\u007f") + "\n"));
        }
        return lines.toString();
    }
}
