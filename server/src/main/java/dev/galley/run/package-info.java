/**
 * Runs a page's code blocks and keeps their outputs.
 *
 * <p>The {@link dev.galley.run.Runner} turns a page's {@link dev.galley.run.Cell}s into a {@code Script}, whose keys
 * say whether a known result still holds. If one does not, the whole page runs again, in new processes and a new
 * scratch folder, so a result never depends on an earlier run. Each language of the page has a {@code Session}.
 */
@NullMarked
package dev.galley.run;

import org.jspecify.annotations.NullMarked;
