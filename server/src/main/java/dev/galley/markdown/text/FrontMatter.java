package dev.galley.markdown.text;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;

/**
 * The YAML between two {@code ---} lines at the top of a chapter. If the text after the first line does not start with
 * a key, the chapter has no front matter and simply begins with a horizontal rule.
 *
 * @param values the top-level keys that have a scalar value
 * @param body the chapter with blank lines in place of the front matter, so that line numbers stay the same
 */
public record FrontMatter(Map<String, String> values, String body, List<Problem> problems) {
    /** The key that keeps a page out of the search if its value is {@code true}. */
    public static final String NOT_SEARCHED = "search.exclude";

    private static final Pattern KEY = Pattern.compile("[\"']?[\\p{L}\\p{N}_.-]++[\"']? *+:(\\s|$)");

    public static FrontMatter of(String text, Location file) {
        FrontMatter none = new FrontMatter(Map.of(), text, List.of());
        if (!text.startsWith("---")) {
            return none;
        }
        List<String> lines = new LineIndex(text);
        int end = lineCount(lines) - 1;
        if (end < 0) {
            return none;
        }
        String body = "\n".repeat(end + 1) + String.join("\n", lines.subList(end + 1, lines.size()));
        try {
            return new FrontMatter(values(String.join("\n", lines.subList(1, end))), body, List.of());
        } catch (MarkedYamlEngineException e) {
            int line = e.getProblemMark().map(mark -> mark.getLine() + 2).orElse(1);
            return invalid(body, file.atLine(line), e.getProblem());
        } catch (YamlEngineException e) {
            return invalid(body, file.atLine(1), String.valueOf(e.getMessage()));
        } catch (StackOverflowError e) {
            return invalid(body, file.atLine(1), "it is nested too deeply");
        }
    }

    /** The number of lines that the front matter takes, including its two delimiters, or 0 if there is none. */
    public static int lineCount(List<String> lines) {
        if (lines.isEmpty() || !isDelimiter(lines.get(0), "---")) {
            return 0;
        }
        int end = 1;
        while (end < lines.size() && !isDelimiter(lines.get(end), "---") && !isDelimiter(lines.get(end), "...")) {
            end++;
        }
        return end < lines.size() && startsWithKey(lines.subList(1, end)) ? end + 1 : 0;
    }

    private static FrontMatter invalid(String body, Location location, String reason) {
        Problem problem = location.error("the front matter is not valid YAML: " + reason)
                .withHint("put quotes around a value that holds a colon or starts with punctuation");
        return new FrontMatter(Map.of(), body, List.of(problem));
    }

    private static boolean isDelimiter(String line, String delimiter) {
        return line.stripTrailing().equals(delimiter);
    }

    private static boolean startsWithKey(List<String> lines) {
        return lines.stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .findFirst()
                .filter(line -> KEY.matcher(line).lookingAt())
                .isPresent();
    }

    private static Map<String, String> values(String yaml) {
        Map<String, String> values = new LinkedHashMap<>();
        if (new Compose(LoadSettings.builder().build()).composeString(yaml).orElse(null) instanceof MappingNode map) {
            for (NodeTuple entry : map.getValue()) {
                if (entry.getKeyNode() instanceof ScalarNode key && entry.getValueNode() instanceof ScalarNode value) {
                    values.put(key.getValue(), value.getValue().strip().replace('\0', '\uFFFD'));
                }
            }
        }
        return Collections.unmodifiableMap(values);
    }

    /** The key's value, or empty. */
    public String get(String key) {
        return values.getOrDefault(key, "");
    }
}
