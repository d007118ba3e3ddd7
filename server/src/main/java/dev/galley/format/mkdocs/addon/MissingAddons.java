package dev.galley.format.mkdocs.addon;

import dev.galley.diagnostic.Problem;
import dev.galley.format.mkdocs.config.MkDocsConfig;
import dev.galley.format.mkdocs.config.YamlValue;
import dev.galley.markdown.PageSource;
import dev.galley.support.Suggestions;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives one note for each plugin, Markdown extension, hook and theme override of a site that Galley lacks. */
public final class MissingAddons {
    private static final List<String> PLUGINS = List.of("search", "redirects", "offline");

    private static final List<String> EXTENSIONS = List.of("""
            abbr admonition attr_list codehilite def_list fenced_code footnotes md_in_html meta nl2br sane_lists smarty
            tables toc wikilinks mdx_truly_sane_lists pymdownx.arithmatex pymdownx.betterem pymdownx.blocks.admonition
            pymdownx.blocks.caption pymdownx.blocks.definition pymdownx.blocks.details pymdownx.blocks.html
            pymdownx.blocks.tab pymdownx.caret pymdownx.details pymdownx.emoji pymdownx.escapeall pymdownx.highlight
            pymdownx.inlinehilite pymdownx.keys pymdownx.magiclink pymdownx.mark pymdownx.saneheaders
            pymdownx.smartsymbols pymdownx.snippets pymdownx.superfences pymdownx.tabbed pymdownx.tasklist
            pymdownx.tilde""".split("\\s+"));

    /** What a reader loses with a plugin that leaves no markup in the pages, or what takes the plugin's place. */
    private static final Map<Set<String>, String> HINTS = Map.of(
            Set.of("awesome-pages", "awesome-nav", "literate-nav", "monorepo", "include_dir_to_nav"),
            "the contents come from nav alone, or else from the folder's tree",
            Set.of("gen-files", "mkdocs-jupyter", "mknotebooks", "api-autonav", "multirepo", "rss"),
            "the files that it makes are not in the site",
            Set.of("blog"),
            "each post is an ordinary page at its file's URL, and there is no list of posts",
            Set.of("i18n"),
            "each translation is an ordinary page at its file's URL",
            Set.of("exclude"),
            "its files are published unless exclude_docs lists them",
            Set.of("encryptcontent"),
            "its pages are published without a password unless exclude_docs lists them",
            Set.of("techdocs-core"),
            "list search under plugins, and the extensions that it switches on under markdown_extensions",
            Set.of("glightbox"),
            "Galley's theme enlarges images by itself",
            Set.of("with-pdf", "pdf-export", "print-site", "to-pdf"),
            "galley build --output pdf makes a PDF");

    private final MkDocsConfig config;
    private final Map<AddonSyntax, List<String>> owners = new EnumMap<>(AddonSyntax.class);

    private MissingAddons(MkDocsConfig config) {
        this.config = config;
    }

    /** Reports the notes, and returns {@code source} with a search for the markup of those add-ons. */
    public static LeftoverSyntax report(MkDocsConfig config, PageSource source) {
        MissingAddons missing = new MissingAddons(config);
        config.plugins().forEach((name, options) -> missing.check("plugin", name, options, PLUGINS));
        config.extensionOptions().forEach((name, options) -> missing.check("extension", name, options, EXTENSIONS));
        missing.checkSiteCode();
        return new LeftoverSyntax(source, missing.owners);
    }

    private void check(String kind, String name, YamlValue options, List<String> supported) {
        if (supported.contains(name)) {
            return;
        }
        String addon = "the " + kind + " " + name;
        String hint = HINTS.entrySet().stream()
                .filter(entry -> entry.getKey().contains(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> Suggestions.closest(name, supported)
                        .filter(unused -> AddonSyntax.of(name).isEmpty())
                        .map(Suggestions::hint))
                .orElse("the site is built without it");
        note(options, addon, hint);
        if (readsUsualSyntax(options)) {
            AddonSyntax.of(name)
                    .forEach(syntax -> owners.computeIfAbsent(syntax, unused -> new ArrayList<>())
                            .add(addon));
        }
    }

    /** The plugins macros and include-markdown can be given other delimiters, or be left to the pages that ask. */
    private static boolean readsUsualSyntax(YamlValue options) {
        return options.get("render_by_default").flag(true)
                && !options.has("j2_variable_start_string")
                && !options.has("opening_tag");
    }

    private void checkSiteCode() {
        for (YamlValue hook : config.get("hooks").items()) {
            note(hook, "the hook " + hook.text(""), "Galley runs none of MkDocs's Python");
        }
        for (YamlValue template : config.get("extra_templates").items()) {
            note(template, "the template " + template.text(""), "Galley renders no Jinja");
        }
        YamlValue overrides = config.themeOption("custom_dir");
        if (overrides.isText()) {
            String addon = "the theme overrides in custom_dir " + overrides.text("");
            note(
                    overrides,
                    addon,
                    "Galley reads no Jinja; galley init with --theme copies its own templates for editing");
            owners.put(AddonSyntax.PAGE_TEMPLATE, List.of(addon));
        }
    }

    private static void note(YamlValue setting, String addon, String hint) {
        setting.report(setting.location()
                .note("Galley does not act on " + addon)
                .withHint(hint)
                .withKind(Problem.Kind.OTHER, addon));
    }
}
