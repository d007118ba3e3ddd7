package dev.galley.page;

import dev.galley.markdown.LineMap;
import dev.galley.markdown.Outline;
import dev.galley.source.Problem;
import dev.galley.source.Reads;
import java.util.LinkedHashSet;
import java.util.Set;

/** A page while it is being rendered: what its blocks share. */
record Draft(
        Reads reads, LineMap lines, Outline outline, Body.Builder body, Set<String> bundles, Set<Problem> problems) {
    Draft(Reads reads, LineMap lines, Outline outline) {
        this(reads, lines, outline, new Body.Builder(), new LinkedHashSet<>(), new LinkedHashSet<>());
    }
}
