/** Defines what a kind of block is, and renders the blocks of a parsed page without knowing any particular kind. */
@NullMarked
package dev.galley.page.render;

import org.jspecify.annotations.NullMarked;
