/** Reads a nimibook book in place: {@code nimib.toml}, the contents that a Nim file declares, and nimibook's URLs. */
@NullMarked
package dev.galley.format.nimibook;

import org.jspecify.annotations.NullMarked;
