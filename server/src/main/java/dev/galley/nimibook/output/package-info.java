/**
 * Collects the result of an import in memory: the files of the Galley book, and the problems found on the way. Every
 * converter shares one {@link dev.galley.nimibook.output.ImportContext}, and the helpers here for Markdown, paths and
 * messages.
 */
@NullMarked
package dev.galley.nimibook.output;

import org.jspecify.annotations.NullMarked;
