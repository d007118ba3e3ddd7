package dev.galley.markdown.plugin;

import dev.galley.markdown.ast.Nodes;
import dev.galley.markdown.ast.ProblemNode;
import dev.galley.markdown.ast.UntestedMark;
import dev.galley.markdown.extension.DocumentRewriter;
import dev.galley.markdown.extension.HtmlElementNode;
import dev.galley.markdown.include.LineMap;
import dev.galley.markdown.text.MdBookSlugs;
import dev.galley.support.Suggestions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.Parser;

/**
 * Stands in for mdbook-admonish. It writes the plugin's elements, classes and ids, because books have stylesheets,
 * scripts and links that depend on them.
 */
public record AdmonishExtension(AdmonishSettings settings) implements Parser.ParserExtension, DocumentRewriter {
    @Override
    public void extend(Parser.Builder parser) {
        parser.customBlockParserFactory((state, matched) -> AdmonishFence.tryStart(state, settings));
    }

    @Override
    public void rewrite(Node document, LineMap lines) {
        Map<String, Integer> slugCounts = new HashMap<>();
        for (AdmonishFence fence : Nodes.blocks(document, AdmonishFence.class)) {
            checkOptions(fence, document);
            checkEnd(fence, document, lines);
            if (!settings.tested()) {
                UntestedMark.markCodeIn(fence);
            }
            Node title = fence.getFirstChild();
            title.unlink();
            if (settings.strip()) {
                while (fence.getFirstChild() != null) {
                    fence.insertBefore(fence.getFirstChild());
                }
            } else {
                insertCallout(fence, title, id(fence, slugCounts));
            }
            fence.unlink();
        }
    }

    private void insertCallout(AdmonishFence fence, Node title, String id) {
        HtmlElementNode callout = HtmlElementNode.insertBefore(fence, fence.isCollapsible() ? "details" : "div")
                .with("id", id)
                .with("class", classes(fence))
                .with("role", "note");
        if (!fence.directive().color().isEmpty()) {
            callout.with("style", "--callout: " + fence.directive().color());
        }
        if (!fence.title().isEmpty()) {
            callout.with("aria-labelledby", id + "-title");
            HtmlElementNode bar =
                    callout.append(fence.isCollapsible() ? "summary" : "div").with("class", "admonition-title");
            Nodes.moveChildren(title, bar.append("div").with("id", id + "-title"));
            bar.append("a")
                    .with("class", "admonition-anchor-link")
                    .with("href", "#" + id.replace("%", "%25"))
                    .with("aria-labelledby", id + "-title");
        }
        Nodes.moveChildren(fence, callout.append("div"));
    }

    private String classes(AdmonishFence fence) {
        String name = fence.directive().name();
        String own = fence.options().classes();
        return ("admonition admonish-" + name + " " + (settings.bareClasses() ? name + " " + own : own))
                .strip()
                .replaceAll(" +", " ");
    }

    private String id(AdmonishFence fence, Map<String, Integer> slugCounts) {
        String explicit = Objects.requireNonNullElse(fence.options().id(), "");
        if (!explicit.isEmpty()) {
            return explicit;
        }
        String slug = fence.title().isEmpty() ? "default" : slug(fence.title());
        int repeat = slugCounts.merge(slug, 1, Integer::sum) - 1;
        return settings.idPrefix() + slug + (repeat == 0 ? "" : "-" + repeat);
    }

    /** The plugin makes its slug from the title's Markdown. */
    private static String slug(String title) {
        return MdBookSlugs.ofVersion04(MdBookSlugs.withoutMarkup(title)
                .strip()
                .replaceFirst("^#++", "")
                .strip());
    }

    private void checkOptions(AdmonishFence fence, Node document) {
        String directive = fence.options().directive();
        if (!fence.isReadable()) {
            ProblemNode.add(document, fence, at -> {
                String message = "cannot read the options of this admonish block: " + fence.written();
                return (settings.bail() ? at.error(message) : at.warning(message))
                        .withHint("write them as in admonish tip title=\"Text\", collapsible=true");
            });
        } else if (!directive.isEmpty() && !settings.directives().containsKey(directive)) {
            List<String> names =
                    settings.directives().keySet().stream().sorted().toList();
            ProblemNode.add(
                    document,
                    fence,
                    at -> at.note("admonish has no directive named " + directive + ", so the block is shown as a note")
                            .withHint(Suggestions.closest(directive, names)
                                    .map(Suggestions::hint)
                                    .orElse("[preprocessor.admonish.directive.custom] defines further directives")));
        }
    }

    private static void checkEnd(AdmonishFence fence, Node document, LineMap lines) {
        List<SourceSpan> spans = fence.getSourceSpans();
        String lastFile =
                lines.locate(spans.get(spans.size() - 1).getLineIndex()).path();
        if (!fence.isClosed()) {
            ProblemNode.add(
                    document,
                    fence,
                    at -> at.note("this admonish block is never closed")
                            .withHint("end it with a line of " + fence.fence()));
        } else if (!lastFile.equals(lines.locate(fence).path())) {
            ProblemNode.add(
                    document,
                    fence,
                    at -> at.warning("this admonish block is closed by a fence in " + lastFile)
                            .withHint("give the block a longer fence than the code inside it"));
        }
    }
}
