package dev.galley.page.render;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.markdown.Outline;
import dev.galley.markdown.include.LineMap;
import dev.galley.page.block.DiagramBlock;
import dev.galley.page.html.RawHtmlSlots;
import dev.galley.page.model.PageBody;
import dev.galley.source.TrackedReader;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** A page while it is being rendered: what its blocks share. */
public record RenderContext(
        TrackedReader reader,
        LineMap lines,
        PageDefaults defaults,
        Outline outline,
        PageBody.Builder body,
        Set<String> bundles,
        Map<String, Supplier<byte[]>> files,
        Set<Problem> problems) {

    public RenderContext(
            TrackedReader reader, LineMap lines, PageDefaults defaults, Outline outline, Set<Problem> problems) {
        this(
                reader,
                lines,
                defaults,
                outline,
                new PageBody.Builder(),
                new LinkedHashSet<>(),
                new TreeMap<>(),
                problems);
    }

    /** An author's HTML, ready for the page. {@code origin} says where the line some number down came from. */
    public String adopt(String html, IntFunction<Location> origin) {
        if (DiagramBlock.isIn(html)) {
            bundles.add(DiagramBlock.BUNDLE);
        }
        return RawHtmlSlots.withSlots(IconTags.replace(html, origin, this), origin, body);
    }
}
