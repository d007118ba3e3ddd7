/**
 * Works out the classpath of a book's Java blocks, from the settings, from Maven and from the build tool that calls
 * Galley. {@link dev.galley.run.classpath.BookClasspath} is the entry point.
 *
 * <p>A {@code ClasspathSnapshot} is what the files held at one moment. It is read once for the book, and again when one
 * of its files changes. While a build rewrites the classes, the snapshots are incomplete, so a {@code Rewrite} decides
 * when one may be used. Where no code may run, {@code ClasspathComparison} compares a snapshot with saved digests.
 */
@NullMarked
package dev.galley.run.classpath;

import org.jspecify.annotations.NullMarked;
