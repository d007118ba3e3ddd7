package dev.galley.format.mkdocs.addon;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The markup of well-known plugins and extensions that Galley lacks. Each pattern finds the start of one use. */
enum AddonSyntax {
    API_REFERENCE(Scope.TEXT, "(?m)^::: ?[\\w/]", "mkdocstrings", "mkautodoc", "mkdoxy"),
    COMMAND_REFERENCE(Scope.TEXT, "(?m)^::: ?mkdocs-(?:click|typer)", "mkdocs-click", "mkdocs-typer", "mkdocs-typer2"),
    CROSS_REFERENCE(Scope.TEXT, "]\\[(?:[A-Za-z_][\\w.-]++)?]", "autorefs", "mkdocstrings"),
    JINJA(Scope.SOURCE, "(?<!\\$)\\{\\{-? *+[\\w'\"]|\\{%[-+]? *+[a-z]", "macros", "markdownextradata", "jinja2"),
    INCLUDE_TAG(Scope.SOURCE, "\\{%[-+]?\\s*+include", "include-markdown"),
    INCLUDE_BRACES(Scope.SOURCE, "\\{![^!\n]++!", "markdown_include.include", "mdx_include"),
    CODE_INCLUDE(Scope.SOURCE, "<!-- ?codeinclude ?-->", "codeinclude"),
    TABLE_READER(Scope.SOURCE, "\\{\\{ *+read_\\w++\\(", "table-reader"),
    GIT_DATE(
            Scope.SOURCE,
            "\\{\\{ *+git_(?:site_)?(?:revision|creation)_date",
            "git-revision-date",
            "git-revision-date-localized"),
    GIT_AUTHORS(Scope.SOURCE, "\\{\\{ *+git_(?:page|site)_authors", "git-authors"),
    TAG_INDEX(Scope.SOURCE, "(?m)^(?:\\[TAGS]|<!-- material/tags)", "tags"),
    OPEN_API(
            Scope.SOURCE,
            "(?m)^ *+(?:<swagger-ui|<redoc|!!swagger|\\[OAD\\()",
            "swagger-ui-tag",
            "redoc-tag",
            "render_swagger",
            "neoteroi.mkdocsoad"),
    EXECUTED_FENCE(Scope.SOURCE, "(?m)^ *+```[^\n]* exec=\"(?:1|on|yes|true)", "markdown-exec"),
    PLANTUML(
            Scope.SOURCE,
            "(?m)^ *+(?:```++ ?(?:plantuml|puml|uml)\\b|::uml::)",
            "plantuml",
            "puml",
            "plantuml_markdown"),
    KROKI(Scope.SOURCE, "(?m)^ *+```++kroki-", "kroki"),
    D2(Scope.SOURCE, "(?m)^ *+```++d2\\b", "d2"),
    MEDIA(Scope.SOURCE, "!\\[type:(?:video|audio)]", "mkdocs-video", "mkdocs-audio"),
    CITATION(Scope.TEXT, "\\[@\\w|\\\\(?:full_)?bibliography", "bibtex"),
    WIKI_LINK(Scope.TEXT, "\\[\\[[^\\[\\]]", "roamlinks", "ezlinks", "obsidian-bridge", "mdx_wikilink_plus"),
    ALERT(Scope.TEXT, "^\\[!\\w", "callouts", "github-callouts", "gfm_admonition", "pymdownx.quotes", "gh-admonitions"),
    CALLOUT(Scope.TEXT, "^(?:NOTE|TIP|INFO|WARNING|DANGER|EXAMPLE|QUESTION|NEW):\\s", "callouts"),
    ADMONITION_OR_TAB(Scope.TEXT, "^(?:!!!|\\?\\?\\?\\+?|===) [\\w\"]", "techdocs-core"),
    CRITIC(Scope.SOURCE, "\\{(?:\\+\\+|--|~~|==|>>)", "pymdownx.critic"),
    PROGRESS_BAR(Scope.TEXT, "\\[=++ *+\\d", "pymdownx.progressbar"),
    FANCY_LIST(
            Scope.TEXT, "(?m)^(?:(?:[a-z#]|[ivx]{2,4})[.)] |[A-Z][.)]  |(?:\\d++|[A-Z])\\) )", "pymdownx.fancylists"),
    FORMULA(Scope.TEXT, "\\$\\$", "mdx_math", "markdown_katex"),
    GRID_TABLE(Scope.SOURCE, "(?m)^\\+[-=]++\\+", "markdown_grid_tables", "grids"),
    LEGACY_ATTRIBUTE(Scope.TEXT, "\\{@\\w++=", "legacy_attrs"),
    CARDS(Scope.TEXT, "::cards::", "neoteroi.cards"),
    TIMELINE(Scope.TEXT, "::timeline::", "neoteroi.timeline"),
    SPAN_TABLE(Scope.TEXT, "::spantable::", "neoteroi.spantable"),
    /** Front matter that gives the page a template of its own. */
    PAGE_TEMPLATE(
            Scope.SOURCE,
            "\\A---[^\n]*+\n(?:(?!---|template:)[^\n]*+\n)*+template:(?! *+[\"']?main\\.html)",
            "custom_dir");

    /** Where a plugin looks for its markup. */
    enum Scope {
        /** Anywhere in the page's file, in code too. */
        SOURCE,
        /** Only in what Markdown leaves as text. */
        TEXT
    }

    final Scope scope;
    final Pattern pattern;

    @SuppressWarnings("ImmutableEnumChecker") // List.of makes it immutable.
    private final List<String> addons;

    AddonSyntax(Scope scope, String pattern, String... addons) {
        this.scope = scope;
        this.pattern = Pattern.compile(pattern);
        this.addons = List.of(addons);
    }

    static List<AddonSyntax> of(String addon) {
        return Arrays.stream(values())
                .filter(syntax -> syntax.addons.contains(addon))
                .toList();
    }
}
