/**
 * Watches a book's files and delivers their changes in debounced batches.
 *
 * <p>{@link dev.galley.watch.Watcher} is the entry point. The subpackage {@link dev.galley.watch.detect} finds out
 * <em>what</em> has changed, and this package decides <em>when</em> to report it: {@code ChangeDebouncer} debounces the
 * events of a save into one {@link dev.galley.watch.ChangeBatch}.
 *
 * <p>Reporting a path that has not changed is harmless, and missing a change is a bug. A path is therefore always
 * watched first and reported afterwards.
 */
@NullMarked
package dev.galley.watch;

import org.jspecify.annotations.NullMarked;
