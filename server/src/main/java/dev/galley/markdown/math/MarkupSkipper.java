package dev.galley.markdown.math;

import dev.galley.support.Lazy;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;

/**
 * Steps over the markup in which no formula starts: escapes, code, tags, comments and the targets of links. It also
 * follows the HTML elements whose text is not searched. One instance goes through one text from start to end.
 */
final class MarkupSkipper {
    private static final Pattern TAG = Pattern.compile("<(?<slash>/?)(?<name>[A-Za-z][A-Za-z0-9-]*+)"
            + "(?:\\s++[^\\s\"'<>=$\\\\/]++(?:\\s*+=\\s*+(?:\"[^\"]*+\"|'[^']*+'|[^\\s\"'<>]++))?+)*+\\s*+/?>");

    private static final Pattern AUTOLINK = Pattern.compile("<[A-Za-z][\\w+.-]++:[^\\s<>]*+>");
    private static final Pattern TARGET_OR_FOOTNOTE =
            Pattern.compile("]\\((?:[^\\s()]|\\([^\\s()]*+\\))*+(?=\\)|\\s++[\"'])|\\[\\^[^\\s\\[\\]]++]");
    private static final Pattern CLASSES = Pattern.compile("(?i)\\sclass\\s*+=\\s*+(\"[^\"]*+|'[^']*+|[^\\s>]*+)");
    private static final Pattern END_TAG = Pattern.compile("</([A-Za-z][A-Za-z0-9-]*+)");

    private static final Set<String> FOREIGN_TAGS = Set.of("script", "style", "textarea", "xmp", "svg", "math");
    private static final Set<String> FOREIGN_CLASSES = Set.of("mermaid", "math-inline", "math-display");
    private static final Set<String> CODE_TAGS = Set.of("pre", "code", "noscript", "annotation", "annotation-xml");

    private final String text;
    private final BlockLayout layout;
    private final Deque<Element> elements = new ArrayDeque<>();
    private final Supplier<Map<Integer, Deque<Integer>>> backtickRunsByLength = new Lazy<>(this::findBacktickRuns);
    private final Supplier<Map<String, Integer>> lastEndTags = new Lazy<>(this::findLastEndTags);
    private int commentEnd;

    /** An open element, with the rules that find no formula in it. */
    private record Element(String name, Set<Opener.Rule> excluded) {}

    MarkupSkipper(String text, BlockLayout layout) {
        this.text = text;
        this.layout = layout;
    }

    /** Whether {@code rule} finds formulas in the elements that are open. */
    boolean allows(Opener.Rule rule) {
        return elements.isEmpty() || !elements.getFirst().excluded().contains(rule);
    }

    /** Whether an element such as {@code <code>} is open, in which a delimiter is most likely meant as text. */
    boolean isInCode() {
        return !allows(Opener.Rule.MATHJAX_IN_HTML);
    }

    /** The position after the markup that starts at {@code at}, or after one character if none does. */
    int skip(int at) {
        Node block = layout.block(at);
        char c = text.charAt(at);
        if (block instanceof FencedCodeBlock && layout.isFence(at) && layout.isOnFirstLineOfBlock(at)) {
            return layout.blockEnd(at);
        } else if (block instanceof IndentedCodeBlock && c == '<') {
            return at + 1;
        }
        return switch (c) {
            case '\\' -> at + 2;
            case '`' -> skipCodeSpan(at);
            case '<' -> text.startsWith("<!--", at) ? skipComment(at) : skipTag(at);
            case '[', ']' -> block instanceof HtmlBlock ? at + 1 : skipMatch(TARGET_OR_FOOTNOTE, at);
            default -> at + 1;
        };
    }

    private int skipMatch(Pattern pattern, int at) {
        Matcher match = pattern.matcher(text).region(at, layout.blockEnd(at));
        return match.lookingAt() ? match.end() : at + 1;
    }

    private int skipCodeSpan(int at) {
        int end = endOfBackticks(at);
        Deque<Integer> runs = backtickRunsByLength.get().getOrDefault(end - at, new ArrayDeque<>());
        while (!runs.isEmpty() && runs.getFirst() < end) {
            runs.removeFirst();
        }
        return !runs.isEmpty() && runs.getFirst() < layout.blockEnd(at) ? runs.getFirst() + end - at : end;
    }

    private Map<Integer, Deque<Integer>> findBacktickRuns() {
        Map<Integer, Deque<Integer>> runs = new HashMap<>();
        for (int at = text.indexOf('`'); at >= 0; at = text.indexOf('`', endOfBackticks(at))) {
            runs.computeIfAbsent(endOfBackticks(at) - at, unused -> new ArrayDeque<>())
                    .add(at);
        }
        return runs;
    }

    private int endOfBackticks(int at) {
        int end = at;
        while (text.startsWith("`", end)) {
            end++;
        }
        return end;
    }

    private int skipComment(int at) {
        if (commentEnd <= at) {
            int found = text.indexOf("-->", at + "<!".length());
            commentEnd = found < 0 ? Integer.MAX_VALUE : found + "-->".length();
        }
        return commentEnd <= layout.blockEnd(at) ? commentEnd : at + 1;
    }

    private int skipTag(int at) {
        Matcher tag = TAG.matcher(text).region(at, layout.blockEnd(at));
        if (!tag.lookingAt()) {
            return skipMatch(AUTOLINK, at);
        }
        String name = tag.group("name").toLowerCase(Locale.ROOT);
        Element outer = elements.peek();
        boolean repeatsOuter = outer != null && outer.name().equals(name);
        if (!tag.group("slash").isEmpty()) {
            if (repeatsOuter) {
                elements.pop();
            }
        } else if (!tag.group().endsWith("/>")) {
            Set<Opener.Rule> inherited = outer == null ? Set.of() : outer.excluded();
            Set<Opener.Rule> excluded = excludedRules(name, tag, inherited);
            if ((repeatsOuter || !excluded.equals(inherited))
                    && lastEndTags.get().getOrDefault(name, -1) > at) {
                elements.push(new Element(name, excluded));
            }
        }
        return tag.end();
    }

    /** mdbook-katex knows nothing of HTML, and books rely on that for formulas in {@code <pre>}. */
    private Set<Opener.Rule> excludedRules(String name, Matcher tag, Set<Opener.Rule> inherited) {
        Matcher attribute = CLASSES.matcher(tag.group());
        List<String> classes = attribute.find() ? List.of(attribute.group(1).split("[\\s\"']", -1)) : List.of();
        if (FOREIGN_TAGS.contains(name) || !Collections.disjoint(classes, FOREIGN_CLASSES)) {
            return EnumSet.allOf(Opener.Rule.class);
        }
        Set<Opener.Rule> mathJax = EnumSet.of(Opener.Rule.MATHJAX_IN_HTML, Opener.Rule.MATHJAX_IN_MARKDOWN);
        Set<Opener.Rule> excluded = new HashSet<>(inherited);
        if (CODE_TAGS.contains(name) && layout.block(tag.start()) instanceof HtmlBlock) {
            excluded.add(Opener.Rule.DOLLARS);
        }
        if (classes.contains("tex2jax_process")) {
            excluded.removeAll(mathJax);
        } else if (CODE_TAGS.contains(name) || classes.contains("tex2jax_ignore")) {
            excluded.addAll(mathJax);
        }
        return excluded;
    }

    private Map<String, Integer> findLastEndTags() {
        Map<String, Integer> last = new HashMap<>();
        END_TAG.matcher(text).results().forEach(tag -> last.put(tag.group(1).toLowerCase(Locale.ROOT), tag.start()));
        return last;
    }
}
