/** Reads Nim source as far as the import needs, without running it. */
@NullMarked
package dev.galley.nimibook.nim;

import org.jspecify.annotations.NullMarked;
