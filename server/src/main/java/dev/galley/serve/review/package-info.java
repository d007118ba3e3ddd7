/** Keeps the earlier commit of a book that a preview marks its changes against. */
@NullMarked
package dev.galley.serve.review;

import org.jspecify.annotations.NullMarked;
