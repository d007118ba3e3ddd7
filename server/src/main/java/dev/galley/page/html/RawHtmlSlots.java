package dev.galley.page.html;

import dev.galley.diagnostic.Location;
import dev.galley.page.model.BrowserSource;
import dev.galley.page.model.PageBody;
import dev.galley.support.Html;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Range;
import org.jsoup.parser.ParseSettings;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;

/**
 * Puts slots in place of the links and ids in an author's HTML, and changes nothing else about it. It also records
 * where the HTML has formulas and diagrams.
 */
public final class RawHtmlSlots {
    private static final Pattern WORTH_PARSING =
            Pattern.compile("(?i)[\\s:](?:href|src|srcset|poster|data|id|name)\\s*+=|url\\(|mermaid|math-");
    private static final Pattern STYLE_END = Pattern.compile("(?i)</style");
    private static final Pattern LINE_BREAK = Pattern.compile("(?i)<br\\s*+/?>");
    private static final Set<String> RAW_TEXT_TAGS = Set.of("script", "style", "textarea");

    private RawHtmlSlots() {}

    /** Returns {@code html} with placeholders. {@code origin} gives the source location for a zero-based line of it. */
    public static String withSlots(String html, IntFunction<Location> origin, PageBody.Builder body) {
        if (!WORTH_PARSING.matcher(html).find()) {
            return html;
        }
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (Element element : tags(html)) {
            recordBrowserSource(element, html, origin, body);
            for (Attribute attribute : element.attributes()) {
                Range name = attribute.sourceRange().nameRange();
                Range value = attribute.sourceRange().valueRange();
                if (name.startPos() < copied || attribute.getValue().isBlank()) {
                    continue;
                }
                String slot = slot(
                        element.normalName(),
                        attribute,
                        origin.apply(value.start().lineNumber() - 1),
                        body);
                if (!slot.equals(attribute.getValue().strip())) {
                    boolean quoted = "\"'".indexOf(html.charAt(value.startPos() - 1)) >= 0;
                    out.append(html, copied, name.endPos())
                            .append("=\"")
                            .append(Html.escape(slot))
                            .append('"');
                    copied = Math.min(html.length(), value.endPos() + (quoted ? 1 : 0));
                }
            }
            int start = element.sourceRange().startPos();
            if (element.nameIs("style") && start >= 0) {
                Location location = origin.apply(element.sourceRange().start().lineNumber() - 1);
                Matcher close = STYLE_END.matcher(html);
                int from = Math.max(copied, start);
                int end = close.find(from) ? close.start() : html.length();
                out.append(html, copied, from)
                        .append(EmbeddedUrls.inCss(
                                html.substring(from, end), url -> body.rawLink(url, location, true)));
                copied = end;
            }
        }
        return out.append(html, copied, html.length()).toString();
    }

    private static void recordBrowserSource(
            Element element, String html, IntFunction<Location> origin, PageBody.Builder body) {
        boolean isDiagram = element.hasClass("mermaid");
        if (isDiagram
                ? element.children().stream().noneMatch(child -> child.hasClass("mermaid"))
                : (element.hasClass("math-inline") || element.hasClass("math-display"))
                        && element.childrenSize() == 0) {
            String text = isDiagram ? diagramSource(element, html) : element.wholeText();
            Location location = origin.apply(element.sourceRange().start().lineNumber() - 1);
            int firstLine = element.sourceRange().end().lineNumber() - 1;
            List<Location> lines = IntStream.range(0, (int) text.lines().count())
                    .mapToObj(line -> origin.apply(firstLine + line))
                    .toList();
            body.addIfAbsent(
                    isDiagram ? BrowserSource.diagram(text, location, lines) : BrowserSource.formula(text, location));
        }
    }

    /** The tags in a diagram, such as {@code <br>}, are part of its source. {@code web/src/mermaid} reads the same. */
    private static String diagramSource(Element diagram, String html) {
        int start = diagram.sourceRange().endPos();
        int end = diagram.endSourceRange().startPos();
        if (diagram.childrenSize() == 0 || diagram.child(0).nameIs("code") || start < 0 || end < start) {
            return diagram.wholeText();
        }
        return Parser.unescapeEntities(
                LINE_BREAK.matcher(html.substring(start, end)).replaceAll("<br>"), false);
    }

    /** Parses as XML, because an HTML parser drops a tag such as {@code <td>} that stands in a block of its own. */
    private static List<Element> tags(String html) {
        Parser parser = Parser.xmlParser().settings(ParseSettings.htmlDefault).setTrackPosition(true);
        parser.tagSet().onNewTag(tag -> {
            if (RAW_TEXT_TAGS.contains(tag.normalName())) {
                tag.set(Tag.Data);
            }
        });
        return parser.parseInput(html, "").getAllElements();
    }

    private static String slot(String tag, Attribute attribute, Location location, PageBody.Builder body) {
        String value = attribute.getValue().strip();
        return switch (attribute.getKey()) {
            case "id" -> body.id(value);
            case "name" -> tag.equals("a") ? body.id(value) : value;
            case "href", "xlink:href" ->
                tag.equals("base") ? value : body.rawLink(value, location, !tag.equals("a") && !tag.equals("area"));
            case "src", "poster" -> body.rawLink(value, location, true);
            case "data" -> tag.equals("object") ? body.rawLink(value, location, true) : value;
            case "srcset" -> EmbeddedUrls.inSrcset(value, url -> body.rawLink(url, location, true));
            case "style" -> EmbeddedUrls.inCss(value, url -> body.rawLink(url, location, true));
            default -> value;
        };
    }
}
