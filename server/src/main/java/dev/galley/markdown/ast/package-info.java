/** Helpers for the syntax tree, which the parser, its extensions and the renderer share. */
@NullMarked
package dev.galley.markdown.ast;

import org.jspecify.annotations.NullMarked;
