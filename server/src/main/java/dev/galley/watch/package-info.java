/**
 * File events in, batches of changed paths out.
 */
@NullMarked
package dev.galley.watch;

import org.jspecify.annotations.NullMarked;
