package dev.galley.format.mkdocs.markdown.link;

import dev.galley.format.mkdocs.markdown.inline.InlineHtml;
import dev.galley.format.mkdocs.markdown.inline.InlineRule;
import dev.galley.format.mkdocs.markdown.link.BracketedText.Target;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import dev.galley.format.mkdocs.markdown.tree.RawText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;

/** Reads one form of the links or images whose text is in brackets. */
public final class BracketLinkRule implements InlineRule {
    private enum Form {
        /** {@code [text](url "title")} */
        INLINE,
        /** {@code [text][label]} or {@code [label][]}, with at most one space between the brackets. */
        REFERENCE,
        /** {@code [label]} */
        SHORTCUT
    }

    private static final Pattern LABEL = Pattern.compile("\\s?\\[([^\\]]*+)]");

    private final ParseState state;
    private final Form form;
    private final boolean readsImages;

    private BracketLinkRule(ParseState state, Form form, boolean readsImages) {
        this.state = state;
        this.form = form;
        this.readsImages = readsImages;
    }

    /** The rules for all forms, in the order in which they apply. */
    public static List<InlineRule> all(ParseState state) {
        return List.of(
                new BracketLinkRule(state, Form.REFERENCE, false),
                new BracketLinkRule(state, Form.INLINE, false),
                new BracketLinkRule(state, Form.INLINE, true),
                new BracketLinkRule(state, Form.REFERENCE, true),
                new BracketLinkRule(state, Form.SHORTCUT, false),
                new BracketLinkRule(state, Form.SHORTCUT, true));
    }

    @Override
    public String requiredCharacters() {
        return readsImages ? "![]" : "[]";
    }

    @Override
    public List<Match> findAll(String text) {
        if (form == Form.INLINE ? !text.contains("](") : state.references().isEmpty()) {
            return List.of();
        }
        BracketedText brackets = new BracketedText(text);
        List<Match> matches = new ArrayList<>();
        for (int open = text.indexOf('['), next; open >= 0; open = text.indexOf('[', next)) {
            next = open + 1;
            int close = brackets.closer(open);
            if (close == text.length() || text.startsWith("!", open - 1) != readsImages) {
                continue;
            }
            Target target = null;
            if (form == Form.INLINE) {
                target = brackets.target(close + 1);
            } else if (form == Form.SHORTCUT) {
                next = close + 1;
                target = definition(text.substring(open + 1, close), next);
            } else {
                Matcher label = LABEL.matcher(text).region(close + 1, text.length());
                if (label.lookingAt()) {
                    next = label.end();
                    target = definition(
                            label.group(1).isEmpty() ? text.substring(open + 1, close) : label.group(1), next);
                }
            }
            if (target != null) {
                next = target.end();
                matches.add(
                        new Match(readsImages ? open - 1 : open, next, node(text.substring(open + 1, close), target)));
            }
        }
        return matches;
    }

    private @Nullable Target definition(String label, int end) {
        LinkReferenceDefinition definition = state.references().get(ParseState.referenceKey(label));
        return definition == null ? null : new Target(definition.getDestination(), definition.getTitle(), end);
    }

    private Node node(String content, Target target) {
        String url = attribute(target.url()).strip();
        String title =
                target.title() == null ? null : attribute(target.title().strip().replace('\n', ' '));
        Node node = readsImages ? new Image(url, title) : new Link(url, title);
        node.appendChild(readsImages ? new Text(attribute(content)) : new RawText(content));
        return node;
    }

    private String attribute(String written) {
        return InlineHtml.decodeEntities(state.stash().plainText(written));
    }
}
