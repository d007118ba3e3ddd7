/** A rendered page, and the options that it was rendered with. */
@NullMarked
package dev.galley.page.model;

import org.jspecify.annotations.NullMarked;
