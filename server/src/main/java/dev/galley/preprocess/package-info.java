/**
 * Runs a book's mdBook preprocessors: the whole book goes to each as JSON, and comes back changed.
 *
 * <p>{@link dev.galley.preprocess.Chain} does that once for each state of the chapters. {@link
 * dev.galley.preprocess.Rewrites} then makes only those pages stale whose text came back different.
 */
@NullMarked
package dev.galley.preprocess;

import org.jspecify.annotations.NullMarked;
