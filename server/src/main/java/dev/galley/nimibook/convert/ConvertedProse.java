package dev.galley.nimibook.convert;

import dev.galley.markdown.ast.FenceAttributes;
import dev.galley.markdown.ast.Nodes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/**
 * A piece of nimib's Markdown, changed where Galley would read it otherwise.
 *
 * @param endsInList whether what follows could be taken for more of its last list
 */
public record ConvertedProse(String markdown, List<Reference> references, boolean endsInList) {
    /** Plain CommonMark, which reads blocks and links as nimib does. */
    private static final Parser PARSER = Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .maxOpenBlockParsers(100)
            .maxInlineNesting(100)
            .build();

    private static final Pattern FENCE_AND_LANGUAGE = Pattern.compile("[ \\t]*+(?:`++|~++)[ \\t]*+[^\\s,=]*+");
    private static final Pattern CONTAINER = Pattern.compile("[ \\t]*+(?=:::)");
    private static final Pattern TOC = Pattern.compile("<!--(?= *+toc(?: ++(?:depth=)?\\d)? *+-->)");
    private static final Pattern HEADING_ATTRIBUTES = Pattern.compile("\\{(?:[#.]|[\\w-]++=)[^{}]*+}[ #]*+$");

    /** @param line counted from 0 within the piece */
    public record Reference(String href, boolean embedded, int line) {}

    public static Node parse(String markdown) {
        return PARSER.parse(markdown);
    }

    public static ConvertedProse of(String markdown, boolean math) {
        Node document = parse(markdown);
        String[] lines = markdown.split("\n", -1);
        BitSet text = new BitSet();
        List<Reference> references = new ArrayList<>();
        for (Node node : Nodes.all(document, Node.class)) {
            List<SourceSpan> spans = node.getSourceSpans();
            if (spans.isEmpty()) {
                continue;
            }
            int line = spans.get(0).getLineIndex();
            references.addAll(references(node, line));
            if (node instanceof FencedCodeBlock code && isActedOn(String.valueOf(code.getInfo()))) {
                Matcher kept = from(spans.get(0), FENCE_AND_LANGUAGE, lines);
                lines[line] = kept.lookingAt() ? lines[line].substring(0, kept.end()) : lines[line];
            } else if (node instanceof HtmlBlock) {
                lines[line] = TOC.matcher(lines[line]).replaceFirst("<!-- was:");
            } else if (node instanceof Paragraph || node instanceof Heading) {
                escape(node, lines);
                spans.forEach(span -> text.set(span.getLineIndex()));
            }
        }
        if (math) {
            TexUnescaper.restore(lines, text);
        }
        return new ConvertedProse(closed(document, lines), references, document.getLastChild() instanceof ListBlock);
    }

    /** nimib reads a fence's language alone. Galley would run this block, or put a file in its place. */
    private static boolean isActedOn(String info) {
        FenceAttributes attributes = FenceAttributes.parse(info);
        return attributes.words().contains("run")
                || attributes.values().containsKey("file")
                || attributes.values().containsKey("save");
    }

    private static void escape(Node block, String[] lines) {
        List<SourceSpan> spans = block.getSourceSpans();
        for (SourceSpan span : spans) {
            Matcher colons = from(span, CONTAINER, lines);
            if (colons.lookingAt()) {
                insert(lines, span.getLineIndex(), colons.end(), "\\");
            }
        }
        if (block instanceof Heading && block.getLastChild() instanceof Text last) {
            int line = (last.getSourceSpans().isEmpty() ? spans : last.getSourceSpans())
                    .get(0)
                    .getLineIndex();
            Matcher braces = HEADING_ATTRIBUTES.matcher(lines[line]);
            if (braces.find()) {
                // An escape would not do: the attributes are looked for after escapes have been read.
                insert(lines, line, braces.start() + 1, "<!-- -->");
            }
        }
    }

    private static void insert(String[] lines, int line, int column, String text) {
        lines[line] = lines[line].substring(0, column) + text + lines[line].substring(column);
    }

    private static Matcher from(SourceSpan span, Pattern pattern, String[] lines) {
        String line = lines[span.getLineIndex()];
        return pattern.matcher(line).region(Math.min(span.getColumnIndex(), line.length()), line.length());
    }

    /** Each piece was a document of its own, whose end closed an open fence or HTML block. */
    private static String closed(Node document, String[] source) {
        List<String> lines = new ArrayList<>(List.of(source));
        Node last = document.getLastChild();
        if (last instanceof HtmlBlock) {
            List<String> html = lines.subList(last.getSourceSpans().get(0).getLineIndex(), lines.size());
            String ended = RawHtmlConverter.of(String.join("\n", html));
            html.clear();
            lines.add(ended);
        }
        String markdown = String.join(
                        "\n", lines.stream().dropWhile(String::isBlank).toList())
                .stripTrailing();
        return last instanceof FencedCodeBlock code
                        && code.getClosingFenceLength() == null
                        && code.getOpeningFenceLength() != null
                ? markdown + "\n" + String.valueOf(code.getFenceCharacter()).repeat(code.getOpeningFenceLength())
                : markdown;
    }

    private static List<Reference> references(Node node, int line) {
        if (node instanceof Link link) {
            return List.of(new Reference(link.getDestination(), false, line));
        } else if (node instanceof Image image) {
            return List.of(new Reference(image.getDestination(), true, line));
        }
        String html = node instanceof HtmlBlock block
                ? block.getLiteral()
                : node instanceof HtmlInline tag ? tag.getLiteral() : "";
        List<Reference> found = new ArrayList<>();
        if (html.contains("=")) {
            for (Element element : Jsoup.parseBodyFragment(html).getAllElements()) {
                for (String name : List.of("href", "src", "poster", "data")) {
                    if (element.hasAttr(name)) {
                        found.add(new Reference(element.attr(name), !name.equals("href"), line));
                    }
                }
                for (String choice : element.attr("srcset").split(",", -1)) {
                    found.add(new Reference(choice.strip().split("\\s", 2)[0], true, line));
                }
            }
        }
        return found;
    }
}
