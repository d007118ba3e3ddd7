package dev.galley.format.mkdocs.markdown;

import dev.galley.format.mkdocs.markdown.emoji.Emoji;
import dev.galley.format.mkdocs.markdown.emphasis.SpanRules;
import dev.galley.format.mkdocs.markdown.fence.Arithmatex;
import dev.galley.format.mkdocs.markdown.fence.InlineHilite;
import dev.galley.format.mkdocs.markdown.footnote.Footnotes;
import dev.galley.format.mkdocs.markdown.inline.CodeSpanRule;
import dev.galley.format.mkdocs.markdown.inline.EscapeRule;
import dev.galley.format.mkdocs.markdown.inline.InlineHtml;
import dev.galley.format.mkdocs.markdown.inline.InlineRule;
import dev.galley.format.mkdocs.markdown.inline.KeysRule;
import dev.galley.format.mkdocs.markdown.link.AutoLinks;
import dev.galley.format.mkdocs.markdown.link.BracketLinkRule;
import dev.galley.format.mkdocs.markdown.link.ForgeShorthands;
import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import java.util.ArrayList;
import java.util.List;

/** The inline rules that a site's extensions call for, in the order in which Python-Markdown applies them. */
final class InlineRules {
    private InlineRules() {}

    static List<InlineRule> of(ParseState state, Footnotes footnotes, Emoji emoji) {
        Extensions extensions = state.extensions();
        List<InlineRule> rules = new ArrayList<>();

        // Markup whose text no later rule may read.
        rules.add(InlineHilite.around(new CodeSpanRule(state.stash()), extensions));
        if (extensions.has(Arithmatex.NAME)) {
            rules.add(new Arithmatex(state));
        }
        if (extensions.has(KeysRule.NAME)) {
            rules.add(KeysRule.labelled(state));
        }
        rules.add(EscapeRule.of(extensions));

        // Links and HTML.
        rules.add(footnotes.references());
        rules.addAll(BracketLinkRule.all(state));
        rules.addAll(AutoLinks.angled(state));
        rules.add(InlineHtml.BREAKS_AFTER_SPACES);
        rules.add(InlineHtml.tags(state));
        if (extensions.has(AutoLinks.MAGIC_LINK)) {
            rules.addAll(AutoLinks.bare(state));
        }
        rules.add(InlineHtml.ENTITIES);
        if (extensions.has(AutoLinks.MAGIC_LINK)) {
            rules.addAll(new ForgeShorthands(extensions).rules());
        }
        if (extensions.has("wikilinks")) {
            rules.add(AutoLinks.wiki(extensions));
        }

        // Marks that may also occur in a URL.
        if (extensions.has(Emoji.NAME)) {
            rules.add(emoji.rule());
        }
        if (extensions.has(KeysRule.NAME)) {
            rules.add(KeysRule.named(state));
        }
        rules.addAll(SpanRules.of(extensions));
        if (extensions.has("nl2br")) {
            rules.add(InlineHtml.BREAKS_AT_EVERY_LINE);
        }
        return rules;
    }
}
