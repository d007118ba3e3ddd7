/** Checks a book, and compares its export with what a build would write. */
@NullMarked
package dev.galley.export.verify;

import org.jspecify.annotations.NullMarked;
