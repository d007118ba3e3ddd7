/** The saved outputs of run blocks, and their file format. */
@NullMarked
package dev.galley.run.store;

import org.jspecify.annotations.NullMarked;
