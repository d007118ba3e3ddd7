package dev.galley.markdown;

import static java.util.Objects.requireNonNull;

import dev.galley.diagnostic.Location;
import dev.galley.markdown.ast.InlineFormula;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.ast.SyntaxOptions;
import dev.galley.markdown.extension.HeadingAttributes;
import dev.galley.markdown.extension.TocMarkerExtension;
import dev.galley.markdown.math.FormulaParser;
import dev.galley.markdown.text.FrontMatter;
import dev.galley.support.Html;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.strikethrough.Strikethrough;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.jsoup.Jsoup;

/**
 * One line of text that may have emphasis, code and strikethrough. Anything that looks like a tag stays text, so
 * that {@code Vec<T>} reads as it was written.
 */
public record Title(String text, String html) {
    /** Knows the syntax that decides where a heading starts and ends, whatever a book's settings are. */
    private static final MarkdownParser PARSER = parser(SyntaxOptions.PLAIN);

    /** Keeps a formula such as {@code $[a](b)$} from counting as a link. */
    private static final SyntaxOptions ANY_MATH = new SyntaxOptions(false, false, false, false, true, true, "");

    private static final Pattern HEADING_TAG = Pattern.compile("<[hH][1-6]");

    /** The first heading is nearly always within this many characters, so that much of a file is parsed first. */
    private static final int PREFIX_LENGTH = 1024;

    public static Title plain(String text) {
        return new Title(text, Html.escape(text));
    }

    public static Title parse(String markdown) {
        if (markdown.chars().noneMatch(c -> "*_`~\\&[<".indexOf(c) >= 0)) {
            return plain(markdown.strip());
        }
        return of(parseAsHeading(markdown, PARSER), InlineFormula::html);
    }

    /** As {@link #parse(String)}, with the formulas of {@code syntax}. The text of a formula is its TeX. */
    public static Title parse(String markdown, SyntaxOptions syntax, Function<InlineFormula, String> formulaHtml) {
        return FormulaParser.mayHaveFormula(markdown, syntax)
                ? of(parseAsHeading(markdown.replace('\n', ' '), parser(syntax)), formulaHtml)
                : parse(markdown);
    }

    private static MarkdownParser parser(SyntaxOptions syntax) {
        return new MarkdownParser(
                syntax.onlyMath(), List.of(HeadingAttributes.extension(), new TocMarkerExtension("")));
    }

    /** Whether {@link #parse} would drop an image, or the URL of a link whose text does not show it. */
    public static boolean losesDestination(String markdown) {
        return markdown.contains("](")
                && Nodes.all(parseAsHeading(markdown, parser(ANY_MATH)), Node.class).stream()
                        .anyMatch(node -> node instanceof Image
                                || (node instanceof Link link
                                        && !link.getDestination().endsWith(Nodes.text(link))));
    }

    /** In a heading, "1. Start" does not become a list. The closing # keeps a # at the end of the text. */
    private static Node parseAsHeading(String markdown, MarkdownParser parser) {
        return requireNonNull(
                parser.parseWithoutRewriting("# " + markdown + " #").getFirstChild());
    }

    /** The title that a chapter gives itself: the title in its front matter, or else its first heading. */
    public static Optional<Title> ofChapter(String source) {
        FrontMatter frontMatter = FrontMatter.of(source, new Location("", 0));
        if (!frontMatter.get("title").isEmpty()) {
            return Optional.of(plain(frontMatter.get("title")));
        }
        String body = frontMatter.body();
        int cut = body.indexOf("\n\n", PREFIX_LENGTH);
        return firstHeading(cut < 0 ? body : body.substring(0, cut))
                .or(() -> cut < 0 ? Optional.empty() : firstHeading(body));
    }

    private static Optional<Title> firstHeading(String markdown) {
        return Nodes.all(PARSER.parseWithoutRewriting(markdown), Block.class).stream()
                .flatMap(block -> ofHeading(block).stream())
                .filter(title -> !title.text().isEmpty())
                .findFirst();
    }

    private static Optional<Title> ofHeading(Block block) {
        if (block instanceof Heading heading) {
            HeadingAttributes.takeFrom(heading);
            // In a chapter's heading a tag is real HTML, such as an anchor, and is not part of the title.
            Nodes.all(heading, HtmlInline.class).forEach(Node::unlink);
            Nodes.all(heading, Image.class).forEach(Node::unlink);
            return Optional.of(of(heading, InlineFormula::html));
        }
        return block instanceof HtmlBlock html
                        && HEADING_TAG.matcher(html.getLiteral()).find()
                ? Optional.ofNullable(Jsoup.parse(html.getLiteral()).selectFirst("h1, h2, h3, h4, h5, h6"))
                        .map(heading -> plain(heading.text()))
                : Optional.empty();
    }

    private static Title of(Node parent, Function<InlineFormula, String> formulaHtml) {
        StringBuilder text = new StringBuilder();
        StringBuilder html = new StringBuilder();
        write(parent, text, html, formulaHtml);
        return new Title(text.toString().strip(), html.toString().strip());
    }

    private static void write(
            Node parent, StringBuilder text, StringBuilder html, Function<InlineFormula, String> formulaHtml) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof InlineFormula formula) {
                text.append(formula.tex());
                html.append(formulaHtml.apply(formula));
                continue;
            }
            String tag = tag(node);
            String literal = literal(node);
            text.append(literal);
            html.append(tag.isEmpty() ? "" : "<" + tag + ">").append(Html.escape(literal));
            write(node, text, html, formulaHtml);
            html.append(tag.isEmpty() ? "" : "</" + tag + ">");
        }
    }

    private static String tag(Node node) {
        if (node instanceof Code) {
            return "code";
        } else if (node instanceof Emphasis) {
            return "em";
        } else if (node instanceof StrongEmphasis) {
            return "strong";
        }
        return node instanceof Strikethrough ? "del" : "";
    }

    private static String literal(Node node) {
        if (node instanceof Text text) {
            return text.getLiteral();
        } else if (node instanceof Code code) {
            return code.getLiteral();
        } else if (node instanceof HtmlInline tag) {
            return tag.getLiteral();
        }
        return node instanceof SoftLineBreak ? " " : "";
    }
}
