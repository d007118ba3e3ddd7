package dev.galley.format.mkdocs.markdown.inline;

import dev.galley.format.mkdocs.markdown.inline.KeyNames.NamedKey;
import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import dev.galley.format.mkdocs.markdown.tree.Stash;
import dev.galley.markdown.ast.InlineElement;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;

/** The rule of {@code pymdownx.keys}, for {@code ++ctrl+alt+"My key"++}. A key that has no label stays text. */
public final class KeysRule {
    public static final String NAME = "pymdownx.keys";
    private static final String KEY = "[\\w-]++|\"(?:\\\\.|[^\"])++\"|'(?:\\\\.|[^'])++'";
    private static final Pattern ONE_KEY = Pattern.compile("(?U)" + KEY);
    private static final String UNESCAPED_PLUSES = "\\+\\+(?<!\\\\..)";
    private static final Pattern KEYS = Pattern.compile("(?U)" + UNESCAPED_PLUSES + "(?:(?:" + KEY + ")\\+){1,20}+\\+");

    private KeysRule() {}

    /** Reads the combinations that have a label in quotes. The rule comes early, because a label may hold any mark. */
    public static InlineRule labelled(ParseState state) {
        return InlineRule.of(
                "++",
                KEYS,
                match -> match.group().contains("\"") || match.group().contains("'")
                        ? keys(match.group(), state)
                        : null);
    }

    /** Reads the other combinations. The rule follows those for links and tags, whose URLs may hold {@code ++a++}. */
    public static InlineRule named(ParseState state) {
        return InlineRule.of("++", KEYS, match -> keys(match.group(), state));
    }

    private static @Nullable Node keys(String written, ParseState state) {
        Extensions extensions = state.extensions();
        String separator = extensions.text(NAME, "separator", "+");
        InlineElement keys = new InlineElement(extensions.flag(NAME, "strict", false) ? "kbd" : "span")
                .with("class", extensions.text(NAME, "class", "keys"));
        for (Matcher name = ONE_KEY.matcher(written); name.find(); ) {
            if (keys.getFirstChild() != null && !separator.isEmpty()) {
                keys.appendChild(new InlineElement("span").holding(new Text(InlineHtml.decodeEntities(separator))));
            }
            InlineElement element = new InlineElement("kbd");
            String label;
            if (name.group().startsWith("\"") || name.group().startsWith("'")) {
                String quoted = written.substring(name.start() + 1, name.end() - 1);
                label = state.stash().plainText(quoted.replaceAll("\\\\([^" + Stash.START + "])", "$1"));
            } else {
                NamedKey key = find(name.group(), extensions);
                if (key == null) {
                    return null;
                }
                element.with("class", "key-" + key.name());
                label = key.label();
            }
            keys.appendChild(
                    element.holding(new Text(InlineHtml.decodeEntities(label).strip())));
        }
        return keys;
    }

    private static @Nullable NamedKey find(String written, Extensions extensions) {
        String name = extensions.flag(NAME, "camel_case", false)
                ? written.replaceAll("(?<=[^-])(?=\\p{Lu})", "-").toLowerCase(Locale.ROOT)
                : written;
        NamedKey known = KeyNames.find(name);
        String canonical = known == null ? name : known.name();
        return extensions.options(NAME).get("key_map") instanceof Map<?, ?> labels && labels.get(canonical) != null
                ? new NamedKey(canonical, String.valueOf(labels.get(canonical)))
                : known;
    }
}
