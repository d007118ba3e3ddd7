package dev.galley.page.block;

import dev.galley.markdown.ast.SyntaxOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Chooses the scripts and styles that typeset a formula. */
final class MathBundles {
    private static final Pattern CHEMISTRY = Pattern.compile("\\\\(?:ce|pu)(?![a-zA-Z])");

    private MathBundles() {}

    /** The bundles that a page must load for the formula {@code tex}. */
    static List<String> of(String tex, SyntaxOptions syntax) {
        List<String> bundles = new ArrayList<>(List.of("math"));
        if (CHEMISTRY.matcher(tex).find()) {
            bundles.add("chemistry");
        }
        if (syntax.mathJax()) {
            bundles.add("mathjax");
        }
        return bundles;
    }
}
