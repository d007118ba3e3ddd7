package dev.galley.page.lint;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.ast.HtmlElementContent;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.include.LineMap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;

/**
 * Warns of text that a browser takes for markup and does not show, such as {@code List<String>} or {@code <your-name>}.
 * The sign of such text is a tag that is never closed. Tags are paired across the whole page, because an element may be
 * closed many blocks below its start. One instance checks one page.
 */
final class RawHtmlLint {
    /** The start of a comment, a declaration or processing instruction, or a tag, as a browser delimits them. */
    private static final Pattern MARKUP = Pattern.compile("<(?:(?<comment>!--)|[?!][^>]*+>?"
            + "|(?<slash>/?)(?<name>[A-Za-z][^\\s/>]*+)(?:=\\s*+\"[^\"]*+\"?|=\\s*+'[^']*+'?|[^>])*+>?)");

    private static final Pattern PROLOG = Pattern.compile("(?i)<(?:\\?xml|!doctype|!\\[(?:end)?if|!entity)");
    private static final Pattern TYPE_NAME = Pattern.compile("[A-OQ-Z]|[A-Z][a-z][A-Za-z]++");
    private static final Pattern ENDS_WITH_TYPE = Pattern.compile("\\b[A-Z][a-z]\\w*+$");
    private static final Pattern QUALIFIED_NAME = Pattern.compile("\\w++::.++");
    private static final String HINT = "to show it, put it in backticks, or write &lt; for <";

    private final LineMap lines;
    private final Consumer<Problem> problems;

    /** The warnings that stand unless an end tag follows, by the number of their tag in the page. */
    private final NavigableMap<Integer, Problem> pending = new TreeMap<>();

    /** The warnings that stand only if an end tag follows in a later block, by the number of their tag. */
    private final Map<Integer, Problem> pendingIfClosed = new HashMap<>();

    private final Map<String, Deque<Integer>> openTags = new HashMap<>();
    private int tagCount;
    private @Nullable Location openComment;

    RawHtmlLint(LineMap lines, Consumer<Problem> problems) {
        this.lines = lines;
        this.problems = problems;
    }

    void check(Node document) {
        for (Node node = document; node != null; node = Nodes.next(node, document)) {
            if (node instanceof HtmlBlock block) {
                scan(block.getLiteral(), node);
            } else if (node instanceof HtmlInline tag) {
                scan(tag.getLiteral(), node);
            } else if (node instanceof Link link) {
                checkAutolink(link);
            }
        }
        pending.values().forEach(problems);
        if (openComment != null) {
            problems.accept(openComment
                    .warning("the comment is never closed, so it hides the rest of the page")
                    .withHint("end it with -->; a comment with blank lines must start a block of its own"));
        }
    }

    /** Markdown takes {@code <std::string>} for a link with the scheme {@code std}, and drops the angle brackets. */
    private void checkAutolink(Link link) {
        String destination = link.getDestination();
        if (link.getFirstChild() instanceof Text text
                && text.getLiteral().equals(destination)
                && QUALIFIED_NAME.matcher(destination).matches()) {
            problems.accept(lines.locate(link)
                    .warning("<" + SourceExcerpts.abbreviate(destination)
                            + "> is taken for a link, and loses its angle brackets")
                    .withHint(HINT));
        }
    }

    private void scan(String html, Node node) {
        Matcher markup = MARKUP.matcher(html);
        int line = 0;
        int counted = 0;
        int at = openComment == null ? 0 : skipComment(html, 0, openComment);
        while (markup.find(at)) {
            for (; counted < markup.start(); counted++) {
                line += html.charAt(counted) == '\n' ? 1 : 0;
            }
            Location location = lines.locate(node, node.getSourceSpans().isEmpty() ? 0 : line);
            at = markup.end();
            if (markup.group("comment") != null) {
                openComment = location;
                at = skipComment(html, markup.start() + "<!".length(), location);
            } else if (markup.group("name") == null) {
                if (!PROLOG.matcher(markup.group()).lookingAt()) {
                    pending.put(
                            tagCount++, warning(markup, "is taken for an HTML comment, and is not shown", location));
                }
            } else {
                String name = markup.group("name").toLowerCase(Locale.ROOT);
                if (!markup.group("slash").isEmpty()) {
                    close(name, markup, surroundings(html, markup, node), location);
                } else if (!closesItself(name, markup)) {
                    open(name, markup, surroundings(html, markup, node), location);
                    at = HtmlElements.RAW_TEXT.contains(name) ? HtmlElementContent.closingTag(html, name, at) : at;
                    if (node instanceof HtmlInline && at == html.length()) {
                        checkUnfinishedRawText(node, name, location);
                    }
                }
            }
        }
    }

    /** Whether the next tag of this name in the node's paragraph is an end tag. */
    private static boolean isClosedBySibling(Node node, String name) {
        for (Node next = node.getNext(); next != null; next = next.getNext()) {
            if (next instanceof HtmlInline tag
                    && tag.getLiteral().matches("(?is)</?" + Pattern.quote(name) + "[\\s>].*")) {
                return tag.getLiteral().startsWith("</");
            }
        }
        return false;
    }

    private void checkUnfinishedRawText(Node node, String name, Location location) {
        if (HtmlElementContent.RAW_TEXT_ELEMENTS.contains(name) && !isClosedBySibling(node, name)) {
            pendingIfClosed.put(
                    tagCount - 1,
                    location.warning("<" + name + "> does not end in its paragraph, so Markdown changes its content")
                            .withHint("put the tag at the start of a line"));
        }
    }

    /** Returns the index after the comment that began at {@code start}, which stays open if {@code html} does not end it. */
    private int skipComment(String html, int from, Location start) {
        int end = html.indexOf("-->", from);
        if (end < 0) {
            return html.length();
        }
        if (html.substring(from, end).contains("<!--")) {
            problems.accept(
                    start.note("the comment runs to the end of a later comment, and hides the text between them")
                            .withHint("end it with -->"));
        }
        openComment = null;
        return end + "-->".length();
    }

    /** What stands around a tag. */
    private enum Surroundings {
        MARKUP,
        TEXT,
        /** The tag directly follows a capitalized word in a line of Markdown. */
        TYPE_NAME
    }

    private static Surroundings surroundings(String html, Matcher tag, Node node) {
        if (node instanceof HtmlInline) {
            if (node.getPrevious() instanceof Text before
                    && ENDS_WITH_TYPE.matcher(before.getLiteral()).find()) {
                return Surroundings.TYPE_NAME;
            }
            return node.getNext() instanceof HtmlInline ? Surroundings.MARKUP : Surroundings.TEXT;
        }
        int before = tag.start() - 1;
        while (before >= 0 && (html.charAt(before) == ' ' || html.charAt(before) == '\t')) {
            before--;
        }
        return before < 0 || "\n>".indexOf(html.charAt(before)) >= 0 ? Surroundings.MARKUP : Surroundings.TEXT;
    }

    /** A final slash closes a tag in SVG and MathML. On a custom element, it at least shows that markup is meant. */
    private boolean closesItself(String name, Matcher tag) {
        return tag.group().endsWith("/>")
                && (name.contains("-")
                        || HtmlElements.FOREIGN.stream().anyMatch(root -> root.equals(name) || isOpen(root)));
    }

    private boolean isOpen(String name) {
        Deque<Integer> open = openTags.get(name);
        return open != null && !open.isEmpty();
    }

    private void open(String name, Matcher tag, Surroundings surroundings, Location location) {
        int number = tagCount++;
        openTags.computeIfAbsent(name, unused -> new ArrayDeque<>()).push(number);
        if (HtmlElements.hidesContent(name)) {
            pending.put(
                    number,
                    warning(tag, "is never closed, so it swallows the text that follows", location)
                            .withHint("close it with </" + name + ">; " + HINT));
        } else if (!HtmlElements.isKnown(name) || looksLikeText(name, tag, surroundings)) {
            pending.put(
                    number, warning(tag, "is taken for an HTML tag that is never closed, and is not shown", location));
        }
    }

    /** Whether a real element's tag, if it is never closed, is probably a type argument or a placeholder. */
    private boolean looksLikeText(String name, Matcher tag, Surroundings surroundings) {
        String written = tag.group("name");
        if (tag.group().contains("=") || tag.group().endsWith("/>")) {
            return false;
        }
        boolean isValidInText = name.equals("option")
                ? isOpen("select") || isOpen("datalist")
                : HtmlElements.NEED_NO_END_TAG.contains(name) && !HtmlElements.NEED_ATTRIBUTES.contains(name);
        return TYPE_NAME.matcher(written).matches()
                || (written.equals("P") && surroundings == Surroundings.TYPE_NAME)
                || (surroundings != Surroundings.MARKUP && !isValidInText);
    }

    private void close(String name, Matcher tag, Surroundings surroundings, Location location) {
        Deque<Integer> open = openTags.get(name);
        Integer number = open == null ? null : open.poll();
        if (number == null) {
            if (!HtmlElements.isKnown(name) && surroundings != Surroundings.MARKUP) {
                pending.put(tagCount++, warning(tag, "is taken for an HTML end tag, and is not shown", location));
            }
        } else if (HtmlElements.FOREIGN.contains(name) || HtmlElements.RAW_TEXT.contains(name)) {
            // Nothing between the two tags was HTML.
            pending.tailMap(number, true).clear();
            if (pendingIfClosed.containsKey(number)) {
                pending.put(number, pendingIfClosed.get(number));
            }
        } else {
            pending.remove(number);
        }
    }

    private static Problem warning(Matcher markup, String fate, Location location) {
        return location.warning(SourceExcerpts.abbreviate(markup.group()) + " " + fate)
                .withHint(HINT);
    }
}
