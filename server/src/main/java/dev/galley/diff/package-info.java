/** Compares two states of a site, to mark the changes on a branch and to follow an edit. */
@NullMarked
package dev.galley.diff;

import org.jspecify.annotations.NullMarked;
