package dev.galley.format.mkdocs.markdown.attribute;

import dev.galley.format.mkdocs.markdown.block.BlockRule;
import dev.galley.format.mkdocs.markdown.block.ChunkParser;
import dev.galley.format.mkdocs.markdown.tree.Line;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import dev.galley.markdown.ast.InlineElement;
import dev.galley.markdown.ast.Nodes;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.jsoup.parser.Parser;

/** Reads the definitions {@code *[HTML]: Hyper Text Markup Language} of one page, and marks the words that they define. */
public final class Abbreviations implements BlockRule {
    private static final Pattern DEFINITION = Pattern.compile("\\*\\[(?<term>[^\\\\]+?)] ?:(?<title>.*+)");
    private static final String LETTER = "[\\p{L}\\p{N}_]";

    /** A word, or any other character that follows a word. An abbreviation starts at the edge of a word. */
    private static final Pattern START = Pattern.compile(LETTER + "++|(?<=" + LETTER + ")\\S");

    private static final Pattern FIRST_TOKEN = Pattern.compile("(?s)" + LETTER + "++|.");

    private final ParseState state;
    private final Map<String, String> titles = new HashMap<>();

    public Abbreviations(ParseState state) {
        this.state = state;
        if (state.extensions().options("abbr").get("glossary") instanceof Map<?, ?> glossary) {
            glossary.forEach((term, title) -> define(String.valueOf(term), String.valueOf(title)));
        }
    }

    @Override
    public boolean read(Node parent, Deque<List<Line>> chunks, ChunkParser parser) {
        List<Line> chunk = chunks.getFirst();
        int at = ChunkParser.find(chunk, DEFINITION);
        Matcher definition = DEFINITION.matcher(at < 0 ? "" : chunk.get(at).text());
        if (!definition.lookingAt()) {
            return false;
        }
        boolean titleIsBelow = definition.group("title").isBlank() && at + 1 < chunk.size();
        define(
                definition.group("term").strip(),
                (titleIsBelow ? chunk.get(at + 1).text() : definition.group("title")).strip());
        chunks.removeFirst();
        chunks.addFirst(ChunkParser.from(chunk, at + (titleIsBelow ? 2 : 1)));
        chunks.addFirst(chunk.subList(0, at));
        return true;
    }

    /** A title of two quotation marks takes back an earlier definition. */
    private void define(String term, String title) {
        if (List.of("", "''", "\"\"").contains(title)) {
            titles.remove(term);
        } else if (!term.isEmpty()) {
            titles.put(term, state.stash().plainText(title));
        }
    }

    /** Puts each abbreviation in the page's text into an {@code abbr} element. The longest one at a place counts. */
    public void mark() {
        if (titles.isEmpty()) {
            return;
        }
        Map<String, Set<Integer>> lengthsByFirstToken = new HashMap<>();
        for (String term : titles.keySet()) {
            String token = FIRST_TOKEN
                    .matcher(term)
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group();
            lengthsByFirstToken
                    .computeIfAbsent(token, unused -> new TreeSet<>(Comparator.reverseOrder()))
                    .add(term.length());
        }
        for (Text text : Nodes.all(state.document(), Text.class)) {
            if (!state.verbatim().contains(text) && !(text.getParent() instanceof Image)) {
                mark(text, lengthsByFirstToken);
            }
        }
    }

    private void mark(Text text, Map<String, Set<Integer>> lengthsByFirstToken) {
        String literal = text.getLiteral();
        int copied = 0;
        for (Matcher token = START.matcher(literal); token.find(); ) {
            for (int length : lengthsByFirstToken.getOrDefault(token.group(), Set.of())) {
                int end = Math.min(token.start() + length, literal.length());
                String term = literal.substring(token.start(), end);
                String title = titles.get(term);
                if (title != null && token.start() >= copied && isLetter(literal, end - 1) != isLetter(literal, end)) {
                    Text abbreviation = new Text(term);
                    state.verbatim().add(abbreviation);
                    text.insertBefore(new Text(literal.substring(copied, token.start())));
                    text.insertBefore(new InlineElement("abbr")
                            .with("title", Parser.unescapeEntities(title, true))
                            .holding(abbreviation));
                    copied = end;
                }
            }
        }
        text.setLiteral(literal.substring(copied));
    }

    private static boolean isLetter(String text, int at) {
        return at < text.length() && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '_');
    }
}
