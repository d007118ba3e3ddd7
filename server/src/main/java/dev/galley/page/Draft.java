package dev.galley.page;

import dev.galley.markdown.LineMap;
import dev.galley.markdown.Outline;
import dev.galley.source.Location;
import dev.galley.source.Problem;
import dev.galley.source.Reads;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** A page while it is being rendered: what its blocks share. */
record Draft(
        Reads reads,
        LineMap lines,
        Defaults defaults,
        Outline outline,
        Body.Builder body,
        Set<String> bundles,
        Map<String, Supplier<byte[]>> files,
        Set<Problem> problems) {

    Draft(Reads reads, LineMap lines, Defaults defaults, Outline outline, Set<Problem> problems) {
        this(reads, lines, defaults, outline, new Body.Builder(), new LinkedHashSet<>(), new TreeMap<>(), problems);
    }

    /** An author's HTML, ready for the page. {@code origin} says where the line some number down came from. */
    String adopt(String html, IntFunction<Location> origin) {
        if (DiagramBlock.isIn(html)) {
            bundles.add(DiagramBlock.BUNDLE);
        }
        return RawHtml.withSlots(IconTags.replace(html, origin, this), origin, body);
    }
}
