package dev.galley.site.theme.mdbook;

import dev.galley.diagnostic.Problem;
import dev.galley.support.Plural;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds what a book's {@code index.hbs} or {@code book.js} adds to mdBook's own. Galley uses neither file, so these
 * additions are what the author has to move. The patterns cover mdBook 0.4 and 0.5.
 */
public final class ReplacedPage {
    private static final int MAX_NAMED = 20;

    private static final Pattern MDBOOK_FILE = Pattern.compile(String.join(
            "|",
            "css/(?:variables|general|chrome|print)\\.css",
            "(?:fonts/fonts|FontAwesome/css/font-awesome|highlight|tomorrow-night|ayu-highlight)\\.css",
            "(?:toc|book|highlight|searcher|searchindex|(?:elasticlunr|mark|clipboard)\\.min)\\.js",
            "(?:ace|editor|mode-rust|theme-dawn|theme-tomorrow_night)\\.js",
            ".*/MathJax\\.js\\?config=TeX-AMS-MML_HTMLorMML",
            ".*css\\?family=(?:Open\\+Sans:300italic|Source\\+Code\\+Pro:500).*"));

    /** A phrase from each of mdBook's inline scripts that a book's own script is unlikely to have. */
    private static final Pattern MDBOOK_INLINE_SCRIPT = Pattern.compile(String.join(
            "|",
            "\\b(?:var|const) path_to_root =",
            "\\btheme\\.startsWith\\(",
            "classList\\.add\\(theme\\)|className = theme",
            "clientWidth >= 1080",
            "sidebar-toggle['\"]\\)\\.setAttribute",
            "['\"]sidebar-scroll['\"]",
            "window\\.play(?:ground|pen)_",
            "setTimeout\\(window\\.print",
            "\\{\\s*+(?:livereload|live_reload_endpoint|fragment_map|google_analytics)\\s*+}"));

    private static final Set<String> MDBOOK_FUNCTIONS = Set.of(
            "playground_text",
            "playpen_text",
            "codeSnippets",
            "themes",
            "sidebar",
            "chapterNavigation",
            "clipboard",
            "scrollToTop",
            "controllMenu",
            "autoHideMenu",
            "mdbook_something_else_has_focus");

    /** A comment, or else an element. The groups are the element's name, its attributes and its content. */
    private static final Pattern ELEMENT = Pattern.compile("(?is)<!--.*?(?:-->|\\z)|\\{\\{!--.*?(?:--}}|\\z)"
            + "|<(script|style)\\b([^<>]*+)>(.*?)(?:</\\1|\\z)|<link\\b([^<>]*+)>");

    /** The value of the attribute may hold tags with quotes of their own. */
    private static final Pattern URL =
            Pattern.compile("(?i)\\b(?:src|href)\\s*+=\\s*+[\"']?((?:\\{\\{[^{}]*+}}|[^\"'\\s])++)");

    private static final Pattern TAG = Pattern.compile(
            "\\{\\{\\s*+(?:resource\\s++[\"']([^\"']*+)[\"']|(?:resource\\s++)?this|(?:\\.\\./)?path_to_root)\\s*+}}");

    /** A named function at the top level, a text that names a script or stylesheet, or other code at the top level. */
    private static final Pattern SCRIPT_PART = Pattern.compile("(?m)^;?\\(?(?:async )?function ++(\\w++)"
            + "|[\"'`]([^\"'`\\s]++)(?<=\\.js|\\.css)[\"'`]"
            + "|^(?:;?\\((?:async|function|\\()|(?:const|let|var) |document\\.|window\\.(?!onunload))");

    private static final Pattern MENU_ITEM = Pattern.compile("(?s)<!--.*?(?:-->|\\z)"
            + "|<button\\b(?=[^<>]*\\bclass=\"theme[\" ])[^<>]*\\bid=\"(?:mdbook-theme-)?([\\w-]++)\"");

    private final Set<String> loaded;
    private final Set<String> additions = new LinkedHashSet<>();

    private ReplacedPage(Set<String> loaded) {
        this.loaded = loaded;
    }

    /** @param loaded the site paths and URLs of the scripts and stylesheets that Galley's page loads anyway */
    static Problem noteOnTemplate(ThemeFile index, Set<String> loaded) {
        ReplacedPage page = new ReplacedPage(loaded);
        index.forEachMatch(ELEMENT, (element, location) -> {
            String attributes = element.group(1) == null ? element.group(4) : element.group(2);
            if (attributes == null || (element.group(1) == null && !attributes.contains("stylesheet"))) {
                return;
            }
            Matcher url = URL.matcher(attributes);
            if (url.find()) {
                page.addFile(TAG.matcher(url.group(1)).replaceAll("$1"));
            } else if (element.group(1) != null
                    && !MDBOOK_INLINE_SCRIPT.matcher(element.group(3)).find()) {
                page.additions.add("the <" + element.group(1) + "> at line " + location.line());
            }
        });
        return page.note(
                index,
                "page",
                "list scripts in additional-js and stylesheets in additional-css; move other tags to head.hbs, and"
                        + " markup to header.hbs or templates/footer.html");
    }

    static Problem noteOnScript(ThemeFile script, Set<String> loaded) {
        ReplacedPage page = new ReplacedPage(loaded);
        script.forEachMatch(SCRIPT_PART, (part, location) -> {
            if (part.group(2) != null) {
                page.addFile(part.group(2).replaceFirst("^\\$\\{path_to_root}", ""));
            } else if (part.group(1) == null) {
                page.additions.add("the code at line " + location.line());
            } else if (!MDBOOK_FUNCTIONS.contains(part.group(1))) {
                page.additions.add("the function " + part.group(1) + " at line " + location.line());
            }
        });
        return page.note(
                script,
                "script",
                "move your own code to a file in additional-js, and list stylesheets in additional-css");
    }

    private void addFile(String url) {
        if (!url.isEmpty() && !loaded.contains(url) && !MDBOOK_FILE.matcher(url).matches()) {
            additions.add(url);
        }
    }

    private Problem note(ThemeFile file, String what, String hint) {
        String added = additions.isEmpty()
                ? "; Galley finds no script or style that it adds"
                : "; it adds " + Plural.listNames(List.copyOf(additions), MAX_NAMED);
        return file.location()
                .note("this file replaces mdBook's own " + what + ", and is not used" + added)
                .withHint(hint);
    }

    /** The names of the colour schemes in the menu of {@code index.hbs}. */
    public static List<String> schemesIn(ThemeFile index) {
        List<String> names = new ArrayList<>();
        index.forEachMatch(MENU_ITEM, (item, location) -> {
            if (item.group(1) != null) {
                names.add(item.group(1));
            }
        });
        return names;
    }
}
