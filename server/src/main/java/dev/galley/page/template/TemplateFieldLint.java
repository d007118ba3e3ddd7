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

/** Finds misspelt fields in a template, such as {@code book.titel}, for which Thymeleaf silently writes nothing. */
final class TemplateFieldLint {
    private static final Pattern EXPRESSION = Pattern.compile("\\$\\{[^{}]*+}");

    /** Matches a variable and its field. A string literal is matched too, so that its content is skipped. */
    private static final Pattern FIELD = Pattern.compile("'[^']*+'|(?<![\\w.#])(\\w++)\\.(\\w++)(?!\\()");

    private TemplateFieldLint() {}

    static List<Problem> check(String template, Location file, Map<String, Object> variables) {
        List<Problem> problems = new ArrayList<>();
        List<String> lines = template.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            for (MatchResult expression :
                    EXPRESSION.matcher(lines.get(i)).results().toList()) {
                Matcher field = FIELD.matcher(expression.group());
                while (field.find()) {
                    if (field.group(1) != null
                            && variables.get(field.group(1)) instanceof Map<?, ?> fields
                            && !fields.containsKey(field.group(2))) {
                        Problem problem =
                                file.atLine(i + 1).warning(field.group(1) + " has no field " + field.group(2));
                        Suggestions.closest(
                                        field.group(2),
                                        fields.keySet().stream()
                                                .map(Object::toString)
                                                .toList())
                                .ifPresent(suggestion -> problems.add(problem.withHint(Suggestions.hint(suggestion))));
                    }
                }
            }
        }
        return problems;
    }
}
