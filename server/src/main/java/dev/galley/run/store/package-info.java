/** The saved outputs of run blocks and programs, and their file formats. */
@NullMarked
package dev.galley.run.store;

import org.jspecify.annotations.NullMarked;
