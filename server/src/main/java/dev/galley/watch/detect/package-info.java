/** Detects changes to files, with file events or by polling. */
@NullMarked
package dev.galley.watch.detect;

import org.jspecify.annotations.NullMarked;
