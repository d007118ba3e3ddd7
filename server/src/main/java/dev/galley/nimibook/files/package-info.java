/**
 * Finds the files that a page's code needs, and where each belongs in the Galley book: modules ({@code ModuleResolver}),
 * compiler options ({@code CompilerOptions}), and the files that strings name ({@code NamedFiles}).
 */
@NullMarked
package dev.galley.nimibook.files;

import org.jspecify.annotations.NullMarked;
