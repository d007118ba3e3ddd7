/** The check phase: finds everything that is wrong with a rendered site. */
@NullMarked
package dev.galley.check;

import org.jspecify.annotations.NullMarked;
