/** Takes the blocks of a parsed page through their kinds and templates. */
@NullMarked
package dev.galley.page.render;

import org.jspecify.annotations.NullMarked;
