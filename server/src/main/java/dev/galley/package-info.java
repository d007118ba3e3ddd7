/**
 * Galley's public API, which starts at {@link dev.galley.Galley}. The types in this package are the whole of it. The
 * packages below this one are internal, and may change in any release.
 */
@NullMarked
package dev.galley;

import org.jspecify.annotations.NullMarked;
