package dev.galley.page.lint;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.ast.IdAlias;
import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.include.ExpandedMarkdown;
import dev.galley.page.model.PageBody;
import dev.galley.support.FileNames;
import dev.galley.support.Suggestions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.node.Block;
import org.commonmark.node.DefinitionMap;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;

/** Warns of the footnotes that are left out of a page, and notes the references that have no footnote. */
record FootnoteLint(ExpandedMarkdown source, Consumer<Problem> problems) {
    /** A quantifier after the bracket marks a regular expression. */
    private static final Pattern REFERENCE =
            Pattern.compile("(?<!\\\\)\\[\\^([\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}_.:-]{0,99}+)](?![*+{$])");

    /** Ranges alone, as in {@code a-zA-Z_}, or with other characters, as in {@code a-fx}, but not {@code note-a}. */
    private static final Pattern CHARACTER_CLASS = Pattern.compile("\\w-\\w.*|.*(?:a-z|A-Z|0-9)(?:\\w-\\w|[_.:-])*+");

    private static final Pattern NUMBER = Pattern.compile("[1-9]\\d{0,2}");
    private static final Pattern WORD_END = Pattern.compile("[^\\s(\\[|/^=]");
    private static final int MAX_LABELS_TO_COMPARE = 100;

    void check(Node document, PageBody body) {
        if (source.text().contains("[^")) {
            reportUndefined(document, reportLeftOut(document, body));
        }
    }

    /** Returns the labels of the footnotes that nothing refers to. */
    private List<String> reportLeftOut(Node document, PageBody body) {
        Set<PageBody.Slot> shown = new HashSet<>(body.slots());
        DefinitionMap<FootnoteDefinition> byLabel = new DefinitionMap<>(FootnoteDefinition.class);
        List<String> unused = new ArrayList<>();
        for (FootnoteDefinition footnote : Nodes.blocks(document, FootnoteDefinition.class)) {
            String label = footnote.getLabel();
            String name = "the footnote [^" + label + "]";
            FootnoteDefinition first = byLabel.putIfAbsent(label, footnote);
            Location location = source.lines().locate(footnote);
            if (first != null && !hasSameSource(first, footnote)) {
                problems.accept(location.warning(name + " is defined again, and this text is left out")
                        .withHint("give it another label than the one at "
                                + source.lines().locate(first)));
            } else if (first == null && !shown.contains(new PageBody.Id(FileNames.nfc("fn-" + label)))) {
                unused.add(label);
                problems.accept(
                        footnote.getParent() instanceof FootnoteDefinition
                                ? location.warning(name + " is defined inside another footnote, so it is left out")
                                        .withHint("remove its indentation")
                                : location.warning(name + " is never used, so it is left out")
                                        .withHint(
                                                "refer to it in the text; raw HTML, titles and alt text do not count"));
            }
        }
        return unused;
    }

    /** A file that is included twice defines its footnotes twice, and nothing is lost. */
    private boolean hasSameSource(Node first, Node second) {
        return source.lines().locate(first).equals(source.lines().locate(second));
    }

    private void reportUndefined(Node document, List<String> unused) {
        List<String> candidates = unused.size() > MAX_LABELS_TO_COMPARE ? List.of() : unused;
        int openCodeTags = 0;
        for (Node node = document; node != null; node = Nodes.next(node, document)) {
            if (node instanceof Block) {
                openCodeTags = 0;
            } else if (node instanceof HtmlInline tag && tag.getLiteral().contains("code")) {
                openCodeTags += tag.getLiteral().startsWith("</") ? -1 : 1;
            } else if (node instanceof Text text
                    && openCodeTags <= 0
                    && text.getLiteral().contains("[^")) {
                reportUndefined(text, candidates);
            }
        }
    }

    /**
     * Prose also has brackets such as {@code [^abc]} for a set of characters. Such a bracket counts as a reference only
     * if it follows a word directly, holds a small number, or resembles an unused footnote. The source is searched,
     * because the node no longer shows which brackets were escaped. A format's own parser records only lines, and
     * makes a node of its own for each escape.
     */
    private void reportUndefined(Text text, List<String> unused) {
        String excerpt = SourceExcerpts.of(text, source);
        String written = excerpt.isEmpty() && !text.getSourceSpans().isEmpty() ? text.getLiteral() : excerpt;
        Matcher reference = REFERENCE.matcher(written);
        int lineOffset = 0;
        for (int start = 0; reference.find(); ) {
            String label = reference.group(1);
            lineOffset += (int) written.substring(start, reference.start())
                    .chars()
                    .filter(c -> c == '\n')
                    .count();
            start = reference.start();
            boolean followsWord = start == 0
                    ? text.getPrevious() != null
                            && !(text.getPrevious() instanceof SoftLineBreak || text.getPrevious() instanceof IdAlias)
                    : WORD_END.matcher(written.substring(start - 1, start)).matches();
            Optional<String> meant = label.length() > 1 ? Suggestions.closest(label, unused) : Optional.empty();
            if (!CHARACTER_CLASS.matcher(label).matches()
                    && (followsWord
                            || meant.isPresent()
                            || NUMBER.matcher(label).matches())) {
                problems.accept(source.lines()
                        .locate(text, lineOffset)
                        .note("there is no footnote " + reference.group() + ", so the reference is shown as text")
                        .withHint(meant.map(other -> Suggestions.hint("[^" + other + "]"))
                                .orElse("define it on a line that starts with " + reference.group() + ":")));
            }
        }
    }
}
