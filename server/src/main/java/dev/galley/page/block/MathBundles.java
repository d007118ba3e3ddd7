package dev.galley.page.block;

import dev.galley.markdown.ast.SyntaxOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Chooses the scripts and styles that typeset a formula. */
final class MathBundles {
    private static final Pattern CHEMISTRY = Pattern.compile("\\\\(?:ce|pu)(?![a-zA-Z])");

    private MathBundles() {}

    /**
     * The bundles that a page loads from the start for the formula {@code tex}, in order. They hold the typesetter that
     * tries the formula first. The browser fetches the other typesetter only if the first fails.
     */
    static List<String> of(String tex, SyntaxOptions syntax) {
        if (!syntax.dollarMath()) {
            return List.of("hub", "math", "mathjax");
        }
        List<String> bundles = new ArrayList<>(syntax.mathJax() ? List.of("hub") : List.of());
        bundles.addAll(List.of("math", "katex"));
        if (CHEMISTRY.matcher(tex).find()) {
            bundles.add("chemistry");
        }
        return bundles;
    }
}
