package dev.galley.format.mkdocs.markdown.block;

import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import dev.galley.format.mkdocs.markdown.tree.Stash;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;

/**
 * Reads {@code [label]: target "title"} on any line of a chunk. The target and the title may each be on a line of its
 * own. Of two definitions of one label, the later counts.
 */
public final class LinkDefinitionRule implements BlockRule {
    private static final String LABEL = " {0,3}+\\[(?<label>[^\\[\\]\\n]*+)]: *+";
    private static final String TARGET = "(?<target>[^\\s" + Stash.START + "]++) *+";
    private static final String TITLE = "(?:\\n *+)?(?<title>\".*\"|'.*'|\\(.*\\)) *+";
    private static final String TARGET_AND_TITLE = TARGET + "(?:" + TITLE + ")?$";
    private static final Pattern ANGLE_BRACKETS = Pattern.compile("^<++|(?<!>)>++$");
    private static final int FLAGS = Pattern.MULTILINE | Pattern.UNIX_LINES | Pattern.UNICODE_CHARACTER_CLASS;
    private static final Pattern FIRST_LINE = Pattern.compile(LABEL + "(?:$|" + TARGET_AND_TITLE + ")", FLAGS);
    private static final Pattern DEFINITION = Pattern.compile(LABEL + "\\n? *+" + TARGET_AND_TITLE, FLAGS);

    /** The definitions join the tree at the end, so that they part no list from its continuation. */
    private final List<Node> definitions = new ArrayList<>();

    private final ParseState state;

    public LinkDefinitionRule(ParseState state) {
        this.state = state;
    }

    @Override
    public boolean read(Node parent, Deque<List<Line>> chunks, ChunkParser parser) {
        List<Line> chunk = chunks.getFirst();
        List<Line> lines = chunk;
        for (int at; (at = ChunkParser.find(lines, FIRST_LINE)) >= 0; lines = ChunkParser.from(lines, at + 1)) {
            Matcher match = DEFINITION.matcher(ChunkParser.from(lines, at).stream()
                    .limit(3)
                    .map(Line::text)
                    .collect(Collectors.joining("\n")));
            if (match.lookingAt()) {
                definitions.add(lines.get(at).place(define(match)));
                chunks.removeFirst();
                chunks.addFirst(
                        ChunkParser.from(lines, at + (int) match.group().lines().count()));
                chunks.addFirst(chunk.subList(0, chunk.size() - lines.size() + at));
                return true;
            }
        }
        return false;
    }

    private LinkReferenceDefinition define(Matcher match) {
        String title = match.group("title");
        LinkReferenceDefinition definition = new LinkReferenceDefinition(
                match.group("label"),
                ANGLE_BRACKETS.matcher(match.group("target")).replaceAll(""),
                title == null || title.length() == 2 ? null : title.substring(1, title.length() - 1));
        state.references().put(ParseState.referenceKey(definition.getLabel()), definition);
        return definition;
    }

    @Override
    public void finish() {
        // Readers of the tree take the first definition of a label for the one that counts, as CommonMark does.
        Collections.reverse(definitions);
        definitions.forEach(state.document()::appendChild);
    }
}
