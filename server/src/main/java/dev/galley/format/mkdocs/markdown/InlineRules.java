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
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import java.util.ArrayList;
import java.util.List;

/** The inline rules that a site's extensions call for, in the order in which Python-Markdown applies them. */
final class InlineRules {
    private InlineRules() {}

    static List<InlineRule> of(ParseState state, Footnotes footnotes, Emoji emoji) {
        List<InlineRule> rules = new ArrayList<>();
        rules.add(InlineHilite.around(new CodeSpanRule(state.stash()), state.extensions()));

        if (state.extensions().has(Arithmatex.NAME)) {
            rules.add(new Arithmatex(state));
        }

        if (state.extensions().has("pymdownx.keys")) {
            rules.add(KeysRule.of(state));
        }
        rules.add(EscapeRule.of(state.extensions()));

        rules.add(footnotes.references());

        rules.addAll(BracketLinkRule.all(state));
        rules.addAll(AutoLinks.angled(state));
        rules.add(InlineHtml.BREAKS_AFTER_SPACES);
        rules.add(InlineHtml.tags(state));
        if (state.extensions().has("pymdownx.magiclink")) {
            rules.addAll(AutoLinks.bare(state));
        }
        rules.add(InlineHtml.ENTITIES);
        if (state.extensions().has("pymdownx.magiclink")) {
            rules.addAll(new ForgeShorthands(state.extensions()).rules());
        }
        if (state.extensions().has("wikilinks")) {
            rules.add(AutoLinks.wiki(state.extensions()));
        }
        if (state.extensions().has(Emoji.NAME)) {
            rules.add(emoji.rule());
        }
        rules.addAll(SpanRules.of(state.extensions()));
        if (state.extensions().has("nl2br")) {
            rules.add(InlineHtml.BREAKS_AT_EVERY_LINE);
        }

        return rules;
    }
}
