package dev.galley.format.mkdocs.markdown.fence;

import dev.galley.format.mkdocs.markdown.block.BlockRule;
import dev.galley.format.mkdocs.markdown.block.ChunkParser;
import dev.galley.format.mkdocs.markdown.inline.InlineRule;
import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import dev.galley.markdown.ast.InlineFormula;
import dev.galley.markdown.extension.DisplayFormula;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/** Reads formulas. A display formula is a whole chunk, so it needs empty lines around it and can hold none. */
public record Arithmatex(ParseState state) implements BlockRule, InlineRule {
    public static final String NAME = "pymdownx.arithmatex";

    /** An escaped backslash or dollar sign, which starts no formula. */
    private static final String ESCAPE = "\\\\[\\\\$]";
    /** {@code $x$} */
    private static final String IN_DOLLARS = "\\$(?<dollar>(?:[^\\\\$]|\\\\.)++)\\$";
    /** {@code \(x\)} */
    private static final String IN_PARENTHESES = "\\\\\\((?<round>(?:[^\\\\]|\\\\[^()])++)\\\\\\)";

    private static final Pattern INLINE =
            Pattern.compile(String.join("|", ESCAPE, IN_DOLLARS, IN_PARENTHESES), Pattern.DOTALL);
    private static final Pattern SQUARE_END = Pattern.compile(".*?\\\\]");
    private static final Pattern ENVIRONMENT = Pattern.compile("\\\\begin(\\{[a-z]++\\*?})");

    @Override
    public boolean read(Node parent, Deque<List<Line>> chunks, ChunkParser parser) {
        List<Line> chunk = chunks.getFirst();
        String closer = closerOf(chunk);
        if (closer == null
                || !chunk.get(chunk.size() - 1).text().stripTrailing().endsWith(closer)) {
            return false;
        }
        String text =
                chunk.stream().map(Line::text).collect(Collectors.joining("\n")).stripTrailing();
        // The commands around an environment are part of its TeX.
        int markLength = closer.startsWith("\\end") ? 0 : closer.length();
        int end = text.length() - markLength;
        if (end <= markLength || (closer.equals("\\]") && text.indexOf(closer) < end)) {
            return false;
        }
        String tex = state.stash().plainText(text.substring(markLength, end));
        parent.appendChild(chunk.get(0).place(new DisplayFormula(tex.strip())));
        chunks.removeFirst();
        return true;
    }

    /** What must end the chunk if it is to be a display formula; null if the chunk does not start like one. */
    private @Nullable String closerOf(List<Line> chunk) {
        String first = chunk.get(0).text();
        if (first.startsWith("$$") && allows("block_syntax", "dollar")) {
            return "$$";
        } else if (first.startsWith("\\[") && allows("block_syntax", "square")) {
            return ChunkParser.find(chunk, SQUARE_END) == chunk.size() - 1 ? "\\]" : null;
        }
        Matcher environment = ENVIRONMENT.matcher(first);
        return environment.lookingAt() && allows("block_syntax", "begin") ? "\\end" + environment.group(1) : null;
    }

    @Override
    public List<Match> findAll(String text) {
        List<Match> matches = new ArrayList<>();
        if (text.contains("$") || text.contains("\\(")) {
            Matcher matcher = INLINE.matcher(text);
            for (int from = 0; matcher.find(from); ) {
                String tex = texOf(matcher);
                if (tex == null) {
                    // The second dollar sign of a pair that is no formula may open one.
                    from = matcher.start() + (matcher.group("dollar") == null ? 2 : 1);
                    continue;
                }
                boolean isDoubled = matcher.start() > from
                        && text.startsWith("$$", matcher.start() - 1)
                        && text.startsWith("$$", matcher.end() - 1);
                int extra = isDoubled ? 1 : 0;
                from = matcher.end() + extra;
                matches.add(new Match(
                        matcher.start() - extra,
                        from,
                        new InlineFormula(state.stash().plainText(tex), isDoubled)));
            }
        }
        return matches;
    }

    private @Nullable String texOf(Matcher match) {
        String tex = match.group("dollar");
        if (tex == null) {
            return allows("inline_syntax", "round") ? match.group("round") : null;
        }
        boolean isPrice = !tex.equals(tex.strip()) && state.extensions().flag(NAME, "smart_dollar", true);
        return allows("inline_syntax", "dollar") && !isPrice ? tex : null;
    }

    private boolean allows(String option, String syntax) {
        return !(state.extensions().options(NAME).get(option) instanceof List<?> allowed) || allowed.contains(syntax);
    }
}
