package dev.galley.page.template;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.support.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the fields that a template almost names, such as {@code book.titel}, for which Thymeleaf writes nothing. */
final class TemplateFieldLint {
    private static final Pattern EXPRESSION = Pattern.compile("\\$\\{[^{}]*+}");

    /** A quoted text, which names no field, or a variable and its field. */
    private static final Pattern FIELD = Pattern.compile("'[^']*+'|(?<![\\w.#])(\\w++)\\.(\\w++)(?!\\()");

    private TemplateFieldLint() {}

    static List<Problem> in(String template, Location file, Map<String, Object> variables) {
        List<Problem> slips = new ArrayList<>();
        List<String> lines = template.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            for (MatchResult expression :
                    EXPRESSION.matcher(lines.get(i)).results().toList()) {
                Matcher field = FIELD.matcher(expression.group());
                while (field.find()) {
                    if (field.group(1) != null
                            && variables.get(field.group(1)) instanceof Map<?, ?> fields
                            && !fields.containsKey(field.group(2))) {
                        Problem slip = file.atLine(i + 1).warning(field.group(1) + " has no field " + field.group(2));
                        Suggestions.closest(
                                        field.group(2),
                                        fields.keySet().stream()
                                                .map(Object::toString)
                                                .toList())
                                .ifPresent(meant -> slips.add(slip.withHint(Suggestions.hint(meant))));
                    }
                }
            }
        }
        return slips;
    }
}
