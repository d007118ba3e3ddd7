package dev.galley.site.theme.mdbook;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Makes a stylesheet for Galley's page from mdBook's {@code css/variables.css}. The result has the file's variables,
 * imports and fonts. It lacks the variables that measure mdBook's own page, and the rules that are meant for that page.
 */
public final class VariablesCss {
    private static final Set<String> LAYOUT_VARIABLES =
            Set.of("--sidebar-width", "--page-padding", "--menu-bar-height");

    /** A comment, a string, a URL, a run of plain text, or one other character. */
    private static final Pattern TOKEN = Pattern.compile("(?s)/\\*.*?(?:\\*/|\\z)|\"(?:[^\"\\\\\n]++|\\\\.)*+\"?"
            + "|'(?:[^'\\\\\n]++|\\\\.)*+'?|(?<=url)\\([^\"'()]*+\\)|\\\\.|[^{};/\"'(\\\\]++|.");

    private static final Pattern GROUP = Pattern.compile("(?i)@(?:media|supports|layer|container)\\b");
    private static final Pattern ROOT_ELEMENT = Pattern.compile("^(?:html|:root)(?=\\.)");

    private final String scheme;
    private final String darkScheme;
    private final StringBuilder out = new StringBuilder();
    private final StringBuilder pending = new StringBuilder();
    private final StringBuilder declarations = new StringBuilder();

    /** The selectors of the rule that is being read, or null between rules. */
    private @Nullable String selectors;

    /** How many blocks are open within a part of the file that is being left out. */
    private int skippedDepth;

    private @Nullable Location firstUnused;

    private VariablesCss(String scheme, String darkScheme) {
        this.scheme = scheme;
        this.darkScheme = darkScheme;
    }

    /** The schemes are the book's defaults for readers who prefer light and dark. */
    public static String adapt(ThemeFile file, String scheme, String darkScheme, Consumer<Problem> problems) {
        VariablesCss css = new VariablesCss(scheme, darkScheme);
        file.forEachMatch(TOKEN, (token, location) -> css.read(token.group(), location));
        // The end of a stylesheet closes its last rule.
        if (css.selectors != null) {
            css.endRule(css.selectors, file.location());
        }
        if (css.firstUnused != null) {
            problems.accept(css.firstUnused
                    .note("Galley takes only variables and fonts from this file, and not its other styles")
                    .withHint("move the other styles to a file in additional-css"));
        }
        return css.out.toString();
    }

    private void read(String token, Location location) {
        if (skippedDepth > 0) {
            skippedDepth += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
        } else if (token.equals("{")) {
            openBlock(takePending(), location);
        } else if (token.equals(";")) {
            endStatement(location);
        } else if (token.equals("}") && selectors != null) {
            endRule(selectors, location);
        } else if (token.equals("}")) {
            out.append("}\n");
        } else if (!token.startsWith("/*")) {
            pending.append(token);
        }
    }

    private String takePending() {
        String text = pending.toString().strip();
        pending.setLength(0);
        return text;
    }

    private void openBlock(String prelude, Location location) {
        if (selectors != null) {
            skippedDepth = 1;
            markUnused(location);
        } else if (GROUP.matcher(prelude).lookingAt()) {
            out.append(prelude).append(" {\n");
        } else {
            selectors = prelude;
        }
    }

    private void endStatement(Location location) {
        String statement = takePending();
        String name = statement.split(":", 2)[0].strip();
        if (statement.isEmpty() || LAYOUT_VARIABLES.contains(name)) {
            return;
        }
        if (selectors == null) {
            out.append(statement.startsWith("@") ? statement + ";\n" : "");
        } else if (name.startsWith("--") || selectors.startsWith("@")) {
            declarations.append("  ").append(statement).append(";\n");
        } else if (!name.equals("color-scheme")) {
            markUnused(location);
        }
    }

    private void markUnused(Location location) {
        firstUnused = firstUnused == null ? location : firstUnused;
    }

    /**
     * Without JavaScript, the page keeps the class of the default scheme even if the reader prefers dark. mdBook's own
     * rules for that case name fixed schemes, so they give way to copies of the rules for the book's two defaults.
     */
    private void endRule(String selectorList, Location location) {
        endStatement(location);
        String block = " {\n" + declarations + "}\n";
        List<String> kept = new ArrayList<>();
        Set<String> fallbacks = new LinkedHashSet<>();
        for (String selector : split(selectorList)) {
            String classes = ROOT_ELEMENT.matcher(selector).replaceFirst("");
            if (classes.equals("." + darkScheme)) {
                kept.add(selector);
                fallbacks.add("@media screen and (prefers-color-scheme: dark) { html:root:not(.js)");
            } else if (classes.equals("." + scheme)) {
                kept.add(selector + ":where(.js, .swatch)");
                fallbacks.add("@media (prefers-color-scheme: light) { " + classes + ":where(:not(.js))");
            } else if (!selector.contains(":not(.js)") && !selector.contains(".no-js")) {
                kept.add(selector);
            }
        }
        if (!kept.isEmpty() && !declarations.isEmpty()) {
            out.append(String.join(", ", kept)).append(block);
            fallbacks.forEach(opening -> out.append(opening).append(block).append("}\n"));
        }
        declarations.setLength(0);
        selectors = null;
    }

    /** Splits a list of selectors at the commas that are outside parentheses. */
    private static List<String> split(String list) {
        List<String> selectors = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < list.length(); i++) {
            char c = list.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == ',' && depth == 0) {
                selectors.add(list.substring(start, i).strip());
                start = i + 1;
            }
        }
        selectors.add(list.substring(start).strip());
        return selectors;
    }
}
