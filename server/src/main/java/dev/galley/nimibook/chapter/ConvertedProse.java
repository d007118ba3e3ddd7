package dev.galley.nimibook.chapter;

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
 * The Markdown of one nimib text block, escaped wherever Galley would read it differently from nimib.
 *
 * @param endsInList whether the text ends in a list, which the next block could accidentally continue
 */
record ConvertedProse(String markdown, List<Reference> references, boolean endsInList) {
    /** Plain CommonMark, which reads blocks and links as nimib does. */
    private static final Parser PARSER = Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .maxOpenBlockParsers(100)
            .maxInlineNesting(100)
            .build();

    private static final Pattern FENCE_AND_LANGUAGE = Pattern.compile("[ \\t]*+(?:`++|~++)[ \\t]*+[^\\s,=]*+");
    private static final Pattern CONTAINER_FENCE = Pattern.compile("[ \\t]*+(?=:::)");
    private static final Pattern TOC_COMMENT = Pattern.compile("<!--(?= *+toc(?: ++(?:depth=)?\\d)? *+-->)");
    private static final Pattern HEADING_ATTRIBUTES = Pattern.compile("\\{(?:[#.]|[\\w-]++=)[^{}]*+}[ #]*+$");

    /**
     * A link, or a file that the page embeds.
     *
     * @param line counted from 0 within the text block
     */
    record Reference(String href, boolean embedded, int line) {}

    static Node parse(String markdown) {
        return PARSER.parse(markdown);
    }

    static ConvertedProse of(String markdown, boolean math) {
        Node document = parse(markdown);
        String[] lines = markdown.split("\n", -1);
        BitSet proseLines = new BitSet();
        List<Reference> references = new ArrayList<>();
        for (Node node : Nodes.all(document, Node.class)) {
            List<SourceSpan> spans = node.getSourceSpans();
            if (spans.isEmpty()) {
                continue;
            }
            int line = spans.get(0).getLineIndex();
            references.addAll(references(node, line));
            if (node instanceof FencedCodeBlock code && hasGalleyAttributes(String.valueOf(code.getInfo()))) {
                Matcher kept = matcherAt(spans.get(0), FENCE_AND_LANGUAGE, lines);
                lines[line] = kept.lookingAt() ? lines[line].substring(0, kept.end()) : lines[line];
            } else if (node instanceof HtmlBlock) {
                lines[line] = TOC_COMMENT.matcher(lines[line]).replaceFirst("<!-- was:");
            } else if (node instanceof Paragraph || node instanceof Heading) {
                escapeGalleySyntax(node, lines);
                spans.forEach(span -> proseLines.set(span.getLineIndex()));
            }
        }
        if (math) {
            TexUnescaper.unescapeFormulas(lines, proseLines);
        }
        return new ConvertedProse(
                closeLastBlock(document, lines), references, document.getLastChild() instanceof ListBlock);
    }

    /** Whether Galley would run the block, save it or fill it from a file. nimib reads only a fence's language. */
    private static boolean hasGalleyAttributes(String info) {
        FenceAttributes attributes = FenceAttributes.parse(info);
        return attributes.words().contains("run")
                || attributes.values().containsKey("file")
                || attributes.values().containsKey("save");
    }

    private static void escapeGalleySyntax(Node block, String[] lines) {
        List<SourceSpan> spans = block.getSourceSpans();
        for (SourceSpan span : spans) {
            Matcher colons = matcherAt(span, CONTAINER_FENCE, lines);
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
                // A backslash would not help, because Galley looks for attributes after it has read the escapes.
                insert(lines, line, braces.start() + 1, "<!-- -->");
            }
        }
    }

    private static void insert(String[] lines, int line, int column, String text) {
        lines[line] = lines[line].substring(0, column) + text + lines[line].substring(column);
    }

    private static Matcher matcherAt(SourceSpan span, Pattern pattern, String[] lines) {
        String line = lines[span.getLineIndex()];
        return pattern.matcher(line).region(Math.min(span.getColumnIndex(), line.length()), line.length());
    }

    /**
     * Closes a fence or HTML block that is still open at the end of the text. nimib parses each text block as a
     * separate document, whose end closes them.
     */
    private static String closeLastBlock(Node document, String[] source) {
        List<String> lines = new ArrayList<>(List.of(source));
        Node last = document.getLastChild();
        if (last instanceof HtmlBlock) {
            List<String> html = lines.subList(last.getSourceSpans().get(0).getLineIndex(), lines.size());
            String closed = RawHtmlConverter.convert(String.join("\n", html));
            html.clear();
            lines.add(closed);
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
                for (String candidate : element.attr("srcset").split(",", -1)) {
                    found.add(new Reference(candidate.strip().split("\\s", 2)[0], true, line));
                }
            }
        }
        return found;
    }
}
