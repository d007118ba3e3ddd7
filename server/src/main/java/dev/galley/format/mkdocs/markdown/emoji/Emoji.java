package dev.galley.format.mkdocs.markdown.emoji;

import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.format.mkdocs.config.MkDocsConfig;
import dev.galley.format.mkdocs.config.YamlValue;
import dev.galley.format.mkdocs.markdown.inline.InlineRule;
import dev.galley.markdown.ast.InlineElement;
import dev.galley.source.FileWalk;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import dev.galley.support.PackagedTable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code :smile:} and {@code :material-clock:}. An emoji is written as its character, where MkDocs would fetch a
 * picture of it from another host. A name that is not known stays text.
 *
 * @param index the name of the Python function that lists the known names
 * @param customIcons the SVG of each of the site's own icons, by its name
 */
public record Emoji(String index, Map<String, String> customIcons) {
    public static final String NAME = "pymdownx.emoji";

    private static final Pattern SHORTCODE = Pattern.compile(":([-+\\w]++):", Pattern.UNICODE_CHARACTER_CLASS);
    private static final PackagedTable JOYPIXELS_NAMES = new PackagedTable("emoji");
    private static final PackagedTable GITHUB_NAMES = new PackagedTable("gemoji");

    public static Emoji read(MkDocsConfig config, TrackedReader reader) {
        YamlValue options = config.extensionOptions().get(NAME);
        if (options == null) {
            return new Emoji("", Map.of());
        }
        Map<String, String> icons = new HashMap<>();
        for (YamlValue folder : options.get("options").get("custom_icons").items()) {
            try {
                addIcons(reader.resolve(reader.root(), folder.text(".")), reader, icons);
            } catch (UnreadableFileException e) {
                folder.report(e.at(folder.location(), "cannot read the site's icons"));
            }
        }
        return new Emoji(options.get("emoji_index").text(""), Map.copyOf(icons));
    }

    private static void addIcons(Path folder, TrackedReader reader, Map<String, String> icons)
            throws UnreadableFileException {
        for (Path file :
                FileWalk.all(folder, name -> name.endsWith(".svg"), reader).files()) {
            String path = FileNames.withoutExtension(FileNames.relative(folder, file));
            String svg = reader.text(file);
            icons.putIfAbsent(
                    path.replace('/', '-'),
                    svg.substring(Math.max(0, svg.indexOf("<svg"))).strip());
        }
    }

    public InlineRule rule() {
        return InlineRule.of(":", SHORTCODE, match -> element(match.group(1)));
    }

    private @Nullable Node element(String name) {
        return (index.endsWith("gemoji") ? GITHUB_NAMES : JOYPIXELS_NAMES)
                .find(name)
                .<Node>map(Text::new)
                .or(() -> icon(name))
                .map(content ->
                        new InlineElement("span").with("class", "twemoji").holding(content))
                .orElse(null);
    }

    /** Only Material's index has icons. */
    private Optional<Node> icon(String name) {
        if (!index.startsWith("material")) {
            return Optional.empty();
        }
        return Optional.ofNullable(customIcons.get(name))
                .or(() -> MaterialIcons.svg(name))
                .map(svg -> {
                    HtmlInline html = new HtmlInline();
                    html.setLiteral(svg);
                    return html;
                });
    }
}
