package dev.galley.format.mkdocs.markdown.fence;

import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import dev.galley.format.mkdocs.markdown.tree.Stash;
import dev.galley.markdown.ast.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * Takes the code fences out of one page before its blocks are read. With pymdownx.superfences a fence may stand behind
 * any spaces and quote marks, and otherwise it must start its line. Only the same marks in the same column close it.
 */
public final class Fences {
    static final String SUPERFENCES = "pymdownx.superfences";

    private static final Pattern OPENING = Pattern.compile("(?<prefix>[ >]*+)(?<marks>`{3,}+|~{3,}+) *+(?<header>.*+)");
    /** A line such as {@code { .wide #id }} or {@code {: key="value" }}. */
    private static final Pattern ATTRIBUTE_LIST = Pattern.compile("[ >]*+(?<list>\\{(?::| *+[.#])[^}]*+}) *+");

    private final ParseState state;
    private final FenceBlocks blocks;
    private final boolean superfences;
    private final List<Line> lines;
    /** The lines with their tabs; empty if the page has no tab. */
    private final List<String> written;
    /** For each run of marks that is alone on a line, the index of the last such line. */
    private final Map<String, Integer> lastClosings = new HashMap<>();
    /** By placeholder, each fence as it is written, less its indentation. */
    private final Map<String, List<String>> sources = new HashMap<>();

    /** @param prefix the spaces and quote marks before the fence's own marks */
    private record Opening(Line line, String prefix, String marks, FenceHeader header) {
        /** Whether {@code other} is empty, or is indented and quoted as far as the fence is. */
        boolean isContinuedBy(Line other) {
            return other.text().chars().limit(prefix.length()).allMatch(c -> c == ' ' || (c == '>' && isQuoted()));
        }

        boolean isClosedBy(Line other) {
            return other.text().startsWith(marks, prefix.length())
                    && other.text().substring(prefix.length() + marks.length()).isBlank()
                    && isContinuedBy(other);
        }

        private boolean isQuoted() {
            return prefix.contains(">");
        }
    }

    public Fences(ParseState state, String page) {
        this.state = state;
        this.blocks = new FenceBlocks(state);
        this.superfences = state.extensions().has(SUPERFENCES);
        this.lines = Line.split(page);
        this.written = page.indexOf('\t') < 0 ? List.of() : page.lines().toList();
        for (Line line : lines) {
            if (line.text().startsWith("```") || line.text().startsWith("~~~")) {
                lastClosings.put(line.text().stripTrailing(), line.index());
            }
        }
    }

    /** Returns the page's lines, with one placeholder in the place of each fence. */
    public List<Line> stash() {
        List<Line> result = new ArrayList<>();
        for (int next = 0; next < lines.size(); ) {
            Opening opening = opening(lines.get(next));
            if (opening == null) {
                result.add(lines.get(next++));
            } else {
                next = read(opening, result);
            }
        }
        return result;
    }

    /** Adds to {@code result} what stands for the fence, and returns the index of the first line after the fence. */
    private int read(Opening opening, List<Line> result) {
        int start = opening.line().index();
        boolean nests = superfences || !opening.prefix().isEmpty();
        // Without superfences, the lines after a fence that is never closed may hold other fences.
        boolean mayClose = nests || lastClosings.getOrDefault(opening.marks(), 0) > start;
        int last = mayClose ? lastLine(opening) : start;
        if (last == start || !opening.isClosedBy(lines.get(last))) {
            reportUnclosed(opening);
            result.addAll(lines.subList(start, last + 1));
            return last + 1;
        }
        List<String> source = source(opening, start, last + 1);
        Node block = blocks.create(opening.header(), opening.marks(), source.subList(1, last - start), opening.line());
        FenceHeader attributes = attributeListAt(last + 1, opening);
        if (attributes != null) {
            block = FenceBlocks.withIdAndClasses(block, attributes, opening.line());
            source = source(opening, start, ++last + 1);
        }
        String placeholder = state.stash().put(block);
        sources.put(placeholder, source);
        Line line = opening.line().withText(opening.prefix() + placeholder);
        result.addAll(nests ? List.of(line) : List.of(line.withText(""), line, line.withText("")));
        return last + 1;
    }

    /** The index of the line that closes the fence or breaks it off, or else of the page's last line. */
    private int lastLine(Opening opening) {
        for (Line line : lines.subList(opening.line().index() + 1, lines.size())) {
            if (opening.isClosedBy(line) || !opening.isContinuedBy(line)) {
                return line.index();
            }
        }
        return lines.size() - 1;
    }

    /** With superfences a fence is part of a paragraph, so an attribute list may follow on the next line. */
    private @Nullable FenceHeader attributeListAt(int index, Opening opening) {
        if (!superfences || !state.extensions().has("attr_list") || index == lines.size()) {
            return null;
        }
        Matcher line = ATTRIBUTE_LIST.matcher(lines.get(index).text());
        return line.matches() && opening.isContinuedBy(lines.get(index))
                ? FenceHeader.parse("text " + line.group("list"))
                : null;
    }

    private @Nullable Opening opening(Line line) {
        if (!line.text().contains("```") && !line.text().contains("~~~")) {
            return null;
        }
        Matcher marks = OPENING.matcher(line.text());
        FenceHeader header = marks.matches() ? FenceHeader.parse(marks.group("header")) : null;
        if (header == null) {
            return null;
        }
        Opening opening = new Opening(line, marks.group("prefix"), marks.group("marks"), header);
        if (header.usesGalleyOptions()) {
            return opening;
        } else if (!superfences && !opening.prefix().isEmpty()) {
            return null;
        } else if (header.isValid(option -> allows(header, option))
                || state.extensions().flag(SUPERFENCES, "relaxed_headers", false)
                || blocks.hasOwnOptions(header)) {
            return opening;
        }
        String hint = superfences
                ? "write one language, and then run, title=\"Text\", linenums=\"1\" or hl_lines=\"1 3-5\""
                : "write only a language, or add pymdownx.superfences to markdown_extensions";
        state.report(
                line,
                at -> at.note("MkDocs starts no code block with these options, so the code is shown as text")
                        .withHint(hint));
        return null;
    }

    private boolean allows(FenceHeader header, String option) {
        String value = header.options().getOrDefault(option, "");
        return switch (option) {
            case "title" -> superfences;
            case "linenums" -> superfences && value.matches("\\d.*+");
            case "hl_lines" -> !superfences || value.matches("\\d[\\d -]*+");
            default -> false;
        };
    }

    /** The text of the lines from {@code start} up to {@code end}, without the fence's prefix. */
    private List<String> source(Opening opening, int start, int end) {
        int column = opening.prefix().length();
        boolean keepsTabs =
                opening.header().usesGalleyOptions() || state.extensions().flag(SUPERFENCES, "preserve_tabs", false);
        return lines.subList(start, end).stream()
                .map(line -> keepsTabs && !written.isEmpty()
                        ? withTabs(line, column)
                        : line.text().substring(Math.min(column, line.text().length())))
                .toList();
    }

    /** The line as it is written, from {@code column} on. */
    private String withTabs(Line line, int column) {
        String text = written.get(line.index());
        int index = 0;
        for (int at = 0; at < column && index < text.length(); index++) {
            at += text.charAt(index) == '\t' ? 4 - at % 4 : 1;
        }
        return text.substring(index);
    }

    private void reportUnclosed(Opening opening) {
        String message = "the block is never closed, so it is shown as text";
        String hint = "end it with " + opening.marks() + ", and indent all its lines as far as the first";
        if (opening.header().usesGalleyOptions()) {
            state.report(opening.line(), at -> at.error(message).withHint(hint));
        } else if (!opening.header().language().isEmpty()) {
            state.report(opening.line(), at -> at.note(message).withHint(hint));
        }
    }

    /** Puts back the text of each fence that has turned out to be indented code, and gives such code its language. */
    public void restoreInIndentedCode() {
        for (IndentedCodeBlock code : Nodes.all(state.document(), IndentedCodeBlock.class)) {
            if (code.getLiteral().indexOf(Stash.START) >= 0) {
                code.setLiteral(code.getLiteral().lines().map(this::restore).collect(Collectors.joining()));
            }
            if (state.extensions().has("codehilite")) {
                blocks.applyLanguageLine(code);
            }
        }
    }

    private String restore(String line) {
        int column = Math.max(0, line.indexOf(Stash.START));
        return sources.getOrDefault(line.substring(column), List.of(line.substring(column))).stream()
                .map(text -> (line.substring(0, column) + text).stripTrailing() + "\n")
                .collect(Collectors.joining());
    }
}
