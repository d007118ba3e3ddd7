package dev.galley.format.mkdocs.theme;

import dev.galley.book.Href;
import dev.galley.book.Urls;
import dev.galley.book.settings.Branding;
import dev.galley.book.settings.Settings;
import dev.galley.book.settings.Settings.FileSetting;
import dev.galley.diagnostic.Limits;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.format.mkdocs.config.MkDocsConfig;
import dev.galley.format.mkdocs.config.YamlValue;
import dev.galley.format.mkdocs.markdown.emoji.MaterialIcons;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Reads {@code theme}, {@code copyright}, {@code extra_css} and {@code extra_javascript}. */
public final class SiteTheme {
    private final MkDocsConfig config;
    private final TrackedReader reader;

    public SiteTheme(MkDocsConfig config, TrackedReader reader) {
        this.config = config;
        this.reader = reader;
    }

    /** A language tag. Material calls the setting {@code language}, and MkDocs's own themes {@code locale}. */
    public String language() {
        return config.themeOption("language")
                .text(config.themeOption("locale").text("en"))
                .replace('_', '-');
    }

    /** {@code base} with the site's look. */
    public Settings.Theme applyTo(Settings.Theme base) {
        IgnoredOptions.note(config);
        List<String> features = config.features();
        List<FileSetting> styles = files(config.get("extra_css").items());
        ColourSchemes schemes = ColourSchemes.of(Palette.readAll(config.themeOption("palette")), !styles.isEmpty());
        Map<String, String> scriptValues = new TreeMap<>(schemes.names());
        if (features.contains("content.code.annotate")) {
            scriptValues.put("annotate", "code");
        }
        if (features.contains("content.tabs.link")) {
            scriptValues.put("tab-group", "site");
        }
        FileSetting logo = file(config.themeOption("logo")).orElse(null);
        String logoIcon = logo == null ? logoIcon().orElse(null) : null;
        String copyright = config.get("copyright").text("");
        Branding branding = new Branding(
                List.of("material"),
                schemes.css(),
                scriptValues,
                favicon().orElse(null),
                logo,
                logoIcon,
                copyright.isBlank() ? null : copyright,
                styles,
                scripts(false),
                scripts(true));
        return new Settings.Theme(
                base.folder(),
                schemes.scheme(),
                schemes.darkScheme(),
                List.of(),
                openLevels(features),
                false,
                base.outline(),
                base.zoom(),
                base.viewSource(),
                base.print(),
                base.pageBreaks(),
                List.of(),
                List.of(),
                null,
                branding);
    }

    private static int openLevels(List<String> features) {
        if (features.contains("navigation.expand")) {
            return Limits.MAX_CONTENTS_DEPTH;
        }
        return features.contains("navigation.sections") ? 1 : 0;
    }

    /** Without the option, a file of the site may take the place of Material's icon or of MkDocs's. */
    private Optional<FileSetting> favicon() {
        YamlValue setting = config.themeOption("favicon");
        return file(setting)
                .or(() -> find("assets/images/favicon.png", setting.location()))
                .or(() -> find("img/favicon.ico", setting.location()));
    }

    private Optional<String> logoIcon() {
        YamlValue icons = config.themeOption("icon");
        return icons.has("logo") ? MaterialIcons.svg(icons.get("logo").text("")) : Optional.empty();
    }

    /** Galley defers every script, so those that the site defers go last, where they would run in MkDocs. */
    private List<FileSetting> scripts(boolean modules) {
        return files(config.get("extra_javascript").items().stream()
                .filter(script -> isModule(script) == modules)
                .sorted(Comparator.comparing(script -> isSet(script, "defer") || isSet(script, "async")))
                .map(script -> script.isMap() ? script.get("path") : script)
                .toList());
    }

    private static boolean isModule(YamlValue script) {
        return script.isMap()
                ? script.get("type").text("").equals("module")
                : script.text("").endsWith(".mjs");
    }

    private static boolean isSet(YamlValue script, String flag) {
        return script.has(flag) && script.get(flag).flag(false);
    }

    private List<FileSetting> files(List<YamlValue> settings) {
        return settings.stream().flatMap(setting -> file(setting).stream()).toList();
    }

    /** MkDocs says nothing about a missing file, so it is only a note here. */
    private Optional<FileSetting> file(YamlValue setting) {
        // A theme's option is switched off with false.
        String written = setting.isFlag() ? "" : setting.text("");
        if (written.isEmpty()) {
            return Optional.empty();
        } else if (Href.isExternal(written) || written.startsWith("/")) {
            return Optional.of(new FileSetting(config.docsDir(), written, setting.location()));
        }
        Optional<FileSetting> found = find(written, setting.location());
        if (found.isEmpty()) {
            setting.report(setting.location()
                    .note("cannot find " + written + ", so the pages do not load it")
                    .withHint("the path starts from docs_dir"));
        }
        return found;
    }

    private Optional<FileSetting> find(String written, Location location) {
        try {
            for (Path folder : publishedFolders()) {
                Path file = reader.resolve(folder, Href.parse(written).path());
                if (file.startsWith(folder) && reader.status(file).isFile()) {
                    return Optional.of(new FileSetting(file, Urls.encode(Urls.sitePath(folder, file)), location));
                }
            }
        } catch (UnreadableFileException e) {
            // A text that is no path names no file.
        }
        return Optional.empty();
    }

    /** The folders whose files MkDocs copies to the site's root. The earlier folder wins. */
    private List<Path> publishedFolders() throws UnreadableFileException {
        List<Path> folders = new ArrayList<>(List.of(config.docsDir()));
        if (config.themeOption("custom_dir").isText()) {
            folders.add(reader.resolve(
                    reader.root(), config.themeOption("custom_dir").text("")));
        }
        return folders;
    }
}
