/** Keeps the current site of one book, and pushes each change to its open browser tabs. */
@NullMarked
package dev.galley.serve.preview;

import org.jspecify.annotations.NullMarked;
