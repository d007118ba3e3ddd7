package dev.galley.format.mkdocs.markdown;

import dev.galley.format.mkdocs.markdown.attribute.Abbreviations;
import dev.galley.format.mkdocs.markdown.block.BlockRule;
import dev.galley.format.mkdocs.markdown.block.DefinitionListRule;
import dev.galley.format.mkdocs.markdown.block.HashHeadingRule;
import dev.galley.format.mkdocs.markdown.block.IndentedCodeRule;
import dev.galley.format.mkdocs.markdown.block.LinkDefinitionRule;
import dev.galley.format.mkdocs.markdown.block.ListIndentRule;
import dev.galley.format.mkdocs.markdown.block.ListRule;
import dev.galley.format.mkdocs.markdown.block.QuoteRule;
import dev.galley.format.mkdocs.markdown.block.TableRule;
import dev.galley.format.mkdocs.markdown.block.ThematicBreakRule;
import dev.galley.format.mkdocs.markdown.block.UnderlinedHeadingRule;
import dev.galley.format.mkdocs.markdown.container.IndentedContainerRule;
import dev.galley.format.mkdocs.markdown.container.SlashBlockRule;
import dev.galley.format.mkdocs.markdown.fence.Arithmatex;
import dev.galley.format.mkdocs.markdown.footnote.Footnotes;
import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import java.util.ArrayList;
import java.util.List;

/** The block rules that a site's extensions call for, in the order in which they are offered a chunk. */
final class BlockRules {
    private BlockRules() {}

    /** The rules for one page. */
    static List<BlockRule> of(ParseState state, Footnotes footnotes, Abbreviations abbreviations) {
        Extensions extensions = state.extensions();
        List<BlockRule> rules = new ArrayList<>();

        if (SlashBlockRule.isEnabled(extensions)) {
            rules.add(new SlashBlockRule(state));
        }
        rules.add(new IndentedContainerRule(extensions));

        int listIndent = ListRule.indent(extensions);
        rules.add(new ListIndentRule(listIndent, false));
        if (extensions.has("def_list")) {
            rules.add(new ListIndentRule(listIndent, true));
        }
        if (!extensions.flag("pymdownx.superfences", "disable_indented_code_blocks", false)) {
            rules.add(new IndentedCodeRule());
        }

        if (extensions.has(Arithmatex.NAME)) {
            rules.add(new Arithmatex(state));
        }

        if (extensions.has("tables")) {
            rules.add(new TableRule());
        }
        rules.add(new HashHeadingRule(extensions.has("pymdownx.saneheaders")));
        rules.add(new UnderlinedHeadingRule());
        rules.add(new ThematicBreakRule());
        rules.add(new ListRule(extensions));
        if (extensions.has("def_list")) {
            rules.add(new DefinitionListRule(listIndent));
        }
        rules.add(new QuoteRule());

        if (extensions.has("footnotes")) {
            rules.add(footnotes);
        }
        if (extensions.has("abbr")) {
            rules.add(abbreviations);
        }
        rules.add(new LinkDefinitionRule(state));
        return rules;
    }
}
