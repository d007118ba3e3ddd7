package dev.galley.format.mkdocs.markdown;

import dev.galley.format.mkdocs.markdown.inline.InlineRule;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import java.util.ArrayList;
import java.util.List;

/** The inline rules that a site's extensions call for, in the order in which Python-Markdown applies them. */
final class InlineRules {
    private InlineRules() {}

    static List<InlineRule> of(ParseState state) {
        List<InlineRule> rules = new ArrayList<>();
        // slot: code spans

        // slot: arithmatex

        // slot: escapes

        // slot: footnotes

        // slot: links

        // slot: emoji

        // slot: emphasis

        return rules;
    }
}
