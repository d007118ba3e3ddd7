package dev.galley.markdown;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.include.LineIndex;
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
 * The YAML between two {@code ---} lines at the top of a chapter. Unless it starts with a key, it is Markdown that
 * begins with a rule.
 *
 * @param values the top-level keys that have a plain value
 * @param body the text with blank lines in place of the front matter, so that line numbers hold
 */
public record FrontMatter(Map<String, String> values, String body, List<Problem> problems) {
    private static final Pattern KEY = Pattern.compile("[\"']?[\\p{L}\\p{N}_.-]++[\"']? *+:(\\s|$)");

    public static FrontMatter of(String text, Location file) {
        FrontMatter none = new FrontMatter(Map.of(), text, List.of());
        if (!text.startsWith("---")) {
            return none;
        }
        List<String> lines = new LineIndex(text);
        int end = length(lines) - 1;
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

    /** How many lines it takes, with its two rules; 0 if there is none. */
    public static int length(List<String> lines) {
        if (lines.isEmpty() || !isFence(lines.get(0), "---")) {
            return 0;
        }
        int end = 1;
        while (end < lines.size() && !isFence(lines.get(end), "---") && !isFence(lines.get(end), "...")) {
            end++;
        }
        return end < lines.size() && startsWithKey(lines.subList(1, end)) ? end + 1 : 0;
    }

    private static FrontMatter invalid(String body, Location location, String reason) {
        Problem problem = location.error("the front matter is not valid YAML: " + reason)
                .withHint("put quotes around a value that holds a colon or starts with punctuation");
        return new FrontMatter(Map.of(), body, List.of(problem));
    }

    private static boolean isFence(String line, String fence) {
        return line.stripTrailing().equals(fence);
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
