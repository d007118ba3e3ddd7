/** The Markdown syntax of mdBook plugins, for books whose plugins are not installed or not run. */
@NullMarked
package dev.galley.markdown.plugin;

import org.jspecify.annotations.NullMarked;
