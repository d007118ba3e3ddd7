package dev.galley.markdown;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.commonmark.node.Heading;
import org.commonmark.node.Text;

/** The {@code {#id .class key=value}} at the end of a heading. Braces that hold anything else are text. */
final class HeadingAttributes {
    private static final Pattern ATTRIBUTE = Pattern.compile("[#.]\\S+|[A-Za-z][\\w-]*=\\S*");

    private HeadingAttributes() {}

    /** Removes them from the heading's text and returns them by HTML name. */
    static Map<String, String> takeFrom(Heading heading) {
        Map<String, String> attributes = new LinkedHashMap<>();
        if (!(heading.getLastChild() instanceof Text last) || !last.getLiteral().endsWith("}")) {
            return attributes;
        }
        String text = last.getLiteral();
        int open = text.lastIndexOf('{');
        List<String> words =
                List.of(text.substring(open + 1, text.length() - 1).strip().split("\\s+", -1));
        if (open < 0 || !words.stream().allMatch(ATTRIBUTE.asMatchPredicate())) {
            return attributes;
        }
        StringJoiner classes = new StringJoiner(" ");
        for (String word : words) {
            if (word.startsWith("#")) {
                attributes.put("id", Normalizer.normalize(word.substring(1), Normalizer.Form.NFC));
            } else if (word.startsWith(".")) {
                classes.add(word.substring(1));
            } else {
                int equals = word.indexOf('=');
                attributes.put(word.substring(0, equals), word.substring(equals + 1));
            }
        }
        if (classes.length() > 0) {
            attributes.put("class", classes.toString());
        }
        last.setLiteral(text.substring(0, open).stripTrailing());
        return attributes;
    }
}
