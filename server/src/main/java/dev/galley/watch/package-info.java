/**
 * File events in, batches of changed paths out.
 *
 * <p>{@link dev.galley.watch.Watcher} joins two sources of changes: a {@code TreeWatch} on the book's folder, and a
 * {@code PathWatch} on the single paths that the tree leaves out. A {@code PollingWatch} checks on both, and takes
 * their place where file events do not arrive; {@code Sources} makes that choice.
 *
 * <p>{@code PendingBatch} decides when their changes are delivered. Throughout, a path reported for nothing is
 * harmless and a missed one is a bug, so a path is always watched first and reported after.
 */
@NullMarked
package dev.galley.watch;

import org.jspecify.annotations.NullMarked;
