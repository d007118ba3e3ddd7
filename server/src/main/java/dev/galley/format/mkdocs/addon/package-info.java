/** Names what a site asks for and Galley lacks: keys, plugins, Markdown extensions, hooks and theme overrides. */
@NullMarked
package dev.galley.format.mkdocs.addon;

import org.jspecify.annotations.NullMarked;
