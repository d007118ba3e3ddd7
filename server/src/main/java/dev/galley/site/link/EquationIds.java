package dev.galley.site.link;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The ids that MathJax gives to a page's equations in the browser. An id holds the equation's label, or else its tag or
 * number. Only the browser counts the equations, so any number is accepted on a page that has a display formula.
 */
record EquationIds(Set<String> named, boolean hasEquations) {
    private static final String PREFIX = "mjx-eqn-";
    private static final Pattern NAME = Pattern.compile("\\\\(?:label|tag\\*?)\\s*+\\{([^{}]*+)}");

    static EquationIds in(String html) {
        Set<String> named = new HashSet<>();
        NAME.matcher(html)
                .results()
                .forEach(name -> named.add(PREFIX + name.group(1).replaceAll("\\s", "_")));
        return new EquationIds(named, html.contains("math-display"));
    }

    boolean has(String id) {
        return named.contains(id) || (hasEquations && id.matches(PREFIX + "\\d++"));
    }
}
