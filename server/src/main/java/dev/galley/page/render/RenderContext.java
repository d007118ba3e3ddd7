package dev.galley.page.render;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.Outline;
import dev.galley.markdown.include.LineMap;
import dev.galley.page.html.RawHtmlSlots;
import dev.galley.page.model.PageBody;
import dev.galley.source.TrackedReader;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * The state that the blocks of one page share while the page is rendered.
 *
 * @param bundles collects the bundles that the page needs, in the order in which the page loads them
 * @param files collects the files that the page's code has made, by site path
 */
public record RenderContext(
        BlockRegistry registry,
        TrackedReader reader,
        LineMap lines,
        PageDefaults defaults,
        Outline outline,
        PageBody.Builder body,
        Set<String> bundles,
        Map<String, Supplier<byte[]>> files,
        Set<Problem> problems) {

    public RenderContext(
            BlockRegistry registry,
            TrackedReader reader,
            LineMap lines,
            PageDefaults defaults,
            Outline outline,
            Set<Problem> problems) {
        this(
                registry,
                reader,
                lines,
                defaults,
                outline,
                new PageBody.Builder(),
                new LinkedHashSet<>(),
                new TreeMap<>(),
                problems);
    }

    /**
     * Prepares HTML that Galley did not write: adds the bundles that it needs, replaces its icons, and puts slots in
     * place of its links and ids.
     *
     * @param origin gives the source location for a zero-based line of {@code html}
     */
    public String processRawHtml(String html, IntFunction<Location> origin) {
        for (BlockKind<?> kind : registry.kinds()) {
            if (kind.appearsIn(html)) {
                addBundleOf(kind);
            }
        }
        return RawHtmlSlots.withSlots(IconTags.replace(html, origin, this), origin, body);
    }

    void addBundleOf(BlockKind<?> kind) {
        kind.bundle().ifPresent(bundles::add);
    }
}
