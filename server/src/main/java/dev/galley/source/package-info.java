/**
 * Reads a book's files: decoding, size limits and which paths may be read.
 *
 * <p>Every read goes through a {@link dev.galley.source.TrackedReader}, which records what it saw in the book's
 * {@link dev.galley.source.SourceTree}. When files change, the tree reads them again, and a result becomes stale if
 * something that it saw is different. A {@link dev.galley.source.TrackedCache} keeps results until then.
 */
@NullMarked
package dev.galley.source;

import org.jspecify.annotations.NullMarked;
