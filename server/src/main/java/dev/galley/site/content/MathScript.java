package dev.galley.site.content;

import dev.galley.book.Book;
import dev.galley.book.ContentsEntry;
import dev.galley.book.settings.Settings;
import dev.galley.book.settings.Typesetting;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.site.resource.Resource;
import dev.galley.support.Fingerprint;
import dev.galley.support.Json;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The script that tells the browser how to typeset the book's formulas. All pages with a formula share it, so that no
 * page grows with the book's macros. {@code web/src/math/settings.ts} reads it.
 */
public final class MathScript {
    public static final String PATH = Bundles.FOLDER + "math-settings.js";

    /**
     * @param typesetters the typesetters' bundles, in the order in which they try a formula
     * @param bundles the files of each bundle that a formula may turn out to need
     * @param titleFormula the regular expression for a formula in a chapter's name, or empty if names have none
     */
    private record Content(
            Typesetting typesetting, List<String> typesetters, Map<String, BundleFiles> bundles, String titleFormula) {}

    private record BundleFiles(List<String> styles, List<String> scripts) {}

    private MathScript() {}

    /** Whether a document that loads these bundles needs the script. */
    public static boolean isFor(Collection<String> bundles) {
        return bundles.contains("math");
    }

    /** The script's URL from the site's root. Its fingerprint changes with the script. */
    public static String url(Settings settings) {
        return PATH + "?v=" + Fingerprint.of(text(settings));
    }

    public static Resource of(Settings settings) {
        return new Resource.Generated(text(settings));
    }

    /**
     * The bundles that the browser fetches when a formula turns out to need them: the second typesetter for a formula
     * that the first cannot set, and chemistry for a macro that uses it.
     */
    public static List<String> bundlesOnDemand(Settings settings) {
        List<String> bundles = new ArrayList<>(typesetters(settings.syntax()));
        if (settings.typesetting().macros().values().stream()
                .anyMatch(body -> body.contains("\\ce") || body.contains("\\pu"))) {
            bundles.add("chemistry");
        }
        return bundles;
    }

    /** The bundles that every page loads for the formulas in its sidebar. */
    public static List<String> bundlesOfContents(Book book) {
        SyntaxOptions syntax = book.settings().syntax();
        return syntax.mathJax() && hasFormula(book.contents().entries(), Pattern.compile(titleFormula(syntax)))
                ? List.of("hub", "math", typesetters(syntax).get(0))
                : List.of();
    }

    private static boolean hasFormula(List<ContentsEntry> entries, Pattern formula) {
        return entries.stream()
                .anyMatch(
                        entry -> formula.matcher(entry.title().text()).find() || hasFormula(entry.children(), formula));
    }

    /** In mdBook, MathJax searches the sidebar, but mdbook-katex leaves the names of chapters alone. */
    private static String titleFormula(SyntaxOptions syntax) {
        if (!syntax.mathJax()) {
            return "";
        }
        return "\\\\\\((.{1,500}?)\\\\\\)" + (syntax.mathJaxDollars() ? "|\\$([^$]+)\\$(?!\\d)" : "");
    }

    private static List<String> typesetters(SyntaxOptions syntax) {
        if (!syntax.mathJax()) {
            return List.of("katex");
        }
        return syntax.dollarMath() ? List.of("katex", "mathjax") : List.of("mathjax", "katex");
    }

    private static String text(Settings settings) {
        List<String> names = new ArrayList<>(typesetters(settings.syntax()));
        if (names.get(0).equals("katex")) {
            names.add("chemistry");
        }
        Map<String, BundleFiles> bundles = new TreeMap<>();
        for (String name : names) {
            bundles.put(name, new BundleFiles(Bundles.styles(List.of(name)), Bundles.scripts(List.of(name))));
        }
        Content content = new Content(
                settings.typesetting(), typesetters(settings.syntax()), bundles, titleFormula(settings.syntax()));
        return "window.galleyMath = " + Json.write(content) + ";\n";
    }
}
