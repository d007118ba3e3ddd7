package dev.galley.format.mkdocs.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** The author's part of a page. Material's and Galley's markup for each kind of block is rewritten to one form. */
record PageContent(Element article) {
    /** The controls that a theme adds to the author's text. */
    private static final String CONTROLS =
            "a.headerlink, a.heading-link, a.md-content__button, .tabbed-set > input, script, style";

    /** The attributes that are part of the structure. Ids and link targets are compared by themselves. */
    private static final List<String> ATTRIBUTES =
            List.of("kind", "open", "checked", "start", "alt", "title", "width", "align", "first-line", "marked");

    /** Rewrites {@code article} in place. */
    static PageContent of(Element article) {
        article.select(CONTROLS).remove();
        article.select(".tabbed-set").forEach(PageContent::moveLabelsIntoTabs);
        article.select("div.tabbed-set, div.tabs").tagName("tabs");
        article.select("div.tabbed-block, div.tabbed-content, section.tab").tagName("tab");
        article.select(".admonition, .blockquote-tag").tagName("admonition");
        article.select(".admonition-title, .blockquote-tag-title, .tab-title").tagName("label");
        article.select("admonition, details").forEach(box -> box.attr("kind", kindOf(box)));
        article.select("div.footnote > hr").remove();
        article.select("a.footnote-backref").removeAttr("title");
        article.select(".task-list-control").unwrap();
        article.select("img.twemoji, img.emojione, img.gemoji")
                .forEach(emoji -> emoji.replaceWith(new TextNode(emoji.attr("alt"))));
        article.select("svg").empty();
        article.select(".arithmatex, .math").forEach(PageContent::rewriteFormula);
        article.select("div.highlight:not(:has(figure))").forEach(PageContent::rewritePygmentsBlock);
        article.select("pre:has(span.line)").forEach(PageContent::rewriteNumberedLines);
        article.select("figure.code-file > figcaption").tagName("label");
        article.select("figure.code-file").unwrap();
        article.select("pre").forEach(pre -> pre.text(pre.wholeText().stripTrailing()));
        article.select("th, td").forEach(PageContent::rewriteAlignment);
        article.select("p:empty").forEach(PageContent::rejoinParagraph);
        return new PageContent(article);
    }

    /** The ids that a link can lead to, besides those of headings. */
    List<String> otherIds() {
        return article.select("[id]").not("h1, h2, h3, h4, h5, h6").eachAttr("id").stream()
                .sorted()
                .toList();
    }

    List<String> words() {
        Element copy = article.clone();
        copy.select("tab, admonition, label, summary").before(" ").after(" ");
        return List.of(copy.text().split("(?U)\\s+"));
    }

    /** Opening tags, text and closing tags, without the elements that only group or style. */
    List<String> structure() {
        Element copy = article.clone();
        copy.children().select("div, span, section, nav").unwrap();
        List<String> tokens = new ArrayList<>();
        addChildren(copy, tokens);
        return tokens;
    }

    private static void addChildren(Element parent, List<String> tokens) {
        StringBuilder text = new StringBuilder();
        for (Node node : parent.childNodes()) {
            if (node instanceof TextNode part) {
                text.append(part.getWholeText());
            } else if (node instanceof Element element) {
                addText(parent, text, tokens);
                tokens.add(openingTag(element));
                addChildren(element, tokens);
                tokens.add("</" + element.tagName() + ">");
            }
        }
        addText(parent, text, tokens);
    }

    private static void addText(Element parent, StringBuilder text, List<String> tokens) {
        if (parent.nameIs("pre")) {
            tokens.addAll(text.toString().lines().toList());
        } else if (!text.toString().matches("(?U)\\s*")) {
            tokens.add(text.toString().replaceAll("(?U)\\s+", " ").strip());
        }
        text.setLength(0);
    }

    private static String openingTag(Element element) {
        StringBuilder tag = new StringBuilder("<" + element.tagName());
        for (String name : ATTRIBUTES) {
            if (element.hasAttr(name)) {
                tag.append(" " + name + (name.matches("open|checked") ? "" : "=" + element.attr(name)));
            }
        }
        return tag + ">";
    }

    /** The classes that the author wrote, such as {@code danger inline end}. */
    private static String kindOf(Element box) {
        return String.join(
                " ",
                box.classNames().stream()
                        .filter(name -> !name.matches("admonition|details|blockquote-tag.*"))
                        .toList());
    }

    /** Material lists all labels of a set first, or in its older style puts each before its tab. */
    private static void moveLabelsIntoTabs(Element set) {
        List<Element> labels = set.select("> label, > .tabbed-labels > label");
        List<Element> tabs = set.select(set.hasClass("tabbed-alternate") ? "> div > .tabbed-block" : "> div");
        IntStream.range(0, tabs.size())
                .forEach(n -> tabs.get(n).id(labels.get(n).attr("for")).prependChild(labels.get(n)));
        if (set.hasClass("tabbed-alternate")) {
            set.select("> div").unwrap();
        }
    }

    private static void rewriteFormula(Element formula) {
        String tex = formula.text().replaceAll("^\\\\[(\\[]|\\\\[)\\]]$", "").strip();
        formula.tagName(formula.nameIs("div") ? "display-formula" : "formula").text(tex);
    }

    private static void rewritePygmentsBlock(Element block) {
        Element pre = block.select("pre").last();
        if (pre == null) {
            return;
        }
        block.select(".linenos").stream()
                .findFirst()
                .ifPresent(numbers -> pre.attr("first-line", numbers.text().split("\\s+")[0]));
        block.select(".linenos").remove();
        markLines(pre, ".hll");
        List<Element> title = block.select("span.filename").tagName("label");
        block.empty().appendChildren(title).appendChild(pre);
    }

    private static void rewriteNumberedLines(Element pre) {
        if (pre.hasClass("linenos")) {
            pre.attr("first-line", pre.select("span.line").attr("data-line"));
        }
        markLines(pre, ".line.hl");
    }

    private static void markLines(Element pre, String selector) {
        if (!pre.select(selector).isEmpty()) {
            pre.attr("marked", pre.select(selector).text());
        }
    }

    /** MkDocs puts a fence inside the paragraph that it touches, so a browser finds the rest before an empty one. */
    private static void rejoinParagraph(Element paragraph) {
        Node before = paragraph.previousSibling();
        while (before != null && !(before instanceof Element element && element.isBlock())) {
            paragraph.prependChild(before);
            before = paragraph.previousSibling();
        }
        if (!paragraph.hasText() && paragraph.children().isEmpty()) {
            paragraph.remove();
        }
    }

    private static void rewriteAlignment(Element cell) {
        if (cell.attr("style").startsWith("text-align")) {
            cell.attr("align", cell.attr("style").replaceAll("text-align: *|;", ""));
        }
    }
}
