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
import org.jspecify.annotations.Nullable;

/**
 * Takes the code fences out of one page before its blocks are read. With pymdownx.superfences a fence may stand behind
 * any spaces and quote marks, and otherwise it must start its line. Only the same marks in the same column close it.
 */
public final class Fences {
    static final String SUPERFENCES = "pymdownx.superfences";

    private static final Pattern OPENING = Pattern.compile("([ >]*+)(`{3,}+|~{3,}+) *+(.*+)");
    private static final Pattern DIGITS = Pattern.compile("\\d");

    private final ParseState state;
    private final FenceBlocks blocks;
    private final boolean nests;
    private final List<String> written;

    /** By placeholder, each fence as it is written, less its indentation. */
    private final Map<String, List<String>> sources = new HashMap<>();

    private record Opening(Line line, String prefix, String marks, FenceHeader header) {}

    /** {@code page} is the text whose lines are given to {@link #stash}. */
    public Fences(ParseState state, String page) {
        this.state = state;
        this.blocks = new FenceBlocks(state);
        this.nests = state.extensions().has(SUPERFENCES);
        this.written = page.indexOf('\t') < 0 ? List.of() : page.lines().toList();
    }

    /** Returns {@code lines} with one placeholder in the place of each fence. */
    public List<Line> stash(List<Line> lines) {
        Map<String, Integer> lastIndexes = new HashMap<>();
        lines.stream()
                .filter(line ->
                        !nests && (line.text().startsWith("```") || line.text().startsWith("~~~")))
                .forEach(line -> lastIndexes.put(line.text().stripTrailing(), line.index()));
        List<Line> result = new ArrayList<>();
        for (int start = 0; start < lines.size(); start++) {
            Opening opening = opening(lines.get(start));
            if (opening == null) {
                result.add(lines.get(start));
                continue;
            }
            // Without superfences, the lines after a fence that is never closed may hold other fences.
            boolean mayClose =
                    nests || !opening.prefix().isEmpty() || lastIndexes.getOrDefault(opening.marks(), 0) > start;
            int end = mayClose ? start + 1 : start;
            while (mayClose
                    && end < lines.size()
                    && continues(opening, lines.get(end))
                    && !closes(opening, lines.get(end))) {
                end++;
            }
            if (mayClose && end < lines.size() && closes(opening, lines.get(end))) {
                Line placeholder = placeholder(opening, lines.subList(start, end + 1));
                Line empty = placeholder.withText("");
                result.addAll(
                        nests || !opening.prefix().isEmpty()
                                ? List.of(placeholder)
                                : List.of(empty, placeholder, empty));
            } else {
                reportUnclosed(opening);
                result.addAll(lines.subList(start, Math.min(end + 1, lines.size())));
            }
            start = end;
        }
        return result;
    }

    private @Nullable Opening opening(Line line) {
        if (!line.text().contains("```") && !line.text().contains("~~~")) {
            return null;
        }
        Matcher marks = OPENING.matcher(line.text());
        FenceHeader header = marks.matches() ? FenceHeader.parse(marks.group(3)) : null;
        if (header == null) {
            return null;
        }
        Opening opening = new Opening(line, marks.group(1), marks.group(2), header);
        if (header.usesGalleyOptions()) {
            return opening;
        } else if (!nests && !opening.prefix().isEmpty()) {
            return null;
        } else if (header.isValid(option -> allows(header, option))
                || state.extensions().flag(SUPERFENCES, "relaxed_headers", false)
                || blocks.hasOwnOptions(header)) {
            return opening;
        }
        state.report(
                line,
                at -> at.note("MkDocs starts no code block with these options, so the code is shown as text")
                        .withHint(
                                nests
                                        ? "write one language, and then run, title=\"Text\", linenums=\"1\" or hl_lines=\"1 3-5\""
                                        : "write only a language, or add pymdownx.superfences to markdown_extensions"));
        return null;
    }

    private boolean allows(FenceHeader header, String option) {
        String value = header.options().getOrDefault(option, "");
        return switch (option) {
            case "title" -> nests;
            case "linenums" -> nests && DIGITS.matcher(value).lookingAt();
            case "hl_lines" -> !nests || value.matches("\\d[\\d -]*+");
            default -> false;
        };
    }

    /** Whether {@code line} is empty, or is indented and quoted as far as the fence is. */
    private static boolean continues(Opening opening, Line line) {
        String prefix = opening.prefix();
        String margin =
                line.text().substring(0, Math.min(prefix.length(), line.text().length()));
        return margin.chars().allMatch(c -> c == ' ' || c == '>') && (margin.indexOf('>') < 0 || prefix.contains(">"));
    }

    private static boolean closes(Opening opening, Line line) {
        int column = opening.prefix().length();
        return line.text().startsWith(opening.marks(), column)
                && line.text().substring(column + opening.marks().length()).isBlank()
                && continues(opening, line);
    }

    private Line placeholder(Opening opening, List<Line> lines) {
        int column = opening.prefix().length();
        boolean keepsTabs =
                opening.header().usesGalleyOptions() || state.extensions().flag(SUPERFENCES, "preserve_tabs", false);
        List<String> source = lines.stream()
                .map(line -> keepsTabs && !written.isEmpty()
                        ? withTabs(line, column)
                        : line.text().substring(Math.min(column, line.text().length())))
                .toList();
        String placeholder = state.stash()
                .put(blocks.create(
                        opening.header(), opening.marks(), source.subList(1, source.size() - 1), opening.line()));
        sources.put(placeholder, source);
        return opening.line().withText(opening.prefix() + placeholder);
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
        FenceHeader header = opening.header();
        String hint = "end it with " + opening.marks() + ", and indent all its lines as far as the first";
        if (header.usesGalleyOptions()) {
            state.report(
                    opening.line(),
                    at -> at.error("the block is never closed, so it is shown as text")
                            .withHint(hint));
        } else if (!header.language().isEmpty()) {
            state.report(
                    opening.line(),
                    at -> at.note("the block is never closed, so it is shown as text")
                            .withHint(hint));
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
