/**
 * Compiles the folders of {@code galley.run.java.sources}, in the JVM of the warm compiler.
 *
 * <p>{@link dev.galley.run.library.LibraryCompiler} keeps one compiled library up to date, and blocks are compiled
 * against it. Each run of a page gets a copy made of hard links, which later compilations leave as it is and which is
 * deleted with the run. {@link dev.galley.run.library.LibraryLayout} gives the paths of that copy before anything is
 * compiled, so that the run's JVM can start first.
 */
@NullMarked
package dev.galley.run.library;

import org.jspecify.annotations.NullMarked;
